import { expect, test } from 'vitest';
import { Random } from '../random.ts';
import { dsatur } from './dsatur.ts';
import { fewestColours } from './fewest.ts';
import { isColourable, isProper, mycielski, randomGraph } from './graphs.fixture.ts';
import { edgesOf, graphOfCliques } from './graphs.ts';
import { countColours, UNCOLOURED, verticesOf } from './task.ts';

const options = { budget: { iterations: 200_000 }, clock: () => 0, seed: 1 };

/** Six hidden classes, which DSATUR does not find. */
const planted = graphOfCliques(90, [
  [0, 1, 2, 3, 4, 5],
  ...edgesOf(randomGraph(90, new Random(5), 0.33)).filter(([a, b]) => a % 6 !== b % 6),
]);

test('the bounds meet at the number that brute force gives, with and without a limit', () => {
  const random = new Random(6);
  for (let trial = 0; trial < 80; trial++) {
    const graph = randomGraph(1 + random.below(7), random);
    const vertices = verticesOf(graph);
    const limits =
      trial % 2 ? [{ vertices, sizes: vertices.map(() => 1 + random.below(4)), capacities: [5] }] : [];
    const task = { graph, limits };
    const { colours, colourCount, lowerBound } = fewestColours(task, options);
    expect([isProper(task, colours), colours.includes(UNCOLOURED), lowerBound]).toEqual([
      true,
      false,
      colourCount,
    ]);
    expect(isColourable(task, colourCount - 1)).toBe(false);
  }
});

test('the exact search proves more than the clique does', () => {
  expect(fewestColours({ graph: mycielski(5) }, options)).toMatchObject({
    colourCount: 5,
    lowerBound: 5,
    clique: { length: 2 },
  });
});

test.each(['exact', 'eviction', 'edge-weights', 'tabu'] as const)(
  '%s alone finds hidden classes',
  (method) => {
    const task = { graph: planted };
    expect(countColours(dsatur(task))).toBeGreaterThan(6);
    const { colours, colourCount } = fewestColours(task, { ...options, method });
    expect([colourCount, isProper(task, colours), colours.includes(UNCOLOURED)]).toEqual([6, true, false]);
  },
);

test('a seed and an iteration budget give the same colouring every time', () => {
  const task = { graph: randomGraph(100, new Random(7), 0.5) };
  const run = (seed: number) => fewestColours(task, { ...options, budget: { iterations: 20_000 }, seed });
  expect(run(1)).toEqual(run(1));
  expect(run(1).colours).not.toEqual(run(2).colours);
});

test('it stops at a number that is enough', () => {
  const enough = countColours(dsatur({ graph: planted }));
  expect(fewestColours({ graph: planted }, { ...options, enough }).colourCount).toBe(enough);
});

test('no vertices need no colours', () => {
  expect(fewestColours({ graph: graphOfCliques(0, []) }, options)).toMatchObject({
    colourCount: 0,
    lowerBound: 0,
  });
});
