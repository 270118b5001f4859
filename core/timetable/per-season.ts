import { memoised } from '../collections.ts';
import type { Season } from '../season/model.ts';

/** A season never changes, so what is worked out from one can be kept for as long as it lives. */
export function perSeason<Result>(compute: (season: Season) => Result): (season: Season) => Result {
  return memoised(compute);
}

/** Keeps one result for each first input, until any of the others is a different object or value. */
export class LatestResults<Result> {
  readonly #latest = new WeakMap<object, { inputs: readonly unknown[]; result: Result }>();

  /** `compute` must depend on nothing but the inputs. */
  of(inputs: readonly [object, ...unknown[]], compute: () => Result): Result {
    const known = this.#latest.get(inputs[0]);
    if (known?.inputs.every((input, index) => input === inputs[index])) return known.result;
    const result = compute();
    this.#latest.set(inputs[0], { inputs, result });
    return result;
  }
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
