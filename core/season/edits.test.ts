import { describe, expect, test } from 'vitest';
import { InputError } from '../errors.ts';
import { makeRule } from '../rules/rule.ts';
import { describeEdit } from './describe-edit.ts';
import type { Edit } from './edit-schema.ts';
import { applyEdit } from './edits.ts';
import type { Season } from './model.ts';
import { PERIODS, smallSeason } from './small-season.fixture.ts';

const season = smallSeason({
  sits: { ann: 'A B', bob: 'A', cy: 'C' },
  rooms: { Hall: 10, Lab: 5, Annexe: 5 },
  rules: [
    { kind: 'in order', exams: ['A', 'B'] },
    { kind: 'only in rooms', exams: ['B'], rooms: ['Lab'] },
    { kind: 'only in periods', exams: ['B'], periods: ['Tue1'] },
    { kind: 'room closed', rooms: ['Annexe'], periods: ['Mon1'] },
  ],
  placed: { A: 'Mon1', B: 'Tue1' },
  seats: ['ann A Hall 1', 'bob A Hall 2', 'ann B Lab 1'],
});

const changedTables = (next: Season) =>
  (Object.keys(season) as (keyof Season)[]).filter((table) => next[table] !== season[table]).sort();
const ruleIds = (next: Season) => next.rules.map(({ id }) => id);
const remove = (table: 'students' | 'exams' | 'rooms' | 'periods', ...names: string[]) =>
  applyEdit(season, { type: 'remove', table, names });

test('several exams take one length, and keep their other details', () => {
  const edit: Edit = { type: 'examDetails', codes: ['A', 'C'], details: { minutes: 45 } };
  const [a, b, c] = season.exams;
  expect(applyEdit(season, edit).exams).toEqual([{ ...a, minutes: 45 }, b, { ...c, minutes: 45 }]);
  expect(describeEdit(edit)).toBe('Change 2 exams');
  expect(() => applyEdit(season, { ...edit, codes: ['Z'] })).toThrow(InputError);
});

const newRule = (row: object): Edit => ({
  type: 'rule',
  row: makeRule('same time', row),
});

describe('identity', () => {
  test('changing a title touches one row of one table', () => {
    const next = applyEdit(season, {
      type: 'exam',
      row: { ...season.exams[0], title: 'Algebra' },
      replaces: 'A',
    });
    expect(changedTables(next)).toEqual(['exams']);
    expect(next.exams[0].title).toBe('Algebra');
    expect(next.exams[1]).toBe(season.exams[1]);
  });

  test.each<Edit>([
    { type: 'student', row: { ...season.students[0] }, replaces: 'ann' },
    { type: 'settings', settings: { title: 'Winter 2027', institution: undefined } },
    { type: 'rule', row: structuredClone(season.rules[0]) },
    { type: 'setPeriods', rows: structuredClone(PERIODS) },
    { type: 'remove', table: 'rooms', names: [] },
  ])('a $type edit that changes nothing returns the same season', (edit) => {
    expect(applyEdit(season, edit)).toBe(season);
  });
});

describe('a new name follows', () => {
  test('an exam into enrolments, rules, placements and seats', () => {
    const next = applyEdit(season, { type: 'exam', row: { ...season.exams[0], code: 'Z' }, replaces: 'A' });
    expect(next.enrolments.map(({ exam }) => exam)).toEqual(['Z', 'B', 'Z', 'C']);
    expect(next.rules[0].exams).toEqual(['Z', 'B']);
    expect(next.placements[0]).toEqual({ exam: 'Z', period: 'Mon1' });
    expect(next.seats.map(({ exam }) => exam)).toEqual(['Z', 'Z', 'B']);
    expect(next.rules[1]).toBe(season.rules[1]);
    expect(next.seats[2]).toBe(season.seats[2]);
  });

  test('a student into enrolments and seats', () => {
    const next = applyEdit(season, {
      type: 'student',
      row: { ...season.students[1], id: 'rob' },
      replaces: 'bob',
    });
    expect(changedTables(next)).toEqual(['enrolments', 'seats', 'students']);
    expect([next.enrolments[2].student, next.seats[1].student]).toEqual(['rob', 'rob']);
  });

  test('a room into rules and seats', () => {
    const next = applyEdit(season, {
      type: 'room',
      row: { ...season.rooms[1], name: 'L1' },
      replaces: 'Lab',
    });
    expect([next.rules[1].rooms, next.seats[2].room]).toEqual([['L1'], 'L1']);
  });

  test('a period into rules and placements', () => {
    const next = applyEdit(season, { type: 'period', row: { ...PERIODS[2], name: 'T' }, replaces: 'Tue1' });
    expect([next.rules[2].periods, next.placements[1].period]).toEqual([['T'], 'T']);
  });
});

