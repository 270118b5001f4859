// Signs, in the rest of a sheet, that the columns taken for its students and exams are the wrong ones.
import type { Heading } from '../words/headings.ts';
import { determines, isUnique, sampleOf, type ColumnProfile } from './columns.ts';
import { columnName, type Evidence } from './guess.ts';
import type { KeyColumns } from './key-columns.ts';

/** Lecturers, sections and meeting times also repeat an enrolment, but make no second exam of it. */
const MAY_TELL_EXAMS_APART: readonly (Heading | undefined)[] = [
  undefined,
  'examCode',
  'exam',
  'subject',
  'catalogue',
  'examTitle',
  'department',
];

export function contradiction(
  evidence: Evidence,
  students: KeyColumns,
  exams: KeyColumns,
): string | undefined {
  const [[student], [exam]] = [students.columns, exams.columns];
  if (student.hasLists || exam.hasLists) return undefined;
  if (students.columns.length > 1 && exams.columns.length > 1) return undefined;
  if (students.columns.length > 1) return unlikeSiblings(students, exams, 'students');
  if (exams.columns.length > 1) return unlikeSiblings(exams, students, 'exams');
  return (
    manyLabels(evidence, student, 'name', exam) ??
    (exams.suffixes ? undefined : manyLabels(evidence, exam, 'examTitle', student)) ??
    severalPapers(evidence, exam) ??
    unexplainedRepeats(evidence, [student, exam, ...(exams.suffixes ?? [])])
  );
}

/** Columns of one kind side by side belong to a sheet with one row for each of the other kind. */
function unlikeSiblings(
  { columns: [first, second] }: KeyColumns,
  other: KeyColumns,
  noun: string,
): string | undefined {
  const [{ values, filled }] = other.columns;
  return other.suffixes || values.length >= filled * 0.7
    ? undefined
    : `Both ${columnName(first)} and ${columnName(second)} seem to hold ${noun}, but one may hold something else.`;
}

/** One ID beside many names, or one code beside many titles, is something broader: a class, or a lecturer. */
function manyLabels(
  { columns }: Evidence,
  key: ColumnProfile,
  heading: Heading,
  otherKey: ColumnProfile,
): string | undefined {
  const label = columns.find(
    (column) =>
      column.heading === heading &&
      column !== key &&
      column !== otherKey &&
      (!key.heading || column.values.length > key.values.length * 1.3) &&
      !determines(key, column) &&
      (isUnique(otherKey) || !determines(otherKey, column)),
  );
  return label && `One value in ${columnName(key)} stands beside several in ${columnName(label)}.`;
}

/** Schools set one subject at several tiers, or in numbered components, and each has its own paper. */
function severalPapers({ columns }: Evidence, exam: ColumnProfile): string | undefined {
  const namesPapers = ({ header, values }: ColumnProfile): boolean =>
    /^component/i.test(header)
      ? values.every((value) => /\d/.test(value))
      : /^(level|tier)/i.test(header) && values.some((value) => /^(HL|H|higher|foundation)$/i.test(value));
  const papers = columns.find((column) => namesPapers(column) && !determines(exam, column));
  return (
    papers && `One exam stands beside several values in ${columnName(papers)}, which may be different papers.`
  );
}

/** If a student has the same exam in rows that differ elsewhere, what differs may be part of the exam. */
function unexplainedRepeats({ columns }: Evidence, keys: readonly ColumnProfile[]): string | undefined {
  const [student] = keys;
  const sample = new Set(sampleOf(student.values));
  const firstRows = new Map<string, number>();
  const repeats: [number, number][] = [];
  student.cells.forEach((id, row) => {
    if (!sample.has(id) || keys[1].cells[row] === '') return;
    const pair = keys.map(({ cells }) => cells[row]).join('\t');
    const first = firstRows.get(pair);
    if (first === undefined) firstRows.set(pair, row);
    else repeats.push([first, row]);
  });
  const differing = columns.find(
    (column) =>
      MAY_TELL_EXAMS_APART.includes(column.heading) &&
      column.values.length < column.filled &&
      !column.isSerial &&
      repeats.filter(([first, row]) => column.cells[first] !== column.cells[row]).length >
        firstRows.size / 10,
  );
  return (
    differing &&
    `Students have the same exam in several rows, which differ in ${columnName(differing)}. These may be different exams.`
  );
}
