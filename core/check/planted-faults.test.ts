// A random timetable is built to be sound, one fault is planted in it, and only that fault must be found.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeRule, type Rule } from '../rules/rule.ts';
import type { Period, Season } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { checkTimetable } from './check-timetable.ts';
import type { Fault } from './fault.ts';

const RUNS = { seed: 2027, numRuns: 60 };
const ROOMS = ['R0', 'R1'];

interface Trial {
  season: Season;
  /** A student who sits `exam` and `later`. `beside` is in the other room while `exam` is sat. */
  student: string;
  exam: string;
  beside: string;
  later: string;
  period: string;
  room: string;
}

/** Each day has one period and an exam in each room, and each student sits one of the two. */
const trials: fc.Arbitrary<Trial> = fc.integer({ min: 2, max: 5 }).chain((days) => {
  const choices = fc.array(fc.nat(1), { minLength: days, maxLength: days });
  const others = fc.array(fc.record({ rooms: choices, extraTimePercent: fc.nat(100) }), { maxLength: 8 });
  return fc.record({ others, day: fc.nat(days - 2), side: fc.nat(1) }).map(({ others, day, side }) => {
    const periods = Array.from({ length: days }, (_, at): Period => ({
      name: `P${at}`,
      date: `2027-03-0${at + 1}`,
      start: '09:00',
      minutes: 120,
    }));
    const code = (at: number, room: number) => `E${at}${room}`;
    // Two students always take the same room, so that every exam has at least two candidates.
    const regulars = [0, 1, 0, 1].map((room) => ({ rooms: periods.map(() => room), extraTimePercent: 0 }));
    const people = [...regulars, ...others].map((person, at) => ({ id: `S${at}`, seat: at + 1, ...person }));
    const season = smallSeason({
      sits: Object.fromEntries(
        people.map(({ id, rooms }) => [id, rooms.map((room, at) => code(at, room)).join(' ')]),
      ),
      students: Object.fromEntries(people.map(({ id, extraTimePercent }) => [id, { extraTimePercent }])),
      rooms: { R0: people.length + 1, R1: people.length + 1 },
      periods,
      placed: Object.fromEntries(
        periods.flatMap(({ name }, at) => [0, 1].map((room) => [code(at, room), name])),
      ),
      seats: people.flatMap(({ id, seat, rooms }) =>
        rooms.map((room, at) => `${id} ${code(at, room)} R${room} ${seat}`),
      ),
    });
    return {
      season,
      student: `S${side}`,
      exam: code(day, side),
      beside: code(day, 1 - side),
      later: code(day + 1, side),
      period: `P${day}`,
      room: ROOMS[side],
    };
  });
});

const withRules = (season: Season, ...rules: (Pick<Rule, 'kind'> & Partial<Rule>)[]): Season => ({
  ...season,
  rules: rules.map((rule, at) => makeRule(rule.kind, { id: at + 1, ...rule })),
});
const changed = <Row>(rows: readonly Row[], match: Partial<Row>, fields: Partial<Row>): Row[] =>
  rows.map((row) =>
    Object.entries(match).every(([key, value]) => row[key as keyof Row] === value)
      ? { ...row, ...fields }
      : row,
  );
const otherRoom = (room: string) => ROOMS.find((name) => name !== room)!;

