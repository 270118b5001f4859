// Which columns hold the students and which the exams.
import type { Role, Side } from '../layout.ts';
import type { Heading } from '../words/headings.ts';
import { determines, isUnique, overlap, sampleOf, shareOf, type ColumnProfile } from './columns.ts';
import { columnName, headerStem, isKnown, withRole, type Evidence } from './guess.ts';
import { splitCode } from './split-code.ts';

export interface KeyColumns {
  columns: ColumnProfile[];
  /** For exams: for each column, the one that holds the rest of its code. */
  suffixes?: ColumnProfile[];
  doubt?: string;
}

/** The likeliest heading first. */
const HEADINGS: Record<Side, readonly (Heading | undefined)[]> = {
  student: ['studentId', 'student'],
  exam: ['examCode', 'exam', 'subject'],
};

function headedColumns({ columns }: Evidence, side: Side): ColumnProfile[] {
  // A handful of small numbers is a year of study or an attempt, whatever its heading.
  const namesThings = (column: ColumnProfile): boolean =>
    column.isIdentifier && !column.isSerial && (column.shortest >= 3 || column.values.length > 6);
  const merit = (column: ColumnProfile): number =>
    (column.filled > 0 ? 16 : 0) +
    (namesThings(column) ? 8 : column.isIdentifier && !column.isSerial ? -0.5 : 0) +
    (side === 'exam' && column.isCodeLike ? 1.5 : 0) -
    HEADINGS[side].indexOf(column.heading);
  return columns
    .filter((column) => HEADINGS[side].includes(column.heading) && !isCount(column))
    .sort((a, b) => merit(b) - merit(a));
}

/** "Students" over small numbers says how many there are. */
function isCount({ header, hasLists, values }: ColumnProfile): boolean {
  return (
    /s$/i.test(header) && !hasLists && shareOf(values, (value) => /^(0|[1-9]\d{0,2})$/.test(value)) > 0.8
  );
}

/** Columns of IDs or codes whose heading, if there is one, says nothing. */
export function unnamedColumns({ columns }: Evidence): ColumnProfile[] {
  return columns.filter(
    (column) =>
      column.heading === undefined && column.isIdentifier && !column.isSerial && column.shape.length > 2,
  );
}

/** The column with those that carry it on: "Exam 1", "Exam 2", or more of the same values under no heading. */
export function withSiblings(first: ColumnProfile, { columns }: Evidence): ColumnProfile[] {
  const family = [first];
  for (const column of columns) {
    if (column === first || column.filled === 0) continue;
    const isAlike =
      column.isIdentifier === first.isIdentifier &&
      (!first.isIdentifier || column.roughShape === first.roughShape);
    const sharesValues = family.some((member) => overlap(column, member) > 0);
    const carriesOn =
      column.header === '' &&
      (sharesValues ||
        (first.isIdentifier &&
          (column.shape === first.shape || (isAlike && first.isCodeLike && column.isCodeLike))));
    const isNumbered = column.header !== '' && headerStem(column) === headerStem(first);
    if (isNumbered || carriesOn) family.push(column);
  }
  return family.sort((a, b) => a.index - b.index);
}

export function studentsByHeading(evidence: Evidence): KeyColumns | undefined {
  const headed = headedColumns(evidence, 'student');
  const hasRepeatingIds = headed.some(
    (column) => column.heading === 'studentId' && column.isIdentifier && !isUnique(column),
  );
  const numbersRows = (column: ColumnProfile): boolean =>
    hasRepeatingIds && isUnique(column) && /^(enrol+ment|registration)?id$/.test(headerStem(column));
  const candidates = headed.filter((column) => !numbersRows(column));
  const first =
    candidates.find((column) => isKnown(column, evidence.known.student)) ??
    idsBesideNames(candidates.at(0), evidence) ??
    candidates.at(0);
  if (!first) return undefined;
  const columns = withSiblings(first, evidence);
  const rival = [...candidates, ...(first.heading === 'student' ? unnamedColumns(evidence) : [])].find(
    (column) => {
      if (columns.includes(column) || !column.isIdentifier || column.isSerial || column.isCodeLike)
        return false;
      // A row's own number is often headed "ID", and never repeats as a student's does.
      const mayNumberRows =
        first.values.length === first.filled &&
        column.values.length < column.filled &&
        column.shape.length > 4;
      return mayNumberRows || (column.heading === first.heading && !determines(first, column));
    },
  );
  return {
    columns,
    doubt: rival && `The students could be in ${columnName(first)} or in ${columnName(rival)}.`,
  };
}

