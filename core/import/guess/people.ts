// Guesses a sheet that is about students, exams, or both.
import { makeLayout, otherSide, type Side } from '../layout.ts';
import { isDefaultName, tableNamed } from '../words/sheet-names.ts';
import { determines, type ColumnProfile } from './columns.ts';
import { columnName, isKnown, withRole, type Evidence, type Guess } from './guess.ts';
import { guessInCells } from './in-cells.ts';
import {
  byValues,
  examsByHeading,
  keyRoles,
  studentsByHeading,
  unnamedColumns,
  withSiblings,
  type KeyColumns,
} from './key-columns.ts';
import { guessColumnLists, guessList, guessMatrix } from './outside.ts';
import { rolesByHeading } from './roles.ts';
import { splitCode } from './split-code.ts';

export function guessStudentsAndExams(evidence: Evidence): Guess | undefined {
  const named = tableNamed(evidence.sheet);
  let students = studentsByHeading(evidence);
  if (!students?.columns[0].filled) students = studentsByEmail(evidence) ?? students;
  let exams = examsByHeading(evidence, students);
  if (!students && !exams) {
    const lists = evidence.columns.some((column) => column.isTicks) ? undefined : guessColumnLists(evidence);
    if (lists) return lists;
  }
  const describesExams =
    exams &&
    (named === 'exams' || exams.columns[0].values.length === exams.columns[0].filled) &&
    hasLength(evidence);
  if (!describesExams) students ??= byValues(evidence, 'student', keyColumns(exams));
  if (students && !exams) {
    const matrix = guessMatrix(evidence, students.columns[0], 'student');
    if (matrix) return { ...matrix, doubt: matrix.doubt ?? students.doubt ?? orientationDoubt(students) };
  }
  exams ??=
    byValues(evidence, 'exam', keyColumns(students)) ?? (students && unnamedExams(evidence, students));
  students ??= exams && studentsByName(evidence, exams);
  if (students && exams) return guessInCells(evidence, students, withMoreChoices(evidence, students, exams));
  if (students) return oneSide(evidence, students, 'student');
  return exams && (guessMatrix(evidence, exams.columns[0], 'exam') ?? oneSide(evidence, exams, 'exam'));
}

function keyColumns(key: KeyColumns | undefined): ColumnProfile[] {
  return key ? [...key.columns, ...(key.suffixes ?? [])] : [];
}

function hasLength({ columns }: Evidence): boolean {
  return columns.some(({ heading }) => heading === 'minutes' || heading === 'length' || heading === 'hours');
}

function orientationDoubt({ columns: [column] }: KeyColumns): string | undefined {
  return !column.heading && column.isCodeLike
    ? `The ${columnName(column)} could hold students or exams.`
    : undefined;
}

/** When students repeat, something beside them varies, and that is probably the exam. */
function unnamedExams(evidence: Evidence, students: KeyColumns): KeyColumns | undefined {
  const [student] = students.columns;
  const varying = evidence.columns.filter(
    (column) =>
      !students.columns.includes(column) &&
      column.filled > 0 &&
      !column.isSerial &&
      (column.heading === 'examTitle' ||
        column.heading === 'catalogue' ||
        ((!column.heading || column.heading === 'classNumber') &&
          (column.hasLists || !determines(student, column)))),
  );
  const first = varying.find((column) => column.isIdentifier) ?? varying.at(0);
  if (!first || (first.heading === 'examTitle' && !first.hasLists && determines(student, first)))
    return undefined;
  const key = splitCode(first, evidence, students.columns) ?? { columns: withSiblings(first, evidence) };
  return {
    ...key,
    doubt: key.doubt ?? `No column is plainly an exam code; the likeliest is ${columnName(first)}.`,
  };
}

/** With one row to a student, further columns of like codes are probably exams too, whatever their headings. */
function withMoreChoices(evidence: Evidence, students: KeyColumns, exams: KeyColumns): KeyColumns {
  const [[student], [exam]] = [students.columns, exams.columns];
  const taken = [...students.columns, ...keyColumns(exams)];
  const more = unnamedColumns(evidence).filter(
    (column) => !taken.includes(column) && column.isCodeLike && column.roughShape === exam.roughShape,
  );
  if (more.length === 0 || student.values.length < student.filled) return exams;
  return {
    ...exams,
    columns: [...exams.columns, ...more],
    doubt: `There seem to be exams in ${columnName(more[0])} too.`,
  };
}

