// A layout for every sheet, from the person's choices where there are any, and from the sheets where not.
import type { Season } from '../../season/model.ts';
import {
  columnsWith,
  makeLayout,
  otherSide,
  SIDES,
  TABLE_ROLES,
  type Layout,
  type Table,
} from '../layout.ts';
import type { Choices } from '../plan.ts';
import { Cells } from '../read/cells.ts';
import { filledCells, type Sheet } from '../sheet.ts';
import { nameKey, shapeOf } from '../values/identifiers.ts';
import type { Heading } from '../words/headings.ts';
import { kindNamed } from '../words/rules.ts';
import { tableNamed } from '../words/sheet-names.ts';
import { profileColumns } from './columns.ts';
import { withRole, type Evidence, type Guess, type Known } from './guess.ts';
import { findHeaderRow } from './header-row.ts';
import { arePeriodsOral, guessOrals } from './orals.ts';
import { headingCandidates } from './outside.ts';
import { guessStudentsAndExams } from './people.ts';
import { rolesByHeading } from './roles.ts';
import { guessInvigilators, invigilatorLayout } from './staff.ts';

export function guessLayouts(sheets: readonly Sheet[], season: Season | null, choices: Choices): Guess[] {
  const known: Known = {
    student: new Set(season?.students.map(({ id }) => nameKey(id))),
    exam: new Set(season?.exams.map(({ code }) => nameKey(code))),
  };
  const evidence = sheets.map((sheet): Evidence => {
    const chosen = choices.layouts?.[sheet.label]?.headerRow;
    const headerRow = chosen === undefined ? findHeaderRow(sheet) : chosen;
    const isAlone = !sheets.some(
      (other) => other.file === sheet.file && other.name !== sheet.name && other.rows.length > 0,
    );
    return { sheet, isAlone, headerRow, columns: profileColumns(sheet, headerRow), known };
  });
  const chosenFor = ({ sheet }: Evidence): Partial<Layout> | undefined => choices.layouts?.[sheet.label];
  const guesses = evidence.map((each) => guessSheet(each));
  if (sheets.length > 1 && guesses.some(({ doubt }) => doubt)) {
    // What the plain sheets say may settle the doubtful ones.
    guesses.forEach((guess, at) => {
      if (!guess.doubt) learnNames(evidence[at], guess.layout);
    });
    guesses.forEach((guess, at) => {
      if (guess.doubt) guesses[at] = guessSheet(evidence[at]);
    });
  }
  const orals = guessOrals(evidence, guesses, season, choices);
  const settled = guesses.map((guess, at): Guess & { sheet: Sheet } => {
    const chosen = chosenFor(evidence[at]);
    const own = orals[at] ?? (chosen ? { layout: overrule(guess.layout, chosen, evidence[at]) } : guess);
    return { ...own, sheet: sheets[at] };
  });
  return settled.map(({ sheet, ...guess }) => {
    const isOpen = guess.layout.table === 'periods' && !choices.layouts?.[sheet.label]?.table;
    const isOral = isOpen && arePeriodsOral(sheet, settled, season, choices);
    return isOral ? { ...guess, layout: { ...guess.layout, table: 'meeting-periods' } } : guess;
  });
}

function learnNames({ columns, known }: Evidence, layout: Layout): void {
  if (layout.table === 'rules') return;
  const suffixes = columnsWith(layout, 'exam-suffix');
  for (const side of SIDES)
    for (const [at, index] of columnsWith(layout, side).entries()) {
      const suffix = suffixes.at(at);
      const { values, cells } = columns[index];
      const isSplit = side === 'exam' && suffix !== undefined;
      const names = isSplit ? new Set(cells.map((cell, row) => cell + columns[suffix].cells[row])) : values;
      for (const name of names) known[side].add(nameKey(name));
    }
}

function guessSheet(evidence: Evidence): Guess {
  const { sheet, headerRow, columns } = evidence;
  const unread = makeLayout({ headerRow, columns: columns.map(() => 'ignore') });
  const guess = guessOtherTable(evidence) ?? guessInvigilators(evidence) ?? guessStudentsAndExams(evidence);
  if (tableNamed(sheet) === 'none' && (!guess || guess.doubt))
    return { layout: { ...unread, headerRow: null } };
  if (!guess) {
    const isTable =
      sheet.rows.filter((row) => filledCells(row).length > 1).length > 2 ||
      columns.some((column) => column.isIdentifier);
    return {
      layout: unread,
      doubt: isTable
        ? 'No students, exams, rooms, periods, rules, invigilators, meetings or wishes were recognised here.'
        : undefined,
    };
  }
  const hidden = sheet.hidden ? 'The sheet is hidden in Excel, and may be out of date.' : undefined;
  return { ...guess, doubt: guess.doubt ?? dataAboveHeader(evidence, guess.layout) ?? hidden };
}