/** Where "Student" holds names, IDs under an unknown heading keep two students of one name apart. */
function idsBesideNames(names: ColumnProfile | undefined, evidence: Evidence): ColumnProfile | undefined {
  if (!names || names.filled === 0 || shareOf(sampleOf(names.values), (value) => /\d/.test(value)) > 0.5)
    return undefined;
  return unnamedColumns(evidence).find(
    (column) =>
      column.shortest >= 4 &&
      column.filled >= names.filled &&
      column.values.length <= names.values.length * 1.2 + 1 &&
      determines(column, names),
  );
}

export function examsByHeading(evidence: Evidence, students?: KeyColumns): KeyColumns | undefined {
  const all = headedColumns(evidence, 'exam');
  // "Course" may be the student's degree, which is the same in all of a student's rows.
  const student = students?.columns[0];
  const isDegree = (column: ColumnProfile): boolean =>
    student !== undefined &&
    /cours|curso|corso/i.test(column.header) &&
    !column.hasLists &&
    determines(student, column);
  const varies = (column: ColumnProfile): boolean => student !== undefined && !determines(student, column);
  const mayBeDegree =
    all.some((column) => /cours|curso|corso/i.test(column.header)) &&
    [...all, ...unnamedColumns(evidence).filter((column) => column.isCodeLike)].some(varies);
  const candidates = mayBeDegree ? all.filter((column) => !isDegree(column)) : all;
  const first = candidates.find((column) => isKnown(column, evidence.known.exam)) ?? candidates.at(0);
  if (!first) return undefined;
  const taken = students?.columns ?? [];
  const split = splitCode(first, evidence, taken);
  if (split) return split;
  const columns = withSiblings(first, evidence);
  const rival = [...candidates, ...unnamedColumns(evidence)].find((column) => {
    if (columns.includes(column) || taken.includes(column) || column.filled === 0) return false;
    if (column.heading === undefined)
      return (
        overlap(column, first) > 0.3 ||
        (column.isCodeLike && (!first.isIdentifier || (!first.isCodeLike && !column.header)))
      );
    // A few values that cut across the codes may be papers, such as "Written" and "Oral".
    const mayBePapers = column.values.length <= 5;
    return (column.isIdentifier === first.isIdentifier || mayBePapers) && !determines(first, column);
  });
  return { columns, doubt: rival && `Exams could also be in ${columnName(rival)}.` };
}

/** For a side that no heading names: by names known from elsewhere, or else by the look of the values. */
export function byValues(
  evidence: Evidence,
  side: Side,
  taken: readonly ColumnProfile[],
): KeyColumns | undefined {
  const free = unnamedColumns(evidence).filter((column) => !taken.includes(column));
  const known = free.find((column) => isKnown(column, evidence.known[side]));
  if (known) return { columns: withSiblings(known, evidence) };
  const other = side === 'student' ? evidence.known.exam : evidence.known.student;
  const families: ColumnProfile[][] = [];
  for (const column of free)
    if (!isKnown(column, other) && !families.flat().includes(column))
      families.push(withSiblings(column, evidence));
  // There are more students than exams, and exam codes begin with letters.
  const size = (family: ColumnProfile[]): number => new Set(family.flatMap(({ values }) => values)).size;
  const coded = families.filter(([first]) => first.isCodeLike);
  const uncoded = families.filter(([first]) => !first.isCodeLike && first.shape.length > 4);
  const fitting = side === 'exam' ? coded : uncoded.length > 0 ? uncoded : families;
  const [best, rival] = fitting.sort((a, b) => size(b) - size(a)) as (ColumnProfile[] | undefined)[];
  if (!best) return undefined;
  const isClear = !rival || (side === 'student' && size(best) >= 2 * size(rival));
  return {
    columns: best,
    doubt: isClear
      ? undefined
      : `The ${side}s could be in ${columnName(best[0])} or in ${columnName(rival[0])}.`,
  };
}

export function keyRoles(roles: Role[], key: KeyColumns, side: Side): Role[] {
  return withRole(withRole(roles, key.columns, side), key.suffixes ?? [], 'exam-suffix');
}
