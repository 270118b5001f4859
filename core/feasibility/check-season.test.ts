import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spreadFigures } from '../check/spread.ts';
import { RULE_KINDS } from '../rules/rule.ts';
import type { Season } from '../season/model.ts';
import { PERIODS, type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { timetablesOf } from './brute-force.fixture.ts';
import { rulesOutEach } from './cause.ts';
import { checkSeason, type Feasibility } from './check-season.ts';
import { explain } from './explain.ts';

const check = (season: Season): Feasibility =>
  Object.assign({}, ...checkSeason(season, { iterations: 1e5 }, () => 0));

test('a ring of five exams needs three colours, which no clique shows, and five when no two fit the room', () => {
  const sits = { a: 'A B', b: 'B C', c: 'C D', d: 'D E', e: 'E A' };
  const { lengths } = check(smallSeason({ sits, rooms: { Hall: 3 } }));
  expect(
    lengths.map(({ aim, necessary, achieved, available, outOfReach, proof }) => [
      aim,
      necessary,
      achieved,
      available,
      outOfReach,
      proof.by,
    ]),
  ).toEqual([
    ['no clashes', 3, 3, 4, false, 'search'],
    ['everyone seated', 5, 5, 4, true, 'search'],
    ['one a day', 3, 3, 3, false, 'search'],
    ['no consecutive days', 5, 5, 4, true, 'search'],
  ]);
});

test('same-time exams count as one, and seats are counted in all', () => {
  const { lengths } = check(
    smallSeason({
      sits: { a: 'A C', b: 'B D', c: 'C D', d: 'E', e: 'E' },
      rooms: { Hall: 2 },
      rules: [{ kind: 'same time', exams: ['A', 'B'] }],
    }),
  );
  expect(lengths[0]).toMatchObject({ necessary: 3, proof: { by: 'clique', exams: ['A', 'B', 'C', 'D'] } });
  expect(lengths[1]).toMatchObject({
    necessary: 4,
    achieved: 4,
    proof: { seats: { needed: 8, perPeriod: 2 } },
  });
});

test('a student who fills the season cannot avoid its closest periods', () => {
  const { unavoidable } = check(smallSeason({ sits: { ann: 'A B C D', bob: 'A B C D' } }));
  expect(unavoidable).toMatchObject({
    sameDayPairs: { least: 2 },
    nextDayPairs: { least: 4 },
    closePairs: { least: 6 },
    strain: { least: 14, pieces: [{ exams: ['A', 'B', 'C', 'D'], least: 14 }] },
  });
});

function sketches(rooms: Sketch['rooms'][], studentCount: number, mostExams: number): fc.Arbitrary<Sketch> {
  const codes = [...'ABCD'];
  const students = [...'stuvw'].slice(0, studentCount);
  const some = (names: string[], minLength = 1, maxLength = 2) =>
    fc.shuffledSubarray(names, { minLength, maxLength });
  const table = <Value>(names: string[], value: fc.Arbitrary<Value>) =>
    fc.record(Object.fromEntries(names.map((name) => [name, value])));
  const kinds = RULE_KINDS.filter((kind) => rooms[0] || !kind.includes('room'));
  const rule = fc
    .tuple(
      fc.constantFrom(...kinds),
      some(codes, 2, 3),
      some(['Hall', 'Side']),
      some(PERIODS.map(({ name }) => name)),
    )
    .map(([kind, exams, named, periods]) => ({
      kind,
      exams: kind === 'room closed' ? [] : exams,
      rooms: kind === 'only in rooms' || kind === 'room closed' ? named : [],
      periods: kind === 'only in periods' || kind === 'room closed' ? periods : [],
    }));
  return fc.record({
    sits: table(
      students,
      some(codes, 1, mostExams).map((exams) => exams.join(' ')),
    ),
    students: table(
      students,
      fc.record({
        extraTimePercent: fc.constantFrom(0, 0, 50),
        roomKind: fc.constantFrom('', '', '', '', '', '', '', 'quiet'),
      }),
    ),
    exams: table(codes, fc.record({ minutes: fc.constantFrom(120, 120, 120, 180) })),
    rooms: fc.constantFrom(...rooms),
    rules: fc.array(rule, { maxLength: 3 }),
    periods: fc.constantFrom(PERIODS, [...PERIODS, { ...PERIODS[0], name: 'Also', minutes: 180 }]),
  });
}

test.each([
  ['without rooms', sketches([undefined], 4, 3), 150],
  [
    'with rooms',
    sketches(
      [
        { Hall: 2, Side: 1 },
        { Hall: 2, Side: [1, 'quiet'] },
      ],
      4,
      2,
    ),
    150,
  ],
])('brute force confirms every claim about random seasons %s', { timeout: 60_000 }, (_, sketch, numRuns) => {
  const tally = { possible: 0, proved: 0, missed: 0 };
  for (const season of fc.sample(sketch, { seed: 1, numRuns }).map(smallSeason)) {
    const { diagnosis, lengths, unavoidable } = check(season);
    for (const cause of diagnosis.causes)
      for (const exams of rulesOutEach(cause) ? cause.exams.map((exam) => [exam]) : [cause.exams])
        expect(timetablesOf(season, exams).next().done, explain(cause).message).toBe(true);
    if (!unavoidable) {
      tally.proved++;
      continue;
    }

    let isPossible = false;
    for (const timetable of timetablesOf(season, [...new Set(season.enrolments.map(({ exam }) => exam))])) {
      isPossible = true;
      const { sameDayPairs, nextDayPairs, strain } = spreadFigures(timetable);
      expect(sameDayPairs.length).toBeGreaterThanOrEqual(unavoidable.sameDayPairs.least);
      expect(nextDayPairs.length).toBeGreaterThanOrEqual(unavoidable.nextDayPairs.least);
      expect(sameDayPairs.length + nextDayPairs.length).toBeGreaterThanOrEqual(unavoidable.closePairs.least);
      expect(strain).toBeGreaterThanOrEqual(unavoidable.strain.least);
      const met = {
        'no clashes': true,
        'everyone seated': true,
        'one a day': sameDayPairs.length === 0,
        'no consecutive days': strain === 0,
      };
      expect(lengths.filter(({ aim, outOfReach }) => outOfReach && met[aim])).toEqual([]);
      // Seating is slow, and one timetable is enough to show that the season is possible.
      if (season.rooms.length > 0) break;
    }
    tally[isPossible ? 'possible' : 'missed']++;
  }
  expect(Math.min(tally.possible, tally.proved)).toBeGreaterThan(numRuns / 4);
  expect(tally.missed).toBeLessThan(tally.proved / 10);
});