/** The spoiled season, and what one of its faults must say. */
const PLANTS: Record<string, (trial: Trial) => [Season, Partial<Fault>]> = {
  'bad placement': ({ season, exam, period }) => [
    { ...season, placements: [...season.placements, { exam, period }] },
    { exams: [exam] },
  ],
  'bad seat': ({ season, student, exam }) => [
    { ...season, seats: changed(season.seats, { student, exam }, { room: 'Nowhere' }) },
    { students: [student], rooms: ['Nowhere'] },
  ],
  clash: ({ season, student, exam, beside, room }) => [
    {
      ...season,
      enrolments: [...season.enrolments, { student, exam: beside }],
      seats: [
        ...season.seats,
        { student, exam: beside, room: otherRoom(room), number: season.rooms[0].seats },
      ],
    },
    { exams: [exam, beside].sort(), students: [student] },
  ],
  'too long': ({ season, exam, period }) => [
    { ...season, exams: changed(season.exams, { code: exam }, { minutes: 121 }) },
    { exams: [exam], period },
  ],
  'no seat': ({ season, student, exam }) => [
    { ...season, seats: season.seats.filter((seat) => seat.student !== student || seat.exam !== exam) },
    { exams: [exam], students: [student] },
  ],
  'wrong room kind': ({ season, student, exam, room }) => [
    { ...season, students: changed(season.students, { id: student }, { roomKind: 'quiet' }) },
    { exams: [exam], students: [student], rooms: [room] },
  ],
  'over capacity': ({ season, room, period }) => [
    { ...season, rooms: changed(season.rooms, { name: room }, { seats: 1 }) },
    { rooms: [room], period },
  ],
  'seat number': ({ season, exam, room, period }) => [
    { ...season, seats: changed(season.seats, { exam }, { number: 1 }) },
    { rooms: [room], period },
  ],
  'same time': ({ season, exam, later }) => [
    withRules(season, { kind: 'same time', exams: [exam, later] }),
    { exams: [exam, later] },
  ],
  'different times': ({ season, exam, beside, later }) => [
    withRules(season, { kind: 'different times', exams: [exam, later, beside] }),
    { exams: [exam, beside].sort() },
  ],
  'in order': ({ season, exam, later }) => [
    withRules(season, { kind: 'in order', exams: [later, exam] }),
    { exams: [exam, later] },
  ],
  'only in periods': ({ season, exam, later, period }) => [
    withRules(season, { kind: 'only in periods', exams: [exam, later], periods: [period] }),
    { exams: [later] },
  ],
  'only in rooms': ({ season, exam, beside, room }) => [
    withRules(season, { kind: 'only in rooms', exams: [exam, beside], rooms: [room] }),
    { exams: [beside], rooms: [otherRoom(room)] },
  ],
  'room to themselves': ({ season, exam, beside, room }) => [
    withRules(
      { ...season, seats: changed(season.seats, { exam: beside }, { room }) },
      { kind: 'room to themselves', exams: [exam] },
    ),
    { exams: [exam, beside].sort(), rooms: [room] },
  ],
  'room closed': ({ season, exam, room, period }) => [
    withRules(season, { kind: 'room closed', rooms: [room], periods: [period] }),
    { exams: [exam], period },
  ],
};

test('a sound timetable has no faults under rules that it keeps', () => {
  fc.assert(
    fc.property(trials, ({ season, exam, beside, later, period, room }) => {
      const ruled = withRules(
        { ...season, rooms: [...season.rooms, { name: 'Spare', seats: 1, kind: '' }] },
        { kind: 'same time', exams: [exam, beside] },
        { kind: 'different times', exams: [exam, later] },
        { kind: 'in order', exams: [exam, later] },
        { kind: 'only in periods', exams: [exam], periods: [period] },
        { kind: 'only in rooms', exams: [exam], rooms: [room] },
        { kind: 'room to themselves', exams: [exam] },
        { kind: 'room closed', rooms: ['Spare'], periods: [period] },
      );
      expect(checkTimetable(ruled)).toEqual([]);
    }),
    RUNS,
  );
});

test.each(Object.keys(PLANTS))('a planted "%s" is found, and nothing else', (kind) => {
  fc.assert(
    fc.property(trials, (trial) => {
      const [spoiled, expected] = PLANTS[kind](trial);
      const faults = checkTimetable(spoiled);
      expect(faults).toContainEqual(expect.objectContaining(expected));
      expect(new Set(faults.map((fault) => fault.kind))).toEqual(new Set([kind]));
    }),
    RUNS,
  );
});
