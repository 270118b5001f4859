// Ways to keep a result, so that it is worked out only once.

/** Works it out when it is first asked for. */
export function lazy<Result>(compute: () => Result): () => Result {
  let known: { result: Result } | undefined;
  return () => (known ??= { result: compute() }).result;
}

/** Keeps each result for as long as its argument lives. The argument must never change. */
export function memoised<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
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
