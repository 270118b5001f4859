// The invented university's rooms, periods and rules.
import { makeRule, type Rule, type RuleText } from '../rules/rule.ts';
import { makeRoom, type Exam, type Period, type Room, type Student } from '../season/model.ts';
import { periodsFromPattern } from '../season/period-pattern.ts';
import { weekdayName } from '../season/wording.ts';
import type { Department, Year } from './curriculum.ts';

export const STUDENTS_A_CAMPUS = 4000;
export const QUIET = 'quiet';
export const COMPUTER = 'computer';

const ROOMS: readonly Room[] = [
  { name: 'Sports Hall', seats: 280, kind: '' },
  { name: 'Great Hall', seats: 200, kind: '' },
  { name: 'Assembly Room', seats: 130, kind: '' },
  { name: 'Old Library', seats: 100, kind: '' },
  { name: 'Science Annexe', seats: 80, kind: '' },
  { name: 'Riverside 1', seats: 60, kind: '' },
  { name: 'Riverside 2', seats: 40, kind: '' },
  { name: 'Moot Room', seats: 30, kind: '' },
  { name: 'Computer Suite', seats: 90, kind: COMPUTER },
  { name: 'Quiet Room', seats: 16, kind: QUIET },
].map(makeRoom);

export function inventRooms(campuses: number): Room[] {
  return Array.from({ length: campuses }, (_, campus) =>
    ROOMS.map((room) => (campus === 0 ? room : { ...room, name: `${room.name} (campus ${campus + 1})` })),
  ).flat();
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
