// Sheets to a plan. The preview, the commit and the command line all use this one result.
import type { Season } from '../season/model.ts';
import { counted, listed } from '../season/wording.ts';
import { describeLayout } from './describe.ts';
import { CODE_PAGES } from './files/decode.ts';
import type { OpenedFiles } from './files/read-files.ts';
import { guessLayouts } from './guess/guess-layouts.ts';
import type { Guess } from './guess/guess.ts';
import { layoutFault } from './layout-fault.ts';
import type { Table } from './layout.ts';
import { isReady, type Choices, type ImportPlan, type Question, type Warning } from './plan.ts';
import { warnOfUnreadArrangements } from './read/arrangements.ts';
import { Draft } from './read/draft.ts';
import { readEnrolments } from './read/enrolments.ts';
import { readInvigilators } from './read/invigilators.ts';
import { Ledger, skipped } from './read/ledger.ts';
import { readExams, readStudents } from './read/lists.ts';
import { readMeetings } from './read/meetings.ts';
import { readAvailability, readFixed, readMembers } from './read/oral-lists.ts';
import { readPeriods } from './read/periods.ts';
import { readRooms } from './read/rooms.ts';
import { readRules } from './read/rules.ts';
import { readSettings } from './read/settings.ts';
import { likelySlips } from './read/slips.ts';
import { readWishes } from './read/wishes.ts';

/** In the order of reading: a table comes after those whose rows it names. */
const READERS: [Table, (ledger: Ledger, draft: Draft) => void][] = [
  ['settings', readSettings],
  ['students', readStudents],
  ['exams', readExams],
  ['rooms', readRooms],
  ['periods', readPeriods],
  ['enrolments', readEnrolments],
  ['rules', readRules],
  ['invigilators', readInvigilators],
  ['wishes', readWishes],
  ['meetings', readMeetings],
  ['meeting-periods', readPeriods],
  ['availability', readAvailability],
  ['members', readMembers],
  ['fixed', readFixed],
  ['none', (ledger) => ledger.readRows(() => skipped('the sheet is not read'))],
];

const NAMING_OTHERS: readonly Table[] = ['rules', 'wishes', 'availability', 'members', 'fixed'];

export function planImport(files: OpenedFiles, season: Season | null, choices: Choices = {}): ImportPlan {
  const guesses = guessLayouts(files.sheets, season, choices);
  const ledgers = files.sheets.map((sheet, at) => new Ledger(sheet, guesses[at].layout));
  const draft = new Draft(season, choices);
  const sheetQuestions = ledgers.flatMap((ledger, at) => questionsAbout(ledger, guesses[at]));
  for (const [table, read] of READERS)
    for (const ledger of ledgers.filter(({ layout }) => layout.table === table)) {
      const fault = layoutFault(ledger.layout);
      // An open question may yet supply the names that these use.
      const mustWait =
        (NAMING_OTHERS.includes(table) || ledger.layout.columns.includes('unavailable')) &&
        sheetQuestions.length + draft.questions.length + files.errors.length > 0;
      // Until a grid is known to be one way round, its names cannot be checked.
      const isUndecided = guesses[ledgers.indexOf(ledger)].readings !== undefined;
      if (fault) ledger.fail(`${fault} Add it to the sheet, or say what the columns hold.`);
      if (isUndecided) ledger.readRows(() => skipped('waits for an answer'));
      else if (fault ?? mustWait)
        ledger.readRows(() => skipped(fault ? 'the columns are not known' : 'waits for the other sheets'));
      else read(ledger, draft);
      warnOfUnseen(ledger);
      warnOfUnreadArrangements(ledger);
    }
  const { tables } = draft;
  // Rows that could not be read would make others look wrong.
  const isWhole =
    sheetQuestions.length + draft.questions.length === 0 &&
    ledgers.every(({ errors }) => errors.length === 0);
  const clashes = isWhole ? draft.orals.check([season?.students ?? [], tables.students]) : [];
  const plan: ImportPlan = {
    tables,
    account: ledgers.map((ledger) => ledger.account),
    statuses: [...draft.statuses.values()],
    questions: [...sheetQuestions, ...draft.questions],
    errors: [...files.errors, ...ledgers.flatMap((ledger) => ledger.errors)],
    warnings: [...ledgers.flatMap((ledger) => ledger.warnings), ...clashes, ...likelySlips(draft)],
  };
  const isEmpty = plan.account.every(({ fates }) => fates.every(({ kind }) => kind === 'skipped'));
  const offer = choices.withdraws ? undefined : offerToWithdraw(draft);
  // A file of nothing but withdrawals has no other use.
  if (offer && isEmpty) plan.questions.push({ message: offer.message, answers: [offer.remedy] });
  else if (offer) plan.warnings.unshift(offer);
  if (isEmpty && !tables.withdrawals?.length && isReady(plan))
    plan.errors.push({
      sheet: [...new Set(files.sheets.map(({ file }) => file))].join(', '),
      message:
        'There is nothing to import. Enrolments need a column of student IDs and a column of exam codes, with rows beneath them; meetings need groups and examiners. For a list of names, say that the sheet holds invigilators.',
    });
  return plan;
}

