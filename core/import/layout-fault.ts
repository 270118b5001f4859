import {
  alternate,
  columnsWith,
  ROLE_LABELS,
  sourceOf,
  TABLE_ROLES,
  type Layout,
  type Role,
  type Table,
} from './layout.ts';

const NEEDED_ROLES: Record<Table, readonly Role[]> = {
  enrolments: ['student', 'exam'],
  students: ['student'],
  exams: ['exam'],
  rooms: ['room', 'seats'],
  periods: ['date', 'start'],
  rules: ['rule'],
  invigilators: ['invigilator'],
  wishes: ['period', 'rating'],
  meetings: ['group', 'examiner'],
  'meeting-periods': ['date', 'start'],
  availability: ['who'],
  fixed: ['group', 'examiner', 'period'],
  members: ['group', 'student'],
  settings: ['setting', 'value'],
  none: [],
};

/** Why a sheet cannot be read with this layout, if it cannot. */
export function layoutFault(layout: Layout): string | undefined {
  const { table, columns } = layout;
  const has = (role: Role): boolean => columns.includes(role);
  if (table === 'none') return undefined;
  const stray = columns.find((role) => role !== 'ignore' && !TABLE_ROLES[table].includes(role));
  if (stray) return `A table of ${table} has no use for a column of "${ROLE_LABELS[stray]}".`;
  if (table === 'wishes' && !has('department') && !has('exam') && !has('who'))
    return 'A table of wishes needs a column for "Department" or "Exam code".';
  if (has('counts') || has('ratings')) return gridFault(layout);
  const isElsewhere = (role: Role): boolean =>
    table === 'enrolments' && (role === 'student' || role === 'exam') && sourceOf(layout, role) !== 'cells';
  const missing = NEEDED_ROLES[table].find((role) => !has(role) && !isElsewhere(role));
  if (missing) return `A table of ${table} needs a column for "${ROLE_LABELS[missing]}".`;
  if (has('start') && !has('minutes') && !has('hours') && !has('end'))
    return 'A table of periods needs a column for "Minutes" or "End".';
  if (has('exam-suffix') && !has('exam'))
    return 'The rest of an exam code needs an "Exam code" column to join.';
  if (table !== 'enrolments') return undefined;
  const sources = [layout.studentFrom, layout.examFrom];
  if (!sources.includes('cells')) return 'Either the students or the exams must be in the cells.';
  if (sources.includes('column-headings') && layout.headerRow === null)
    return 'Names in column headings need a header row.';
  if (sources.includes('heading-rows') && layout.headingRow === null) return 'No heading row names a code.';
  if (has('tick') && !sources.includes('column-headings'))
    return 'Ticks need the exams or the students to be in the column headings.';
  const [students, exams] = [columnsWith(layout, 'student'), columnsWith(layout, 'exam')];
  if (students.length > 1 && exams.length > 1 && !alternate(students, exams))
    return 'Students and exams can both be in several columns only as pairs, side by side.';
  const keys = students.length > 1 ? students : exams;
  const statuses = columnsWith(layout, 'status');
  const isAmongKeys = statuses.some((column) => column > keys[0] && column < keys[keys.length - 1]);
  if (isAmongKeys && statuses.length !== keys.length)
    return 'A status among several columns of students or exams must be given for each of them.';
  return undefined;
}

function gridFault({ table, headerRow, columns }: Layout): string | undefined {
  const has = (role: Role): boolean => columns.includes(role);
  if (headerRow === null) return 'Names in column headings need a header row.';
  if (has('count') || has('rating') || has('period'))
    return 'A table is either a list or a grid, and not both.';
  return table === 'meetings' && has('group') === has('examiner')
    ? 'A grid of meetings needs one column for either "Group" or "Examiner". The headings name the other side.'
    : undefined;
}
