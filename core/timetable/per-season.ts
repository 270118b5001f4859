import { LatestResults, memoised } from '../caches.ts';
import type { Season } from '../season/model.ts';

/** A season never changes, so what is worked out from one can be kept for as long as it lives. */
export function perSeason<Result>(compute: (season: Season) => Result): (season: Season) => Result {
  return memoised(compute);
}

/** For what depends on only some tables, and so outlives a move on the board. `compute` must read no others. */
export function perTables<Result>(
  [first, ...others]: readonly (keyof Season)[],
  compute: (season: Season) => Result,
): (season: Season) => Result {
  const results = new LatestResults<Result>();
  return perSeason((season) =>
    results.of([season[first], ...others.map((table) => season[table])], () => compute(season)),
  );
}
