import { expect, test } from 'vitest';
import { Random } from '../random.ts';
import { dsatur, dsaturWithInterchange } from './dsatur.ts';
import { isProper, randomGraph, randomTask } from './graphs.fixture.ts';
import { graphOfCliques } from './graphs.ts';
import { CONSTRUCTIONS } from './methods.ts';
import { recursiveLargestFirst } from './recursive-largest-first.ts';
import { countColours, UNCOLOURED, verticesOf } from './task.ts';
import { welshPowell } from './welsh-powell.ts';

test.each(Object.entries(CONSTRUCTIONS))('%s keeps edges, anchors and limits', (_, construct) => {
  const random = new Random(3);
  for (let trial = 0; trial < 300; trial++) {
    const task = randomTask(1 + random.below(4), random);
    expect(isProper(task, construct(task))).toBe(true);
  }
  for (let trial = 0; trial < 20; trial++) {
    const graph = randomGraph(40, random, 0.3);
    const vertices = verticesOf(graph);
    const task = {
      graph,
      limits: [{ vertices, sizes: vertices.map(() => 1 + random.below(5)), capacities: [20] }],
    };
    const colours = construct(task);
    expect([isProper(task, colours), colours.includes(UNCOLOURED)]).toEqual([true, false]);
  }
});

test.each(Object.entries(CONSTRUCTIONS))(
  '%s finds the one colour with room, or gives none',
  (_, construct) => {
    const limits = [{ vertices: [0, 1, 2], sizes: [8, 2, 10], capacities: [2, 2, 9, 2] }];
    expect([...construct({ graph: graphOfCliques(3, []), limits })]).toEqual([2, 0, UNCOLOURED]);
  },
);

test('a crown misleads largest degree first, but not DSATUR or recursive largest first', () => {
  const sides = [0, 1, 2, 3];
  const graph = graphOfCliques(
    8,
    sides.flatMap((a) => sides.filter((b) => b !== a).map((b) => [2 * a, 2 * b + 1])),
  );
  expect(
    [welshPowell, dsatur, recursiveLargestFirst].map((construct) => countColours(construct({ graph }))),
  ).toEqual([4, 2, 2]);
});

test('interchange saves colours on the whole', () => {
  const random = new Random(4);
  const graphs = Array.from({ length: 20 }, () => randomGraph(60, random, 0.5));
  const total = (construct: typeof dsatur): number =>
    graphs.reduce((sum, graph) => sum + countColours(construct({ graph })), 0);
  expect(total(dsaturWithInterchange)).toBeLessThan(total(dsatur));
});