describe('removing', () => {
  test('an exam takes its enrolments, placement and seats, and the rules that now say nothing', () => {
    const next = remove('exams', 'B');
    expect(next.enrolments.map(({ exam }) => exam)).toEqual(['A', 'A', 'C']);
    expect(next.placements).toEqual([{ exam: 'A', period: 'Mon1' }]);
    expect(next.seats).toEqual(season.seats.slice(0, 2));
    expect(ruleIds(next)).toEqual([4]);
  });

  test("an exam's last candidate unplaces it, and its rules stay", () => {
    const withdrawn = applyEdit(season, { type: 'withdraw', rows: [{ student: 'ann', exam: 'B' }] });
    for (const next of [withdrawn, remove('students', 'ann')]) {
      expect(next.placements).toEqual([{ exam: 'A', period: 'Mon1' }]);
      expect(next.seats.filter(({ exam }) => exam === 'B')).toEqual([]);
      expect(next.rules).toBe(season.rules);
    }
  });

  test('a period unplaces its exams and ends a closure', () => {
    const next = remove('periods', 'Mon1');
    expect(next.placements).toEqual([{ exam: 'B', period: 'Tue1' }]);
    expect(next.seats).toEqual([season.seats[2]]);
    expect(ruleIds(next)).toEqual([1, 2, 3]);
  });

  test('a room takes its seats and leaves the exams in their periods', () => {
    const next = remove('rooms', 'Hall');
    expect(changedTables(next)).toEqual(['rooms', 'seats']);
    expect(next.seats).toEqual([season.seats[2]]);
  });

  test('the last choice of an "only in" rule is refused', () => {
    expect(() => remove('rooms', 'Lab')).toThrow('no rooms for the rule "B uses only Lab."');
    expect(() => remove('periods', 'Tue1')).toThrow('no periods for the rule "B is sat only in Tue1."');
  });
});

describe('setting all the periods', () => {
  test('keeps rules and placements on their dates when the names shift', () => {
    const earlier = { name: 'Mon1', date: '2027-01-22', start: '09:00', minutes: 120 };
    const rows = [earlier, { ...PERIODS[0], name: 'Tue1' }, { ...PERIODS[2], name: 'New' }];
    const next = applyEdit(season, { type: 'setPeriods', rows });
    expect(next.placements.map(({ period }) => period)).toEqual(['Tue1', 'New']);
    expect(next.rules.map(({ periods }) => periods)).toEqual([[], [], ['New'], ['Tue1']]);
  });

  test('keeps them when a period only starts later on its day', () => {
    const next = applyEdit(season, {
      type: 'setPeriods',
      rows: PERIODS.with(2, { ...PERIODS[2], start: '09:30' }),
    });
    expect(changedTables(next)).toEqual(['periods']);
  });

  test('does not carry an exam to another day for the sake of a name', () => {
    const next = applyEdit(season, {
      type: 'setPeriods',
      rows: PERIODS.with(0, { ...PERIODS[0], date: '2027-02-01' }),
    });
    expect(next.placements).toEqual([{ exam: 'B', period: 'Tue1' }]);
  });
});

test('rules are added with the next ID, changed and removed', () => {
  expect(ruleIds(applyEdit(season, newRule({ exams: ['A', 'C'] })))).toEqual([1, 2, 3, 4, 5]);
  expect(applyEdit(season, newRule({ id: 1, exams: ['A', 'C'] })).rules[0]).toMatchObject({
    kind: 'same time',
    exams: ['A', 'C'],
  });
  expect(ruleIds(applyEdit(season, { type: 'removeRule', id: 2 }))).toEqual([1, 3, 4]);
});

test('a late enrolment leaves the timetable alone', () => {
  const next = applyEdit(season, { type: 'enrol', rows: [{ student: 'cy', exam: 'A' }] });
  expect(changedTables(next)).toEqual(['enrolments', 'typed']);
  expect(next.enrolments.at(-1)).toEqual({ student: 'cy', exam: 'A' });
});

test.each<[string, Edit]>([
  ['student "ann" would be listed twice', { type: 'student', row: season.students[0] }],
  ['exam "A" would be listed twice', { type: 'exam', row: season.exams[0], replaces: 'B' }],
  ['room "Lab" would be listed twice', { type: 'addRooms', rows: [season.rooms[1]] }],
  ['period "Mon1" would be listed twice', { type: 'setPeriods', rows: [PERIODS[0], PERIODS[0]] }],
  ['no room "Attic"', { type: 'room', row: season.rooms[0], replaces: 'Attic' }],
  ['no exam "X"', { type: 'remove', table: 'exams', names: ['A', 'X'] }],
  ['no student "zed"', { type: 'enrol', rows: [{ student: 'zed', exam: 'A' }] }],
  ['ann is already enrolled in A', { type: 'enrol', rows: [{ student: 'ann', exam: 'A' }] }],
  ['bob is not enrolled in B', { type: 'withdraw', rows: [{ student: 'bob', exam: 'B' }] }],
  ['"Mars/Base" is not a time zone', { type: 'settings', settings: { timeZone: 'Mars/Base' } }],
  ['no rule 9', { type: 'removeRule', id: 9 }],
  ['at least 2 exams, but names only A', newRule({ exams: ['A'] })],
  ['exam "X", which is not in the season', newRule({ exams: ['A', 'X'] })],
  ['exam "A" twice', newRule({ exams: ['A', 'A'] })],
  ['takes no rooms', newRule({ exams: ['A', 'C'], rooms: ['Lab'] })],
  ['already a rule "A is sat before B."', newRule({ kind: 'in order', exams: ['A', 'B'] })],
])('refuses with: %s', (message, edit) => {
  expect(() => applyEdit(season, edit)).toThrow(InputError);
  expect(() => applyEdit(season, edit)).toThrow(message);
});

test.each<[string, Edit]>([
  ['Add exam A', { type: 'exam', row: season.exams[0] }],
  ['Change exam A', { type: 'exam', row: season.exams[0], replaces: 'A' }],
  ['Rename room Gym to Hall', { type: 'room', row: season.rooms[0], replaces: 'Gym' }],
  ['Remove 2 students', { type: 'remove', table: 'students', names: ['ann', 'bob'] }],
  ['Enrol cy in A', { type: 'enrol', rows: [{ student: 'cy', exam: 'A' }] }],
])('labels an edit "%s"', (label, edit) => {
  expect(describeEdit(edit)).toBe(label);
});