function dataAboveHeader({ sheet, columns }: Evidence, layout: Layout): string | undefined {
  const keys = [...columnsWith(layout, 'student'), ...columnsWith(layout, 'exam')].map(
    (index) => columns[index],
  );
  const isAlike = (row: readonly string[]): boolean =>
    keys.some(({ index, shape, isIdentifier }) => isIdentifier && shapeOf(row[index] ?? '') === shape);
  const row = sheet.rows
    .slice(0, layout.headerRow ?? 0)
    .findIndex((cells, index) => index !== layout.headingRow && isAlike(cells));
  return row < 0
    ? undefined
    : `Row ${row + 1} looks like data, but is above the column headings and would not be read.`;
}

function guessOtherTable(evidence: Evidence): Guess | undefined {
  const { sheet, headerRow, columns } = evidence;
  const has = (...headings: Heading[]): boolean =>
    columns.some(({ heading }) => heading && headings.includes(heading));
  const named = tableNamed(sheet);
  const isAboutPeople = has('studentId', 'student', 'examCode', 'exam', 'subject');
  const namesRules = columns.some(({ heading, values }) => heading === 'rule' && values.some(kindNamed));
  const fits: [Table, boolean][] = [
    ['rules', has('rule') && (named === 'rules' || namesRules || !has('studentId', 'student'))],
    ['settings', has('setting') && has('value')],
    [
      'rooms',
      isAboutPeople ? named === 'rooms' && has('seats') : (has('room') && has('seats')) || named === 'rooms',
    ],
    [
      'periods',
      isAboutPeople
        ? named === 'periods' && has('date')
        : (has('date') && has('start', 'period')) || named === 'periods',
    ],
  ];
  const table = fits.find(([, isFit]) => isFit)?.[0];
  if (!table) return undefined;
  let roles = rolesByHeading(table, columns);
  const key = table === 'rooms' ? 'room' : table === 'periods' ? 'period' : undefined;
  if (key && !roles.includes(key)) {
    const names = columns.filter(
      ({ heading }) => heading === 'name' || heading === 'student' || heading === 'exam',
    );
    roles = withRole(roles, names.slice(0, 1), key);
  }
  const layout = makeLayout({ table, headerRow, columns: roles });
  return { layout: table === 'periods' ? withDistinctPeriodNames(sheet, layout) : layout };
}

/** "Morning" on every day is not a period's name. Without a name, a period is called by its date and start. */
function withDistinctPeriodNames(sheet: Sheet, layout: Layout): Layout {
  const cells = new Cells(sheet, layout);
  const names = sheet.rows.map((_, row) => cells.text(row, 'period')).filter(Boolean);
  if (new Set(names).size > (names.length + 1) / 2) return layout;
  return { ...layout, columns: layout.columns.map((role) => (role === 'period' ? 'ignore' : role)) };
}

/** Applies the person's choices, and guesses again whatever they leave open. */
function overrule(guessed: Layout, chosen: Partial<Layout>, evidence: Evidence): Layout {
  const layout = { ...guessed, ...chosen };
  if (layout.table === 'invigilators' && !chosen.columns && !chosen.studentFrom && !chosen.examFrom)
    return invigilatorLayout(evidence.sheet, chosen.headerRow);
  const outside = SIDES.find((side) => (chosen[`${side}From`] ?? 'cells') !== 'cells');
  if (!chosen.table && (outside ?? chosen.columns)) layout.table = outside ? 'enrolments' : tableFor(layout);
  if (!chosen.columns) {
    const byHeading = rolesByHeading(layout.table, evidence.columns);
    layout.columns = guessed.columns.map((role, index) => {
      const fits = TABLE_ROLES[layout.table].includes(role) && role !== outside;
      return fits ? role : layout.table === guessed.table ? 'ignore' : byHeading[index];
    });
  }
  for (const side of SIDES) {
    const source = `${side}From` as const;
    if (chosen.columns?.includes(side) && !chosen[source]) layout[source] = 'cells';
    if (layout[source] !== 'heading-rows' || layout.headingRow !== null) continue;
    const members = evidence.columns[layout.columns.indexOf(otherSide(side))];
    const firstText = evidence.sheet.rows.findIndex(
      (row, index) => index !== layout.headerRow && row.some(Boolean),
    );
    layout.headingRow = headingCandidates(evidence, members, side).at(0)?.row ?? firstText;
  }
  if (chosen.columns && chosen.lists === undefined)
    layout.lists = evidence.columns.some(
      ({ index, hasLists }) => hasLists && ['student', 'exam'].includes(layout.columns[index]),
    );
  return layout;
}

/** The guessed table, unless the chosen roles belong to another. */
function tableFor({ table, columns }: Layout): Table {
  const fits = (each: Table): boolean =>
    columns.every((role) => role === 'ignore' || TABLE_ROLES[each].includes(role));
  if (columns.includes('rule')) return 'rules';
  if (columns.includes('student') && columns.includes('exam')) return 'enrolments';
  const tables: Table[] = [
    table,
    'students',
    'exams',
    'rooms',
    'periods',
    'rules',
    'invigilators',
    'settings',
    'enrolments',
  ];
  return tables.find(fits) ?? table;
}
