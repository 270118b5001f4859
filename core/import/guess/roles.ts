// The roles that follow from headings alone, once the kind of table is known.
import type { Role, Table } from '../layout.ts';
import type { Heading } from '../words/headings.ts';
import { plain } from '../words/plain.ts';
import { roomRoleHeaded } from '../words/rooms.ts';
import { ruleRoleHeaded } from '../words/rules.ts';
import { isWithdrawal, statusCounts } from '../words/statuses.ts';
import { sampleOf, type ColumnProfile } from './columns.ts';

type Roles = Partial<Record<Heading, Role>>;

const STUDENT: Roles = {
  name: 'name',
  programme: 'programme',
  extraTime: 'extra-time',
  rest: 'rest',
  roomKind: 'room-kind',
  alone: 'alone',
};
const LENGTH: Roles = { minutes: 'minutes', hours: 'hours', length: 'minutes' };

const PERIOD: Roles = { ...LENGTH, period: 'period', date: 'date', start: 'start', end: 'end' };

/** The headings of the other tables are in words/staff.ts and words/orals.ts. */
const ROLES: Partial<Record<Table, Roles>> = {
  // "Hours" beside an enrolment is as likely to be credit hours, and "Department" the student's.
  enrolments: {
    ...STUDENT,
    minutes: 'minutes',
    length: 'minutes',
    examTitle: 'title',
    status: 'status',
    withdrawn: 'withdrawn',
  },
  students: STUDENT,
  exams: { ...LENGTH, examTitle: 'title', name: 'title', department: 'department' },
  rooms: { room: 'room', seats: 'seats', kind: 'room-kind', roomKind: 'room-kind' },
  periods: PERIOD,
  'meeting-periods': PERIOD,
  rules: {
    rule: 'rule',
    exam: 'exam',
    examCode: 'exam',
    room: 'room',
    period: 'period',
    department: 'department',
    student: 'student',
    studentId: 'student',
    programme: 'programme',
    hours: 'hours',
    minutes: 'minutes',
  },
  settings: { setting: 'setting', value: 'value' },
};

const OWN_HEADINGS: Partial<Record<Table, (header: string) => Role | undefined>> = {
  rules: ruleRoleHeaded,
  rooms: roomRoleHeaded,
};

const REPEATABLE: readonly Role[] = ['name', 'status', 'withdrawn', 'extra-time', 'exam'];
/** A rule's list of names may run on over several columns. */
const RULE_LISTS: readonly Role[] = ['department', 'student', 'programme', 'room', 'period'];
const LONGEST_IN_HOURS = 8;

export function rolesByHeading(table: Table, columns: readonly ColumnProfile[]): Role[] {
  const roles = columns.map((column): Role => {
    const ownRole = OWN_HEADINGS[table]?.(column.header);
    if (ownRole) return ownRole;
    if (column.heading === 'length' && ROLES[table]?.length && isInHours(column)) return 'hours';
    if (table === 'enrolments' && isStatusColumn(column)) return 'status';
    if (ROLES[table]?.extraTime && mentionsExtraTime(column)) return 'extra-time';
    // "Title" beside a name may be Mr or Ms.
    if (column.heading === 'examTitle' && column.values.some((value) => /^(mr|ms|mrs|miss)\.?$/i.test(value)))
      return 'ignore';
    return (column.heading && ROLES[table]?.[column.heading]) ?? 'ignore';
  });
  const seats = columns.filter((column) => roles[column.index] === 'seats');
  // A room seats fewer in an exam than in a lecture.
  const examSeats = seats.find((column) => /exam/i.test(column.header));
  return roles.map((role, index) => {
    const chosen = role === 'seats' && examSeats ? examSeats.index : roles.indexOf(role);
    const mayRepeat = REPEATABLE.includes(role) || (table === 'rules' && RULE_LISTS.includes(role));
    return mayRepeat || index === chosen ? role : 'ignore';
  });
}

function isInHours({ header, values }: ColumnProfile): boolean {
  if (/min/i.test(header)) return false;
  const numbers = values.map((value) => Number(value.replace(',', '.'))).filter(Number.isFinite);
  return (
    /hour|hrs|\(h\)/i.test(header) ||
    (numbers.length > 0 && numbers.every((number) => number <= LONGEST_IN_HOURS))
  );
}

/** Such as "25% extra time" over ticks, or "Access arrangements" over "Extra time (25%)". */
function mentionsExtraTime({ heading, header, values }: ColumnProfile): boolean {
  return (
    (!heading || heading === 'other') &&
    [header, ...sampleOf(values)].some((text) => /extra[ -]?time/i.test(text))
  );
}

/** Under a heading that is not known, the values give a status column away. */
function isStatusColumn({ heading, header, values, isTicks }: ColumnProfile): boolean {
  if (
    isTicks &&
    /^(is)?(enrol+ed|registered|active|eligible|(has|sits|sitting)exam|examined)$/.test(plain(header))
  )
    return true;
  if ((heading && heading !== 'other') || values.length > 12) return false;
  const hintsAtStatus = /stat(us)?(code|desc\w*)?$|^estado|durumu?$|状态$|^حالة/.test(plain(header));
  const isShortWithdrawal = (value: string): boolean => /^(d|dd|dw|w|wd|wl)$/i.test(value);
  const areAllStatuses =
    !heading && values.every((value) => value.length > 1 && statusCounts(value) !== undefined);
  return values.some(isWithdrawal) || ((hintsAtStatus || areAllStatuses) && values.some(isShortWithdrawal));
}