function offerToWithdraw({ withdrawals }: Draft): Required<Pick<Warning, 'message' | 'remedy'>> | undefined {
  if (withdrawals.length === 0) return undefined;
  const names = listed(
    withdrawals.map(({ student, exam }) => `${student} in ${exam}`),
    'and',
    3,
  );
  return {
    message: `The files mark ${counted(withdrawals.length, 'enrolment')} of the season as not sat: ${names}. ${withdrawals.length === 1 ? 'It stays unless you withdraw it' : 'They stay unless you withdraw them'}.`,
    remedy: { label: 'Withdraw from these exams', choices: { withdraws: true } },
  };
}

function questionsAbout({ sheet, layout }: Ledger, { doubt, readings, otherwise }: Guess): Question[] {
  const { label, assumedEncoding } = sheet;
  if (assumedEncoding?.plausible === false) {
    const answers = Object.entries(CODE_PAGES).map(([encoding, name]) => ({
      label: name,
      choices: { encoding },
    }));
    const message = `The file does not say which alphabet it uses, and as Western European it reads "${assumedEncoding.example}". Which is it?`;
    return [{ sheet: label, message, answers }];
  }
  if (!doubt) return [];
  const skip = { label: 'Skip this sheet', choices: { layouts: { [label]: { table: 'none' as const } } } };
  if (layout.table === 'none')
    return [{ sheet: label, message: `${doubt} Say what its columns hold, or skip it.`, answers: [skip] }];
  const others = otherwise ? [otherwise, skip] : [skip];
  if (readings)
    return [{ sheet: label, message: `${doubt} Which is it?`, answers: [...readings, ...others] }];
  const accept = { label: 'Yes, read it so', choices: { layouts: { [label]: {} } } };
  return [
    { sheet: label, message: `${doubt} Read it as ${describeLayout(layout)}?`, answers: [accept, ...others] },
  ];
}

function warnOfUnseen(ledger: Ledger): void {
  const { hiddenRows, assumedEncoding, strayBytes } = ledger.sheet;
  if (ledger.layout.table === 'none') return;
  if (hiddenRows)
    ledger.warn(
      'hidden',
      `${counted(hiddenRows, 'row')} hidden or filtered out in Excel will be read like the rest.`,
    );
  if (assumedEncoding?.plausible)
    ledger.warn(
      'encoding',
      `The text is read as ${CODE_PAGES[assumedEncoding.name as keyof typeof CODE_PAGES]}. If "${assumedEncoding.example}" looks wrong, choose another encoding.`,
    );
  if (strayBytes)
    ledger.warn(
      'stray bytes',
      `${counted(strayBytes, 'damaged character')} will be shown as "\ufffd".`,
      ledger.sheet.rows.findIndex((row) => row.some((cell) => cell.includes('\ufffd'))),
    );
}
