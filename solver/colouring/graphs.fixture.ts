import { type Graph, neighboursOf } from '../graph.ts';
import type { Random } from '../random.ts';
import { Effort } from '../search/effort.ts';
import { graphOfCliques } from './graphs.ts';
import { withPeriodVertices } from './reductions.ts';
import { capacityOf, type ColouringTask, UNCOLOURED, verticesOf } from './task.ts';

export const effortOf = (iterations = 1e6): Effort => new Effort({ iterations }, () => 0);

export function randomGraph(vertexCount: number, random: Random, density = random.fraction()): Graph {
  const edges: number[][] = [];
  for (let a = 0; a < vertexCount; a++)
    for (let b = 0; b < a; b++) if (random.fraction() < density) edges.push([a, b]);
  return graphOfCliques(vertexCount, edges);
}

/** Up to eight exams, often with limits, and often with periods that some may not use. */
export function randomTask(periodCount: number, random: Random): ColouringTask {
  const graph = randomGraph(1 + random.below(8), random);
  const limits = Array.from({ length: random.below(3) }, () => {
    const vertices = verticesOf(graph).filter(() => random.fraction() < 0.6);
    return {
      vertices,
      sizes: vertices.map(() => 1 + random.below(4)),
      capacities: Array.from({ length: 1 + random.below(periodCount) }, () => 2 + random.below(5)),
    };
  });
  return random.below(2) === 0
    ? { graph, limits }
    : { ...withPeriodVertices(graph, periodCount, () => random.fraction() < 0.75), limits };
}

/** Each step keeps the graph free of triangles and makes it need one more colour. */
export function mycielski(chromaticNumber: number): Graph {
  let edges = [[0, 1]];
  let count = 2;
  for (let colours = 2; colours < chromaticNumber; colours++, count = 2 * count + 1) {
    const spokes = Array.from({ length: count }, (_, vertex) => [count + vertex, 2 * count]);
    edges = [
      ...edges.flatMap(([a, b]) => [
        [a, b],
        [a, count + b],
        [count + a, b],
      ]),
      ...spokes,
    ];
  }
  return graphOfCliques(count, edges);
}

/** Whether the vertices that have a colour break no rule. */
export function isProper({ graph, limits = [], anchors = [] }: ColouringTask, colours: Int32Array): boolean {
  const fits = (colour: number, vertex: number): boolean =>
    neighboursOf(graph, vertex).every((neighbour) => colours[neighbour] !== colour) &&
    limits.every(
      (limit) =>
        limit.vertices.reduce(
          (sum, member, at) => sum + (colours[member] === colour ? limit.sizes[at] : 0),
          0,
        ) <= capacityOf(limit, colour),
    );
  return (
    anchors.every((anchor, colour) => colours[anchor] === colour) &&
    colours.every((colour, vertex) => colour === UNCOLOURED || fits(colour, vertex))
  );
}

/** Tries every colour for each of the vertices in turn. */
export function isColourable(
  task: ColouringTask,
  colourCount: number,
  vertices = verticesOf(task.graph),
): boolean {
  const colours = new Int32Array(task.graph.vertexCount).fill(UNCOLOURED);
  task.anchors?.forEach((anchor, colour) => (colours[anchor] = colour));
  const extend = ([vertex, ...rest]: number[]): boolean => {
    if (vertex === undefined) return true;
    for (let colour = 0; colour < colourCount; colour++) {
      colours[vertex] = colour;
      if (isProper(task, colours) && extend(rest)) return true;
    }
    colours[vertex] = UNCOLOURED;
    return false;
  };
  return extend(vertices.filter((vertex) => colours[vertex] === UNCOLOURED));
}
