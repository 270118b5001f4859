// The layout of a sheet whose cells name both the students and the exams, and the reasons to doubt it.
import { makeLayout, type Side } from '../layout.ts';
import { fileStem } from '../sheet.ts';
import { codesIn, isCodeLike, nameKey, splitList } from '../values/identifiers.ts';
import type { Heading } from '../words/headings.ts';
import { tableNamed } from '../words/sheet-names.ts';
import { determines, isUnique, type ColumnProfile } from './columns.ts';
import { contradiction } from './contradictions.ts';
import { columnName, isKnown, withRole, type Evidence, type Guess } from './guess.ts';
import { keyRoles, type KeyColumns } from './key-columns.ts';
import { rolesByHeading } from './roles.ts';

export function guessInCells(evidence: Evidence, students: KeyColumns, exams: KeyColumns): Guess {
  const { columns, headerRow } = evidence;
  const [[student], [exam]] = [students.columns, exams.columns];
  let roles = rolesByHeading('enrolments', columns);
  // A plain "Name" may be the exam's, or its lecturer's.
  const namesOfExam = columns.filter(
    (column) =>
      roles[column.index] === 'name' &&
      exams.columns.length + students.columns.length === 2 &&
      !determines(student, column) &&
      determines(exam, column),
  );
  roles = withRole(roles, namesOfExam, 'ignore');
  roles = withRole(roles, termsToChoose(student, columns), 'status');
  if (!roles.includes('title')) roles = withRole(roles, labelOf(exam, 'exam', columns), 'title');
  if (!roles.includes('name')) roles = withRole(roles, labelOf(student, 'student', columns), 'name');
  roles = keyRoles(keyRoles(roles, students, 'student'), exams, 'exam');
  const keys = [...students.columns, ...exams.columns];
  const lists = keys.some((column) => column.hasLists);
  const { fillDown, doubt: groupingDoubt } = guessFillDown(students, exams);
  const isPairs = keys.length === 2 && !lists && !fillDown && !exams.suffixes && student.filled > 0;
  return {
    layout: makeLayout({ table: 'enrolments', headerRow, columns: roles, lists, fillDown }),
    doubt:
      students.doubt ??
      exams.doubt ??
      groupingDoubt ??
      slashDoubt(keys) ??
      (isPairs ? pairDoubt(evidence, student, exam) : undefined) ??
      contradiction(evidence, students, exams),
  };
}

const MOST_TERMS = 8;

/**
 * Several terms in one export are seldom one exam season, so they are asked about as statuses are. A number that goes
 * with the student, or counts up to 3 and beyond, is a stage of study.
 */
function termsToChoose(student: ColumnProfile, columns: readonly ColumnProfile[]): ColumnProfile[] {
  const isStage = (term: ColumnProfile): boolean =>
    term.values.some((value) =>
      /^(\D*\b)?([3-9]|1[0-2]|III|IV|VI*)(st|nd|rd|th|º|\.)?( \D+)?$/.test(value),
    ) ||
    (!term.values.some((value) => /\d{4}/.test(value)) && !isUnique(student) && determines(student, term));
  return columns.filter(
    (column) =>
      column.heading === 'term' &&
      column.values.length > 1 &&
      column.values.length <= MOST_TERMS &&
      !isStage(column),
  );
}

/** "Course" beside "Course code" is its title, and "Student" beside "Student ID" a name. */
function labelOf(key: ColumnProfile, heading: Heading, columns: readonly ColumnProfile[]): ColumnProfile[] {
  const isLabel = (column: ColumnProfile): boolean =>
    column.heading === heading && !column.isIdentifier && determines(key, column);
  return key.isIdentifier ? columns.filter(isLabel).slice(0, 1) : [];
}

/** Two columns of names need not be enrolments, when nothing in one of them repeats. */
function pairDoubt(evidence: Evidence, student: ColumnProfile, exam: ColumnProfile): string | undefined {
  const mayBeDegree = !exam.heading || (exam.heading !== 'examCode' && isAboutSomethingElse(evidence, exam));
  if (isUnique(student) && mayBeDegree)
    return `Each student has one value in ${columnName(exam)}, which may be a class or a degree and not an exam.`;
  if (student.heading || isKnown(student, evidence.known.student)) return undefined;
  if (isUnique(exam)) return `Each exam has one value in ${columnName(student)}, which may not be a student.`;
  const areAlike = !exam.heading && student.isCodeLike && student.values.length < 2 * exam.values.length;
  return areAlike ? 'The students and the exams could be the other way round.' : undefined;
}

/** Whether the sheet calls itself a list of students, or the list for a code that the column lacks. */
function isAboutSomethingElse({ sheet, isAlone, headerRow }: Evidence, exam: ColumnProfile): boolean {
  const titles = [sheet.name, isAlone ? fileStem(sheet) : '', ...sheet.rows.slice(0, headerRow ?? 0).flat()];
  const codes = titles.flatMap(codesIn).filter(isCodeLike).map(nameKey);
  return (
    tableNamed(sheet) === 'students' ||
    (codes.length > 0 && !exam.values.some((value) => codes.includes(nameKey(value))))
  );
}

function slashDoubt(columns: readonly ColumnProfile[]): string | undefined {
  const isSlashed = (text: string): boolean =>
    text.includes('/') &&
    splitList(text).some((part) => text.includes(`${part}/`) || text.includes(`${part} /`));
  const joined = columns.flatMap((column) => (column.hasLists ? column.cells : [])).find(isSlashed);
  return joined && `"${joined}" seems to be a list, but could be one name (if so, turn lists off).`;
}

/** Blanks mean "as above" when a name is written once for each run of rows. A gap among repeated names is only a gap. */
function guessFillDown(students: KeyColumns, exams: KeyColumns): { fillDown: Side | null; doubt?: string } {
  const sides = [
    ['exam', exams, students],
    ['student', students, exams],
  ] as const;
  const grouped = sides.flatMap(([side, { columns }, other]) => {
    const [column] = columns;
    if (columns.length > 1 || column.filled === 0) return [];
    const members = column.cells.filter((_, row) =>
      other.columns.some((each) => each.cells[row] && (!each.isIdentifier || /\d/.test(each.cells[row]))),
    );
    const blanks = members.filter((cell) => cell === '').length;
    const written = column.cells.filter(Boolean);
    const repeats = written.filter((cell, at) => cell === written[at - 1]).length;
    const isGrouped = column.cells[0] !== '' && blanks > 0 && repeats <= written.length / 5;
    const isOnceEach = column.values.length >= written.length * 0.8;
    const share = blanks / members.length;
    return isGrouped && (isOnceEach || share > 0.3) ? [{ side, column, share }] : [];
  });
  const best = grouped.sort((a, b) => b.share - a.share).at(0);
  if (!best) return { fillDown: null };
  const doubt = `Blank cells in ${columnName(best.column)} may mean "the same as above", or may be gaps.`;
  return { fillDown: best.side, doubt: best.share > 0.3 ? undefined : doubt };
}
