// The search and the checker share no code, so here each is the other's test.
import { expect, test } from 'vitest';
import { rulesInForce, rulesOfKind } from '../rules/in-force.ts';
import { isMust, RULE_KINDS } from '../rules/rule.ts';
import { requireSoundRule } from '../rules/shapes.ts';
import { costOfBreak, SPLIT_COST } from '../schedule/costs.ts';
import type { Season } from '../season/model.ts';
import { namesIn } from '../season/rows.ts';
import { countBreaks } from './breaks.ts';
import { checkTimetable } from './check-timetable.ts';
import { placedPapers } from './papers.ts';
import { randomSeason } from './random-season.fixture.ts';
import { scheduled } from './scheduled.fixture.ts';

const SEEDS = Array.from({ length: 200 }, (_, seed) => seed);
/** A crowded season cannot keep its preferences, and so has costs to compare. */
const seasonFor = (seed: number) => randomSeason(seed, { periods: seed % 2 ? 10 : 7, rules: 8 });

/** The rooms after the first, for each paper's candidates of each room kind. Nobody who sits alone is a split. */
function splitsOf(season: Season): number {
  return placedPapers(season).reduce((sum, { exams }) => {
    const seated = exams
      .flatMap(({ sittings }) => sittings)
      .filter(({ room, student }) => room !== null && !student.isAlone);
    const uses = new Set(seated.map(({ student, room }) => `${student.roomKind} ${room}`));
    return sum + uses.size - new Set(seated.map(({ student }) => student.roomKind)).size;
  }, 0);
}

test('the random seasons have sound rules of every kind', () => {
  const seasons = SEEDS.map(seasonFor);
  for (const season of seasons) for (const rule of season.rules) requireSoundRule(rule, namesIn(season));
  expect(new Set(seasons.flatMap(({ rules }) => rules.map(({ kind }) => kind)))).toEqual(new Set(RULE_KINDS));
});

test(
  'what the search returns passes the checker, and costs what its breaks cost',
  { timeout: 120_000 },
  async () => {
    const disagreements: string[] = [];
    for (const seed of SEEDS) {
      const { season, cost } = await scheduled(seasonFor(seed), 300);
      disagreements.push(...checkTimetable(season).map(({ message }) => `Seed ${seed}: ${message}`));
      // The search allows for an accepted clash whether or not it happens, so its cost is then an estimate.
      if (rulesOfKind(rulesInForce(season), 'accepted clash').length > 0) continue;
      const recount = rulesInForce(season)
        .filter((rule) => !isMust(rule))
        .reduce(
          (sum, rule) => sum + countBreaks(season, rule) * costOfBreak(rule),
          splitsOf(season) * SPLIT_COST,
        );
      if (cost !== recount)
        disagreements.push(`Seed ${seed}: the search says ${cost}, the checker ${recount}.`);
    }
    expect(disagreements).toEqual([]);
  },
);
