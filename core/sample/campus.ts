// The invented university's rooms, periods and rules.
import { makeRule, type Rule, type RuleText } from '../rules/rule.ts';
import { makeRoom, type Exam, type Period, type Plan, type Room, type Student } from '../season/model.ts';
import { periodsFromPattern } from '../season/period-pattern.ts';
import { weekdayName } from '../season/wording.ts';
import type { Department, Year } from './curriculum.ts';

export const STUDENTS_A_CAMPUS = 4000;
export const QUIET = 'quiet';
export const COMPUTER = 'computer';
export const INDIVIDUAL = 'individual';

const plan = (rows: number, columns: number, ...blocked: string[]): Plan => ({ rows, columns, blocked });

const ROOMS: readonly Room[] = [
  { name: 'Sports Hall', seats: 280, building: 'Sports Centre', plan: plan(20, 14) },
  { name: 'Great Hall', seats: 200, building: 'Founders', plan: plan(17, 12, 'C6', 'C12', 'J6', 'J12') },
  { name: 'Assembly Room', seats: 130, building: 'Founders' },
  { name: 'Old Library', seats: 100, building: 'Founders' },
  { name: 'Science Annexe', seats: 80, building: 'Science', plan: plan(10, 8) },
  { name: 'Riverside 1', seats: 60, building: 'Riverside', plan: plan(8, 8, 'A8', 'H1', 'H7', 'H8') },
  { name: 'Riverside 2', seats: 40, building: 'Riverside', plan: plan(7, 6, 'F1') },
  { name: 'Moot Room', seats: 30, building: 'Riverside' },
  { name: 'Computer Suite', seats: 90, building: 'Science', kind: COMPUTER },
  { name: 'Quiet Room', seats: 16, building: 'Founders', kind: QUIET, plan: plan(4, 4) },
  ...[1, 2, 3].map((number) => ({
    name: `Study ${number}`,
    seats: 1,
    building: 'Founders',
    kind: INDIVIDUAL,
  })),
].map(makeRoom);

export function inventRooms(campuses: number): Room[] {
  return Array.from({ length: campuses }, (_, campus) => {
    const suffix = campus === 0 ? '' : ` (campus ${campus + 1})`;
    return ROOMS.map((room) => ({ ...room, name: room.name + suffix, building: room.building + suffix }));
  }).flat();
}

/** Two weeks. Only mornings hold a three-hour exam, and 50% extra time runs from one afternoon period into the next. */
export function inventPeriods(): Period[] {
  return periodsFromPattern({
    firstDay: '2027-05-17',
    lastDay: '2027-05-28',
    daily: [
      { start: '09:00', minutes: 180 },
      { start: '13:30', minutes: 120 },
      { start: '16:00', minutes: 120 },
    ],
    weekdaysOff: [0, 6],
    datesOff: [],
  });
}

/** Two each of the commonest musts and a few other rules, about the first departments and the first campus. */
export function inventRules(
  departments: readonly Department[],
  rooms: readonly Room[],
  periods: readonly Period[],
  students: readonly Student[],
): Rule[] {
  const year = (department: number, number: number): Year =>
    departments[department % departments.length].years[number - 1];
  const periodsWhere = (test: (period: Period) => boolean): string[] =>
    periods.filter(test).map(({ name }) => name);
  const rule = (kind: Rule['kind'], exams: Exam[], parts: Partial<RuleText> = {}): RuleText =>
    makeRule(kind, { exams: exams.map(({ code }) => code), ...parts });
  const computerRooms = rooms.filter(({ kind }) => kind === COMPUTER).map(({ name }) => name);

  return [
    rule('same time', year(7, 2).alternatives),
    rule('same time', year(8, 3).alternatives),
    rule('different times', [year(1, 1).compulsory[0], year(1, 3).compulsory[0]]),
    rule(
      'different times',
      [1, 2, 3].map((number) => year(9, number).options[1]),
    ),
    rule('in order', year(3, 1).compulsory.slice(0, 2)),
    rule('in order', year(5, 2).compulsory),
    rule('only in periods', year(6, 3).compulsory, {
      periods: periodsWhere(({ date }) => date < '2027-05-22'),
    }),
    rule('only in periods', year(0, 1).compulsory.slice(0, 2), {
      periods: periodsWhere(({ start }) => start === '09:00'),
    }),
    rule('only in rooms', year(4, 2).alternatives, { rooms: computerRooms }),
    rule('only in rooms', year(2, 3).compulsory, { rooms: ['Great Hall', 'Science Annexe'] }),
    rule('room to themselves', year(8, 2).alternatives.slice(1)),
    rule('room to themselves', year(6, 3).alternatives),
    rule('room closed', [], {
      rooms: ['Great Hall'],
      periods: periodsWhere(({ date }) => date === '2027-05-21'),
    }),
    rule('room closed', [], {
      rooms: ['Sports Hall'],
      periods: periodsWhere(({ date, start }) => date === '2027-05-26' && start > '12:00'),
    }),
    rule('students unavailable', [], {
      students: students.slice(0, 3).map(({ id }) => id),
      periods: periodsWhere(({ date, start }) => weekdayName(date) === 'Friday' && start > '12:00'),
      note: 'Religious observance',
    }),
    rule('examiner unavailable', year(2, 2).compulsory.slice(0, 1), {
      examiner: 'The external examiner',
      periods: periodsWhere(({ date }) => date === '2027-05-17'),
    }),
    rule('large exams early', [], { strength: 'weak', count: 200, days: 7, note: 'Leaves time for marking' }),
    rule('days apart', year(4, 2).compulsory, { strength: 'medium', days: 3 }),
    rule('not in periods', [], {
      strength: 'weak',
      periods: periodsWhere(({ date, start }) => date === '2027-05-28' && start === '16:00'),
      note: 'The halls are cleared that evening',
    }),
  ].map((row, index) => ({ id: index + 1, ...row }));
}
