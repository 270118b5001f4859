import type { Season } from '../season/model.ts';

/** A season never changes, so what is worked out from one can be kept for as long as it lives. */
export function perSeason<Result>(compute: (season: Season) => Result): (season: Season) => Result {
  const results = new WeakMap<Season, Result>();
  return (season) => {
    if (!results.has(season)) results.set(season, compute(season));
    return results.get(season)!;
  };
}

/**
 * For what depends on only some tables, and so outlives a move on the board. `compute` must read no
 * others. One result is kept for each version of the first table.
 */
export function perTables<Result>(
  tables: readonly (keyof Season)[],
  compute: (season: Season) => Result,
): (season: Season) => Result {
  const latest = new WeakMap<object, { inputs: object[]; result: Result }>();
  return perSeason((season) => {
    const inputs = tables.map((table) => season[table]);
    const known = latest.get(inputs[0]);
    if (known?.inputs.every((table, index) => table === inputs[index])) return known.result;
    const result = compute(season);
    latest.set(inputs[0], { inputs, result });
    return result;
  });
}
