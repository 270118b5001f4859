import { expect, test } from 'vitest';
import { findEdge } from '../graph.ts';
import { Random } from '../random.ts';
import { largestClique } from './clique.ts';
import { decompose } from './decompose.ts';
import { colourExactly } from './exact.ts';
import { effortOf, isColourable, isProper, mycielski, randomGraph, randomTask } from './graphs.fixture.ts';
import { graphOfCliques } from './graphs.ts';
import { withPeriodVertices } from './reductions.ts';
import { countColours, UNCOLOURED, verticesOf } from './task.ts';

test('the exact colourer agrees with brute force, and its cores are impossible by themselves', () => {
  const random = new Random(1);
  const seen = { coloured: 0, impossible: 0, unknown: 0 };
  for (let trial = 0; trial < 600; trial++) {
    const colourCount = 1 + random.below(4);
    const task = randomTask(colourCount, random);
    const verdict = colourExactly(task, colourCount, effortOf());
    seen[verdict.outcome]++;
    expect(verdict.outcome).toBe(isColourable(task, colourCount) ? 'coloured' : 'impossible');
    if (verdict.outcome === 'impossible') expect(isColourable(task, colourCount, verdict.core)).toBe(false);
    if (verdict.outcome === 'coloured') {
      expect(isProper(task, verdict.colours)).toBe(true);
      expect(verdict.colours).not.toContain(UNCOLOURED);
      expect(countColours(verdict.colours)).toBeLessThanOrEqual(colourCount);
    }
  }
  expect(Math.min(seen.coloured, seen.impossible)).toBeGreaterThan(150);
});

test('the largest clique agrees with a trial of every clique', () => {
  const random = new Random(2);
  for (let trial = 0; trial < 100; trial++) {
    const graph = trial < 97 ? randomGraph(random.below(14), random) : randomGraph(90, random, 0.5);
    const largestAmong = (vertices: number[]): number =>
      Math.max(
        0,
        ...vertices.map((a) => 1 + largestAmong(vertices.filter((b) => b > a && findEdge(graph, a, b) >= 0))),
      );
    const { vertices, isLargest } = largestClique(graph, effortOf());
    expect([vertices.length, isLargest]).toEqual([largestAmong(verticesOf(graph)), true]);
    expect(largestAmong(vertices)).toBe(vertices.length);
  }
});

test('a spent budget is never taken for a proof', () => {
  const graph = mycielski(5);
  expect(colourExactly({ graph }, 4, effortOf(20))).toEqual({ outcome: 'unknown' });
  expect(colourExactly({ graph }, 4, effortOf()).outcome).toBe('impossible');
  expect(largestClique(graph, effortOf(0))).toMatchObject({ vertices: { length: 2 }, isLargest: false });
});

test('a tail is peeled, components are split, and only the odd ring is blamed', () => {
  const ring = (vertices: number[]): number[][] =>
    vertices.map((vertex, at) => [vertex, vertices[(at + 1) % vertices.length]]);
  const graph = graphOfCliques(11, [...ring([0, 1, 2, 3, 4]), ...ring([5, 6, 7, 8]), [4, 9], [9, 10]]);
  expect(decompose({ graph }, 2)).toEqual({
    components: [
      [5, 6, 7, 8],
      [0, 1, 2, 3, 4],
    ],
    peeled: [9, 10],
  });
  expect(colourExactly({ graph }, 2, effortOf())).toEqual({ outcome: 'impossible', core: [0, 1, 2, 3, 4] });
});

test('a search 8,000 vertices deep does not overflow the stack', () => {
  const graph = graphOfCliques(
    8000,
    Array.from({ length: 8000 }, (_, vertex) => [vertex, (vertex + 1) % 8000]),
  );
  expect(colourExactly({ graph }, 2, effortOf()).outcome).toBe('coloured');
});

test('period vertices keep pins and unavailability', () => {
  const triangle = graphOfCliques(3, [[0, 1, 2]]);
  const colour = (allowed: number[][]) =>
    colourExactly(
      withPeriodVertices(triangle, 3, (exam, period) => allowed[exam].includes(period)),
      3,
      effortOf(),
    );
  expect(colour([[2], [1, 2], [0, 1, 2]])).toEqual({
    outcome: 'coloured',
    colours: Int32Array.of(2, 1, 0, 0, 1, 2),
  });
  expect(colour([[2], [0, 1, 2], [2]])).toEqual({ outcome: 'impossible', core: [0, 2] });
});

test('clashing courses of two and three papers need five periods', () => {
  const [first, second, unrelated] = [
    [0, 1],
    [2, 3, 4],
    [5, 6, 7, 8],
  ];
  const graph = graphOfCliques(9, [[...first, ...second], unrelated]);
  expect(colourExactly({ graph }, 4, effortOf())).toEqual({ outcome: 'impossible', core: [0, 1, 2, 3, 4] });
  expect(colourExactly({ graph }, 5, effortOf()).outcome).toBe('coloured');
});
