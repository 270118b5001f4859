import { expect, test } from 'vitest';
import { Random } from '../random.ts';
import { maxWeightMatching, UNMATCHED } from './max-weight.ts';

/** A row for each left vertex, with null where there is no edge. */
type Table = (number | null)[][];

function match(table: Table, rights: number): number[] {
  const [starts, targets, weights]: number[][] = [[0], [], []];
  for (const row of table) {
    row.forEach((weight, right) => {
      if (weight === null) return;
      targets.push(right);
      weights.push(weight);
    });
    starts.push(targets.length);
  }
  return [...maxWeightMatching({ rights, starts, targets, weights })];
}

function heaviest([row, ...rest]: Table, taken = 0): number {
  if (!row) return 0;
  const options = row.map((weight, right) =>
    weight === null || taken & (1 << right) ? 0 : weight + heaviest(rest, taken | (1 << right)),
  );
  return Math.max(heaviest(rest, taken), ...options);
}

test('gives up the heaviest edge for two that weigh more together, and only then', () => {
  const table = (heavy: number) => [
    [heavy, 4],
    [4, null],
  ];
  expect(match(table(7), 2)).toEqual([1, 0]);
  expect(match(table(9), 2)).toEqual([0, UNMATCHED]);
});

test('leaves a vertex unmatched when it has no edge worth taking', () => {
  expect(match([[null], [-1], [0]], 1)).toEqual([UNMATCHED, UNMATCHED, UNMATCHED]);
  expect(match([], 3)).toEqual([]);
});

test('weighs as much as the best of all matchings', () => {
  const random = new Random(1);
  for (let trial = 0; trial < 1500; trial++) {
    const [rights, density, range] = [random.below(7), random.fraction(), [4, 30, 1e6][trial % 3]];
    const table = Array.from({ length: random.below(7) }, () =>
      Array.from({ length: rights }, () => (random.fraction() < density ? random.below(range) - 1 : null)),
    );
    const pairs = match(table, rights).flatMap((right, left) =>
      right === UNMATCHED ? [] : [{ right, weight: table[left][right] ?? NaN }],
    );
    expect(new Set(pairs.map(({ right }) => right)).size).toBe(pairs.length);
    expect(pairs.reduce((sum, { weight }) => sum + weight, 0)).toBe(heaviest(table));
  }
});
