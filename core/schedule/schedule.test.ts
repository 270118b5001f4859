import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveHere } from '../../solver/solve.fixture.ts';
import { checkTimetable, unplacedExams } from '../check/check-timetable.ts';
import { spreadFigures } from '../check/spread.ts';
import { explain } from '../feasibility/explain.ts';
import { findCauses } from '../feasibility/find-causes.ts';
import { unplacedOf } from '../feasibility/unplaced.ts';
import { sampleSeason } from '../sample/sample-season.ts';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { compileSeason } from './compile.ts';
import { progressOf, timetableOf } from './decode.ts';

const clock = () => 0;

async function schedule(unscheduled, iterations = 1500) {
  const compiled = compileSeason(unscheduled);
  const solution = await solveHere(compiled.problem, { iterations });
  const season = { ...unscheduled, ...timetableOf(compiled, solution) };
  expect(checkTimetable(season)).toEqual([]);
  const causes = solution.unplaced > 0 ? findCauses(compiled, { iterations }, clock).causes : [];
  return {
    season,
    reasons: causes.map((cause) => explain(cause).message),
    at: Object.fromEntries(season.placements.map(({ exam, period }) => [exam, period])),
    roomsOf: (code) =>
      [...new Set(season.seats.flatMap(({ exam, room }) => (exam === code ? [room] : [])))].sort(),
    unplaced: unplacedOf(compiled, solution, causes),
    progress: progressOf(compiled, solution, 0),
  };
}
const scheduleSmall = (sketch) => schedule(smallSeason(sketch));
const only = (exam, ...periods) => ({ kind: 'only in periods', exams: [exam], periods });

describe('the search obeys', () => {
  test('same time, and different times', async () => {
    const { at } = await scheduleSmall({
      sits: { ann: 'A', bob: 'B', cy: 'C' },
      rules: [
        only('A', 'Thu1'),
        only('C', 'Mon2', 'Thu1'),
        { kind: 'same time', exams: ['A', 'B'] },
        { kind: 'different times', exams: ['B', 'C'] },
      ],
    });
    expect(at).toEqual({ A: 'Thu1', B: 'Thu1', C: 'Mon2' });
  });

  test('in order', async () => {
    const { at } = await scheduleSmall({
      sits: { ann: 'A B', bob: 'C D' },
      rules: [{ kind: 'in order', exams: ['D', 'B', 'C', 'A'] }],
    });
    expect(at).toEqual({ D: 'Mon1', B: 'Mon2', C: 'Tue1', A: 'Thu1' });
  });

  test('lengths, and keeps a student off consecutive days', async () => {
    const { at } = await scheduleSmall({ sits: { ann: 'A B' }, exams: { A: { minutes: 180 } } });
    expect(at).toEqual({ A: 'Tue1', B: 'Thu1' });
  });

  test('only in rooms, room to themselves and room closed', async () => {
    const { at, roomsOf } = await scheduleSmall({
      sits: { ann: 'A', bob: 'B' },
      rooms: { Hall: 9, Lab: [9, 'reserved'] },
      rules: [
        { kind: 'only in rooms', exams: ['A', 'B'], rooms: ['Lab'] },
        { kind: 'room to themselves', exams: ['A'] },
        { kind: 'room closed', rooms: ['Lab'], periods: ['Mon1', 'Tue1'] },
        only('B', 'Thu1'),
      ],
    });
    expect([at, roomsOf('A'), roomsOf('B')]).toEqual([{ A: 'Mon2', B: 'Thu1' }, ['Lab'], ['Lab']]);
  });

  test('extra time that runs into the next period, for the student and for the seat', async () => {
    const { at } = await scheduleSmall({
      sits: { ann: 'A B', bob: 'C' },
      students: { ann: { extraTimePercent: 50 } },
      rooms: { Box: 1 },
      rules: [only('A', 'Mon1'), only('B', 'Mon2', 'Tue1'), only('C', 'Mon2', 'Thu1')],
    });
    expect(at).toEqual({ A: 'Mon1', B: 'Tue1', C: 'Thu1' });
  });
});

test('of exams that start together, one with a choice of rooms leaves the other its only room', async () => {
  const { roomsOf } = await scheduleSmall({
    sits: { a: 'A', b: 'A', c: 'B' },
    rooms: { Small: 2, Hall: 9 },
    rules: [
      { kind: 'same time', exams: ['A', 'B'] },
      { kind: 'only in rooms', exams: ['B'], rooms: ['Small'] },
    ],
  });
  expect([roomsOf('A'), roomsOf('B')]).toEqual([['Hall'], ['Small']]);
});

test('a same-time group that is one seat too large loses one exam, not all', async () => {
  const { at } = await scheduleSmall({
    sits: { a: 'A', b: 'B', c: 'C' },
    rooms: { Hall: 2 },
    rules: [{ kind: 'same time', exams: ['A', 'B', 'C'] }],
  });
  expect(Object.keys(at)).toEqual(['A', 'B']);
});

