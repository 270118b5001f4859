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

export const SIDES = ['student', 'exam'] as const;
export type Side = (typeof SIDES)[number];

export const otherSide = (side: Side): Side => (side === 'student' ? 'exam' : 'student');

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

/** Whether two sets of columns take turns from left to right. */
export function alternate(some: readonly number[], others: readonly number[]): boolean {
  return (
    some.length === others.length &&
    some.every(
      (column, at) => at === 0 || Math.min(column, others[at]) > Math.max(some[at - 1], others[at - 1]),
    )
  );
}
