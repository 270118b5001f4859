// One description fits every sheet. A row of enrolments names some students and some exams, and
// each of those students sits each of those exams; layouts differ only in where the names stand.

export const TABLES = [
  'enrolments',
  'students',
  'exams',
  'rooms',
  'periods',
  'rules',
  'invigilators',
  'wishes',
  'meetings',
  'meeting-periods',
  'availability',
  'fixed',
  'members',
  'settings',
  'none',
] as const;
export type Table = (typeof TABLES)[number];

/** The tables whose headings are in words/orals.ts. */
export function isOralOrWishes(table: Table): boolean {
  return ['meetings', 'availability', 'fixed', 'members', 'wishes'].includes(table);
}

export const ROLE_LABELS = {
  ignore: 'Not used',
  student: 'Student ID',
  exam: 'Exam code',
  'exam-suffix': 'Rest of exam code',
  tick: 'Tick',
  status: 'Status',
  withdrawn: 'Withdrawn if filled',
  name: 'Student name',
  programme: 'Programme',
  'extra-time': 'Extra time',
  rest: 'Rest minutes an hour',
  'room-kind': 'Room kind',
  alone: 'Room alone',
  title: 'Exam title',
  minutes: 'Minutes',
  hours: 'Hours',
  department: 'Department',
  room: 'Room',
  seats: 'Seats',
  building: 'Building',
  rows: 'Rows',
  columns: 'Columns',
  blocked: 'Blocked desks',
  period: 'Period',
  date: 'Date',
  start: 'Start',
  end: 'End',
  rule: 'Rule',
  strength: 'Strength',
  on: 'On',
  count: 'Number',
  days: 'Days',
  examiner: 'Examiner',
  note: 'Note',
  invigilator: 'Invigilator',
  unavailable: 'Unavailable',
  'most-duties': 'Most duties',
  'most-a-day': 'Most a day',
  group: 'Group',
  counts: 'Counts of a grid',
  who: 'Who',
  rating: 'Rating',
  ratings: 'Ratings of a grid',
  setting: 'Setting',
  value: 'Value',
} as const;
export type Role = keyof typeof ROLE_LABELS;

const STUDENT_DETAILS = ['name', 'programme', 'extra-time', 'rest', 'room-kind', 'alone'] as const;
const EXAM_DETAILS = ['title', 'minutes', 'hours', 'department'] as const;

const PERIOD_ROLES = ['period', 'date', 'start', 'end', 'minutes', 'hours'] as const;

export const TABLE_ROLES: Record<Table, readonly Role[]> = {
  enrolments: [
    'student',
    'exam',
    'exam-suffix',
    'tick',
    'status',
    'withdrawn',
    ...STUDENT_DETAILS,
    ...EXAM_DETAILS,
  ],
  students: ['student', ...STUDENT_DETAILS],
  exams: ['exam', 'exam-suffix', ...EXAM_DETAILS],
  rooms: ['room', 'seats', 'room-kind', 'building', 'rows', 'columns', 'blocked'],
  periods: PERIOD_ROLES,
  rules: [
    'rule',
    'exam',
    'room',
    'period',
    'strength',
    'on',
    'department',
    'student',
    'programme',
    'count',
    'days',
    'hours',
    'minutes',
    'examiner',
    'note',
  ],
  invigilators: ['invigilator', 'department', 'unavailable', 'most-duties', 'most-a-day'],
  wishes: ['department', 'exam', 'who', 'period', 'rating', 'ratings'],
  meetings: ['group', 'examiner', 'count', 'counts'],
  'meeting-periods': PERIOD_ROLES,
  availability: ['who', 'unavailable', 'most-a-day'],
  fixed: ['group', 'examiner', 'period'],
  members: ['group', 'student'],
  settings: ['setting', 'value'],
  none: [],
};

/** Where the students or the exams of a sheet of enrolments are named. */
export const SOURCES = ['cells', 'column-headings', 'heading-rows', 'sheet-name', 'file-name'] as const;
export type Source = (typeof SOURCES)[number];

export type Side = 'student' | 'exam';

export interface Layout {
  table: Table;
  /** The row of column headings. The rows above it are titles. */
  headerRow: number | null;
  columns: Role[];
  studentFrom: Source;
  examFrom: Source;
  /** With `heading-rows`, the first of them. The others are known by their likeness to it. */
  headingRow: number | null;
  /** The side that is written once for a group of rows, and left blank below. */
  fillDown: Side | null;
  /** Whether one cell may list several students or exams. */
  lists: boolean;
}

export function makeLayout(parts: Partial<Layout>): Layout {
  return {
    table: 'none',
    headerRow: null,
    columns: [],
    studentFrom: 'cells',
    examFrom: 'cells',
    headingRow: null,
    fillDown: null,
    lists: false,
    ...parts,
  };
}

export function columnsWith(layout: Pick<Layout, 'columns'>, role: Role): number[] {
  return layout.columns.flatMap((each, column) => (each === role ? [column] : []));
}

export function sourceOf(layout: Layout, side: Side): Source {
  return side === 'student' ? layout.studentFrom : layout.examFrom;
}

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

/** Whether two sets of columns take turns from left to right. */
export function alternate(some: readonly number[], others: readonly number[]): boolean {
  return (
    some.length === others.length &&
    some.every(
      (column, at) => at === 0 || Math.min(column, others[at]) > Math.max(some[at - 1], others[at - 1]),
    )
  );
}