test('an exam with a room to itself shares it with its own candidates who need that kind of room', async () => {
  const { roomsOf } = await scheduleSmall({
    sits: { ann: 'A', bob: 'A' },
    students: { ann: { roomKind: 'computer' } },
    rooms: { Lab: [5, 'computer'] },
    rules: [
      { kind: 'only in rooms', exams: ['A'], rooms: ['Lab'] },
      { kind: 'room to themselves', exams: ['A'] },
    ],
  });
  expect(roomsOf('A')).toEqual(['Lab']);
});

test('an exam is split only when no one room holds it', async () => {
  const { roomsOf } = await scheduleSmall({
    sits: { a: 'A B', b: 'A B', c: 'A B', d: 'A' },
    rooms: { Big: 3, Small: 2 },
  });
  expect([roomsOf('A'), roomsOf('B')]).toEqual([['Big', 'Small'], ['Big']]);
});

test.each([
  [{ exams: { B: { minutes: 200 } } }, 'B lasts 3 h 20 min, and the longest period lasts 3 h.'],
  [
    { exams: { B: { minutes: 150 } }, rules: [only('B', 'Mon1')] },
    'B has no period of at least 2 h 30 min that keeps the rule "B is sat only in Mon1".',
  ],
  [{ rooms: { Box: 1 } }, 'B needs 2 seats, but there is 1 in Box.'],
  [
    { rules: [{ kind: 'same time', exams: ['A', 'B'] }] },
    'A and B must start at the same time, but 1 student sits both (ann).',
  ],
])(
  'an exam that cannot be placed is left out with its reason, and the rest is placed: %j',
  async (sketch, reason) => {
    const { at, unplaced, reasons } = await scheduleSmall({ sits: { ann: 'A B', bob: 'B' }, ...sketch });
    expect([Object.keys(at), unplaced, reasons]).toEqual([
      ['A'],
      [{ exam: 'B', outcome: 'proved impossible', cause: 0 }],
      [reason],
    ]);
  },
);

test('the whole sample is placed, whatever the order of its rows', async () => {
  const sample = sampleSeason();
  const { season, unplaced } = await schedule(sample, 30_000);
  const reversed = {
    ...sample,
    exams: sample.exams.toReversed(),
    enrolments: sample.enrolments.toReversed(),
  };
  expect(unplaced).toEqual([]);
  expect((await schedule(reversed, 30_000)).season.seats).toEqual(season.seats);
});

test('on random seasons with overlapping periods the checker finds no fault, and agrees with the live figures', async () => {
  const codes = [...'ABCDEFG'];
  const periods = [
    ...PERIODS,
    { name: 'Also', date: '2027-01-25', start: '09:00', minutes: 180 },
    { name: 'Overlap', date: '2027-01-26', start: '10:30', minutes: 150 },
  ];
  const some = (names, minLength = 1, maxLength = 3) => fc.shuffledSubarray(names, { minLength, maxLength });
  const table = (names, value) => fc.record(Object.fromEntries(names.map((name) => [name, value])));
  const rule = fc
    .tuple(
      fc.constantFrom(
        'same time',
        'different times',
        'in order',
        'only in periods',
        'only in rooms',
        'room to themselves',
        'room closed',
      ),
      some(codes, 2),
      some(['Hall', 'Side', 'Quiet']),
      some(periods.map(({ name }) => name)),
    )
    .map(([kind, exams, rooms, named]) => ({
      kind,
      exams: kind === 'room closed' ? [] : exams,
      rooms: ['only in rooms', 'room closed'].includes(kind) ? rooms : [],
      periods: ['only in periods', 'room closed'].includes(kind) ? named : [],
    }));
  const students = [...'stuvwxyz'];
  const sketch = fc.record({
    sits: table(
      students,
      some(codes).map((exams) => exams.join(' ')),
    ),
    students: table(
      students,
      fc.record({
        extraTimePercent: fc.constantFrom(0, 0, 25, 100),
        roomKind: fc.constantFrom('', '', '', 'quiet'),
      }),
    ),
    exams: table(codes, fc.record({ minutes: fc.constantFrom(60, 120, 180) })),
    rooms: fc.constantFrom(
      { Hall: 4, Side: 2, Quiet: [2, 'quiet'] },
      { Hall: 2, Side: 1, Quiet: [3, 'quiet'] },
    ),
    rules: fc.array(rule, { maxLength: 4 }),
    periods: fc.constant(periods),
  });
  await fc.assert(
    fc.asyncProperty(sketch, async (drawn) => {
      const { season, progress, unplaced } = await schedule(smallSeason(drawn), 300);
      const figures = spreadFigures(season);
      expect(5 * progress.sameDayPairs + progress.nextDayPairs).toBe(figures.strain);
      expect(unplaced).toHaveLength(unplacedExams(season).length);
    }),
    { seed: 1, numRuns: 150 },
  );
});
