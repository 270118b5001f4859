// Guesses which sheets are about orals or wishes. The rest are left to the guesses about written exams.
import type { Season } from '../../season/model.ts';
import { columnsWith, isOralOrWishes, makeLayout, type Layout, type Role, type Table } from '../layout.ts';
import type { Choices } from '../plan.ts';
import { fileStem, type Sheet } from '../sheet.ts';
import { nameKey } from '../values/identifiers.ts';
import { oralRoleHeaded, oralTableNamed } from '../words/orals.ts';
import { isDefaultName, tableNamed } from '../words/sheet-names.ts';
import { speaksOfInvigilators, speaksOfStaff, staffRoleHeaded } from '../words/staff.ts';
import { shareOf } from './columns.ts';
import type { Evidence, Guess, OralEvidence } from './guess.ts';
import { guessMeetingGrid, guessMeetingList } from './meetings.ts';
import { gridIn, gridLayout, listIn, listLayout, valuesIn } from './oral-sheets.ts';

/** These are known by their headings, and may be as full of small numbers as a grid is. */
const LISTS_OF_NUMBERS: readonly Table[] = ['rooms', 'periods', 'settings', 'invigilators'];

const titleOf = (sheet: Sheet): string => (isDefaultName(sheet.name) ? fileStem(sheet) : sheet.name);

/** `written` holds what each sheet would otherwise be taken for. The person's choices are applied. */
export function guessOrals(
  sheets: readonly Evidence[],
  written: readonly Guess[],
  season: Season | null,
  choices: Choices,
): (Guess | undefined)[] {
  const keys = (names: readonly string[] = []): Set<string> => new Set(names.map(nameKey));
  const known: OralEvidence['known'] = {
    exam: sheets.at(0)?.known.exam ?? keys(),
    group: keys(season?.meetings.map(({ group }) => group)),
    examiner: keys(season?.meetings.map(({ examiner }) => examiner)),
    period: keys(season?.periods.map(({ name }) => name)),
  };
  const learn = (role: keyof typeof known, { rows }: Sheet, layout: Layout): void => {
    const names = columnsWith(layout, role).flatMap((column) => valuesIn(rows, column));
    const isAcross = role !== 'period' && !layout.columns.includes(role);
    const across = isAcross
      ? columnsWith(layout, 'counts').map((at) => rows[layout.headerRow ?? 0]?.[at])
      : [];
    for (const name of [...names, ...across]) known[role].add(nameKey(name ?? ''));
  };
  written.forEach(
    ({ layout }, at) => layout.table === 'periods' && learn('period', sheets[at].sheet, layout),
  );

  const guessOne = ({ sheet }: Evidence, at: number): Guess | undefined => {
    const chosen = choices.layouts?.[sheet.label];
    const title = titleOf(sheet);
    const evidence: OralEvidence = {
      sheet,
      title,
      named: oralTableNamed(title),
      list: listIn(sheet, chosen?.headerRow),
      grid: gridIn(sheet, chosen?.headerRow),
      known,
      isExpected: choices.expects === 'meetings',
    };
    const guess = written[at].layout.table === 'rules' ? undefined : guessSheet(evidence, written[at]);
    return chosen ? overrule(guess, chosen, evidence) : guess;
  };
  // The meetings' names tell whose availability and whose members the other sheets list.
  const first = sheets.map(guessOne);
  first.forEach((guess, at) => {
    if (guess?.layout.table !== 'meetings') return;
    learn('group', sheets[at].sheet, guess.layout);
    learn('examiner', sheets[at].sheet, guess.layout);
  });
  return first.map((guess, at) => (guess?.layout.table === 'meetings' ? guess : guessOne(sheets[at], at)));
}

function guessSheet(evidence: OralEvidence, written: Guess): Guess | undefined {
  const { sheet } = evidence;
  if (tableNamed(sheet) === 'none') return undefined;
  const guess =
    guessWishes(evidence) ??
    guessAvailability(evidence) ??
    guessMeetingList(evidence) ??
    guessMembers(evidence) ??
    (LISTS_OF_NUMBERS.includes(written.layout.table) ? undefined : guessMeetingGrid(evidence)) ??
    guessByName(evidence, written);
  if (!guess?.doubt)
    return guess && sheet.hidden
      ? { ...guess, doubt: 'The sheet is hidden in Excel, and may be out of date.' }
      : guess;
  const { table } = written.layout;
  if (table === 'none') return guess;
  const otherwise = { label: `It lists ${table}`, choices: { layouts: { [sheet.label]: { table } } } };
  return { ...guess, otherwise };
}

/** A sheet that is called Meetings is never taken for enrolments unasked, whatever its columns are. */
function guessByName({ named, list }: OralEvidence, written: Guess): Guess | undefined {
  if (named !== 'meetings' && named !== 'fixed') return undefined;
  if (list.body.length === 0 || (list.roles.includes('student') && list.roles.includes('exam')))
    return undefined;
  if (!['none', 'enrolments', 'students'].includes(written.layout.table)) return undefined;
  return { layout: listLayout(named, list), doubt: 'The columns are not headed Group and Examiner.' };
}

function isMostlyIn(names: readonly string[], ...sets: ReadonlySet<string>[]): boolean {
  return shareOf(names, (name) => sets.some((set) => set.has(nameKey(name)))) >= 0.5;
}

