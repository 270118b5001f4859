// What the colouring methods are asked. Vertices are exams, and colours, counted from 0, are periods.
import { degree, type Graph } from '../graph.ts';

/** Stands where a colour would, for a vertex that has none. */
export const UNCOLOURED = -1;

/** An edge of the hypergraph: vertices that compete for something, such as the seats of one kind. */
export interface Limit {
  /** Each at most once. */
  vertices: readonly number[];
  /** How much each of them takes. */
  sizes: readonly number[];
  /** How much each colour has. The last entry also stands for every later colour. */
  capacities: readonly number[];
}

export interface ColouringTask {
  graph: Graph;
  limits?: readonly Limit[];
  /** A clique, outside every limit, whose first vertex must take colour 0, its second colour 1, and so on. */
  anchors?: readonly number[];
}

export function capacityOf({ capacities }: Limit, colour: number): number {
  return capacities[Math.min(colour, capacities.length - 1)];
}

/** From this colour on, one unused colour is as good as another. */
export function firstPlainColour({ limits = [], anchors = [] }: ColouringTask): number {
  return limits.reduce(
    (first, { capacities }) =>
      Math.max(first, capacities.findLastIndex((capacity) => capacity !== capacities.at(-1)) + 1),
    anchors.length,
  );
}

/** One more than the highest colour. */
export function countColours(colours: Int32Array): number {
  return colours.reduce((count, colour) => Math.max(count, colour + 1), 0);
}

export function verticesOf({ vertexCount }: Graph): number[] {
  return Array.from({ length: vertexCount }, (_, vertex) => vertex);
}

export function byFallingDegree(graph: Graph): number[] {
  return verticesOf(graph).sort((a, b) => degree(graph, b) - degree(graph, a));
}
