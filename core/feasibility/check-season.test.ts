import { expect, test } from 'vitest';
import { randomSeason, type SeasonSize } from '../check/random-season.fixture.ts';
import { spreadFigures } from '../check/spread.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Season } from '../season/model.ts';
import { type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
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

test('a pin is honoured and named, also when it is at fault by itself', () => {
  const explained = (sketch: Sketch) => check(smallSeason(sketch)).diagnosis.causes.map(explain);
  const sketch: Sketch = {
    sits: { ann: 'A B' },
    rules: [{ kind: 'in order', exams: ['A', 'B'] }],
    placed: { A: 'Thu1', B: 'Mon1' },
  };
  expect(explained(sketch)).toEqual([]);
  expect(explained({ ...sketch, pinned: ['A'] })).toMatchObject([
    {
      message: expect.stringMatching(/^The order A before B .* A is pinned to Thu1\.$/),
      cure: expect.stringMatching(/Or unpin A\.$/),
    },
  ]);
  expect(explained({ ...sketch, pinned: ['A', 'B'] })).toEqual([
    {
      message:
        'B does not start after A, against the rule "A is sat before B." A is pinned to Thu1 and B to Mon1.',
      cure: 'Move A or B, or change the rule. Or unpin A or B.',
    },
  ]);
});

/** One in four has a pin. */
function tinySeason(seed: number, size: Partial<SeasonSize>): Season {
  const season = randomSeason(seed, { students: 4, exams: 4, periods: 4 + (seed % 3), rules: 6, ...size });
  const [exam] = candidatesByExam(season).keys();
  if (seed % 4 > 0 || !exam) return season;
  const period = season.periods[(seed / 4) % 4].name;
  const codes = codesOfPaper(season, exam).filter((code) => candidatesByExam(season).has(code));
  return { ...season, pins: [{ exam }], placements: codes.map((code) => ({ exam: code, period })) };
}

test.each<[string, Partial<SeasonSize>, number]>([
  ['without rooms', { rooms: 0 }, 200],
  ['with rooms', { rooms: 3, exams: 3 }, 150],
  [
    'with accepted clashes',
    {
      rooms: 0,
      kinds: [
        'accepted clash',
        'accepted clash',
        'same time',
        'fixed date',
        'students unavailable',
        'not same day',
      ],
    },
    100,
  ],
])('brute force confirms every claim about random seasons %s', { timeout: 120_000 }, (_, size, numRuns) => {
  const tally = { possible: 0, proved: 0, missed: 0 };
  for (let seed = 0; seed < numRuns; seed++) {
    const season = tinySeason(seed, size);
    if (candidatesByExam(season).size === 0) continue;
    const { diagnosis, lengths, unavoidable } = check(season);
    for (const cause of diagnosis.causes)
      for (const exams of rulesOutEach(cause) ? cause.exams.map((exam) => [exam]) : [cause.exams])
        expect(timetablesOf(season, exams).next().done, `Seed ${seed}: ${explain(cause).message}`).toBe(true);
    if (!unavoidable) {
      tally.proved++;
      continue;
    }

    let isPossible = false;
    for (const timetable of timetablesOf(season, [...candidatesByExam(season).keys()])) {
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
