import type { Season } from '../season/model.ts';

/** A season never changes, so what is worked out from one can be kept for as long as it lives. */
export function perSeason<Result>(compute: (season: Season) => Result): (season: Season) => Result {
  const results = new WeakMap<Season, Result>();
  return (season) => {
    if (!results.has(season)) results.set(season, compute(season));
    return results.get(season)!;
  };
}