/** Moodle often exports no ID. An address beside a name tells students apart as well as one. */
function studentsByEmail(evidence: Evidence): KeyColumns | undefined {
  const { columns } = evidence;
  const emails = columns.find((column) => column.heading === 'email' && column.filled > 0);
  const names = columns.some((column) => column.heading === 'name');
  const mayHaveIds = unnamedColumns(evidence).some((column) => emails && determines(column, emails));
  if (!emails || !names || mayHaveIds || hasLength(evidence)) return undefined;
  return {
    columns: [emails],
    doubt: 'No column holds student IDs, so e-mail addresses would stand for them.',
  };
}

function studentsByName(evidence: Evidence, exams: KeyColumns): KeyColumns | undefined {
  const names = evidence.columns.find((column) => column.heading === 'name');
  const [exam] = exams.columns;
  const isLookup =
    exams.columns.length === 1 && !exams.suffixes && !exam.hasLists && names && determines(exam, names);
  if (!names || isLookup || hasLength(evidence)) return undefined;
  return {
    columns: [names],
    doubt: 'No column holds student IDs. By names alone, two students with one name become one.',
  };
}

/** Only students, or only exams: a list that belongs to something named elsewhere, or a table of details. */
function oneSide(evidence: Evidence, key: KeyColumns, side: Side): Guess {
  const { columns, headerRow, sheet, known } = evidence;
  const table = side === 'student' ? 'students' : 'exams';
  const [first] = key.columns;
  const isNamed = tableNamed(sheet) === table;
  const list = key.suffixes ? undefined : guessList(evidence, key.columns, side);
  const lists = key.columns.some((column) => column.hasLists);
  const named = isNamed ? `The sheet is called a list of ${table}, but also names a code.` : undefined;
  let roles = keyRoles(rolesByHeading(table, columns), key, side);
  const hasDetails = roles.some((role) =>
    ['extra-time', 'rest', 'room-kind', 'alone', 'minutes', 'hours'].includes(role),
  );
  // In the season workbook's own table, a name that is unlike the rest does not head a list.
  const isOddName = isNamed && hasDetails && (list?.layout.headingRow ?? -1) > (headerRow ?? Infinity);
  if (list && !isOddName)
    return { layout: { ...list.layout, lists }, doubt: list.doubt ?? key.doubt ?? named };
  const label = side === 'student' ? 'name' : 'title';
  const prose = columns.filter(
    (column) =>
      roles[column.index] === 'ignore' &&
      column.filled > 0 &&
      !column.isIdentifier &&
      (!column.header || column.heading === side),
  );
  if (prose.length === 1 && !roles.includes(label)) roles = withRole(roles, prose, label);
  const layout = makeLayout({ table, headerRow, columns: roles });
  // Exams that repeat, or stand beside unknown columns only, may be enrolments whose students were not recognised.
  const repeats = !key.suffixes && first.values.length < first.filled * 0.8;
  const isCatalogue =
    first.heading !== undefined && !repeats && (roles.includes('title') || !roles.includes('ignore'));
  const isLookup =
    side === 'exam'
      ? isCatalogue || (isKnown(first, known.exam) && !repeats)
      : isKnown(first, known.student) && roles.length > 1 && coversMost(first, known.student);
  if (isNamed || hasDetails || isLookup || first.filled === 0) return { layout, doubt: key.doubt };
  const name = isDefaultName(sheet.name) ? 'file' : 'sheet';
  return {
    layout,
    doubt: `This seems to list ${table} and no enrolments. If it is the list for one ${otherSide(side)}, take that from the ${name}’s name.`,
  };
}

/** A list of nearly everybody is a register; a shorter one may be one exam's. */
function coversMost(column: ColumnProfile, known: ReadonlySet<string>): boolean {
  return column.values.length >= known.size * 0.8;
}
