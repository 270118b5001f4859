// Counts each point by which a paper's period is rated below the best that is long enough for it.
import { ratingsFor } from '../../wishes/ratings.ts';
import { placedPapers } from '../papers.ts';
import type { Break, RuleCheck } from './rule-check.ts';

export const wishes: RuleCheck = (_, season) =>
  placedPapers(season).flatMap(({ name, codes, period, minutes }): Break[] => {
    const worths = new Map<string, number>();
    for (const code of codes) {
      for (const [rated, rating] of ratingsFor(season, code) ?? [])
        worths.set(rated, (worths.get(rated) ?? 0) + rating);
    }
    const worth = worths.get(period.name) ?? 0;
    const best = season.periods.reduce(
      (most, other) => (other.minutes < minutes ? most : Math.max(most, worths.get(other.name) ?? 0)),
      worth,
    );
    const finding = `${name} is in ${period.name}, which is rated ${worth} where its best is ${best}`;
    return best > worth
      ? [{ times: best - worth, describe: () => ({ exams: codes, period: period.name, finding }) }]
      : [];
  });