function guessAvailability({ title, named, list, known, isExpected }: OralEvidence): Guess | undefined {
  const layout = listLayout('availability', list);
  const who = layout.columns.indexOf('who');
  const hasLimits = list.roles.includes('unavailable') || list.roles.includes('most-a-day');
  const isOfInvigilators =
    [title, ...list.header].some(speaksOfInvigilators) ||
    list.header.some((text) => staffRoleHeaded(text) === 'most-duties');
  const isOfMeetings =
    list.roles.includes('group') && list.roles.includes('examiner') && list.roles.includes('count');
  if (who < 0 || !hasLimits || isOfInvigilators || isOfMeetings) return undefined;
  if (list.roles.includes('group') && list.roles.includes('examiner'))
    return { layout, doubt: 'This has both groups and examiners, and only one column can say who is meant.' };
  const role = list.roles[who];
  const isOwnWord = role !== 'name' && role !== 'student' && !speaksOfStaff(list.header[who]);
  const hasOrals = known.group.size > 0;
  if ((isOwnWord && (hasOrals || named === 'availability')) || isExpected) return { layout };
  if (named === 'availability' && hasOrals) return { layout };
  if (!isMostlyIn(valuesIn(list.body, who), known.group, known.examiner))
    return isOwnWord ? { layout } : undefined;
  return {
    layout,
    doubt: known.exam.size > 0 ? 'These people have orals, but may also invigilate.' : undefined,
  };
}

function guessMembers({ sheet, named, list, known }: OralEvidence): Guess | undefined {
  const has = (role: Role): boolean => list.roles.includes(role);
  if (!has('group') || !has('student') || has('exam')) return undefined;
  const layout = listLayout('members', list);
  if (named === 'members') return { layout };
  const groups = valuesIn(list.body, list.roles.indexOf('group'));
  if (tableNamed(sheet) || !isMostlyIn(groups, known.group)) return undefined;
  const hasMore = list.header.filter(Boolean).length > 2;
  return {
    layout,
    doubt: hasMore ? 'This puts students in the groups of the orals, but says more.' : undefined,
  };
}

function guessWishes({ named, list, grid, known }: OralEvidence, isChosen = false): Guess | undefined {
  const has = (role: Role): boolean => list.roles.includes(role);
  const isSaid = isChosen || named === 'wishes';
  if ((has('department') || has('exam') || has('who')) && has('period') && !has('student'))
    if (has('rating') || isSaid) return { layout: listLayout('wishes', list) };
  if (!grid) return undefined;
  const corner = oralRoleHeaded(grid.corner);
  const layout = gridLayout('wishes', grid, corner === 'department' || corner === 'exam' ? corner : 'who');
  // A season's own rows have a department in one column, or an exam in the next.
  if (list.headerRow === grid.headerRow)
    for (const role of ['department', 'exam'] as const)
      if (has(role)) layout.columns[list.roles.indexOf(role)] = role;
  if (isSaid) return { layout };
  if (corner && !['department', 'exam', 'who'].includes(corner)) return undefined;
  if (isMostlyIn(grid.across, known.period)) return { layout };
  return corner === 'department'
    ? { layout, doubt: 'The column headings are not known periods.' }
    : undefined;
}

/** Nothing, if the person's choices are about another kind of table. */
function overrule(
  guess: Guess | undefined,
  chosen: Partial<Layout>,
  evidence: OralEvidence,
): Guess | undefined {
  const { columns } = chosen;
  const table = chosen.table ?? (columns ? tableFor(columns, guess?.layout.table) : guess?.layout.table);
  if (!table || !isOralOrWishes(table) || (!chosen.table && (chosen.examFrom ?? chosen.studentFrom)))
    return undefined;
  const { list, grid } = evidence;
  const asGrid =
    table === 'meetings' && !list.roles.includes('examiner')
      ? guessMeetingGrid(evidence, true)
      : table === 'wishes'
        ? guessWishes(evidence, true)
        : undefined;
  const own = guess?.layout.table === table && !guess.readings ? guess : asGrid;
  const layout = makeLayout({ ...(own?.layout ?? listLayout(table, list)), ...chosen, table });
  if (!columns) return chosen.table && own?.readings ? { ...own, layout } : { layout };
  // To name a grid's first column is enough.
  const isOnlyKey = grid && columns.length === grid.key + 1 && (table === 'meetings' || table === 'wishes');
  return { layout: isOnlyKey ? gridLayout(table, grid, columns[grid.key]) : layout };
}

function tableFor(columns: readonly Role[], guessed: Table | undefined): Table | undefined {
  const has = (...roles: Role[]): boolean => roles.some((role) => columns.includes(role));
  if (has('rule')) return undefined;
  if (has('rating', 'ratings')) return 'wishes';
  if (has('who') && has('unavailable', 'most-a-day')) return 'availability';
  if (has('group') && has('student')) return 'members';
  if (has('group', 'examiner', 'counts')) return has('period') ? 'fixed' : 'meetings';
  return has('student', 'exam', 'room', 'date', 'invigilator') && guessed !== 'wishes' ? undefined : guessed;
}

/** Whether a sheet of periods is the orals', given what all the sheets hold. */
export function arePeriodsOral(
  sheet: Sheet,
  all: readonly { sheet: Sheet; layout: Layout }[],
  season: Season | null,
  choices: Choices,
): boolean {
  const isNamed = (each: Sheet): boolean => oralTableNamed(titleOf(each)) === 'meeting-periods';
  if (isNamed(sheet)) return true;
  if (all.some((each) => isNamed(each.sheet) || each.layout.table === 'meeting-periods')) return false;
  if (choices.expects === 'meetings') return true;
  const brings = (...tables: Table[]): boolean =>
    all.some(
      ({ sheet: { rows }, layout }) =>
        tables.includes(layout.table) &&
        rows.findLastIndex((row) => row.some(Boolean)) > (layout.headerRow ?? -1),
    );
  if (brings('enrolments', 'exams', 'wishes')) return false;
  const hasOnlyOrals =
    season?.exams.length === 0 && season.meetings.length + season.meetingPeriods.length > 0;
  return hasOnlyOrals || brings('meetings', 'availability', 'fixed');
}
