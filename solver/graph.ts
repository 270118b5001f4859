import type { Cohort } from './problem.ts';

/** Who shares students with whom. Vertex `v`'s edges are those from `starts[v]` up to `starts[v + 1]`. */
export interface Graph {
  vertexCount: number;
  starts: Int32Array;
  /** Ascending within each vertex. */
  neighbours: Int32Array;
  /** The students that the two ends share. */
  shared: Int32Array;
}

/** `vertexOf` may merge exams, or leave one out with a negative number. */
export function conflictGraph(
  vertexCount: number,
  cohorts: readonly Cohort[],
  vertexOf: (exam: number) => number = (exam) => exam,
): Graph {
  const cohortsOf = Array.from({ length: vertexCount }, (): Cohort[] => []);
  for (const { exams, size } of cohorts) {
    const merged = { exams: exams.map(vertexOf).filter((vertex) => vertex >= 0), size };
    for (const vertex of merged.exams) cohortsOf[vertex].push(merged);
  }

  const starts = new Int32Array(vertexCount + 1);
  const neighbours: number[] = [];
  const shared: number[] = [];
  const tally = new Int32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const met: number[] = [];
    for (const { exams, size } of cohortsOf[vertex]) {
      for (const other of exams) {
        if (other === vertex) continue;
        if (tally[other] === 0) met.push(other);
        tally[other] += size;
      }
    }
    for (const other of new Int32Array(met).sort()) {
      neighbours.push(other);
      shared.push(tally[other]);
      tally[other] = 0;
    }
    starts[vertex + 1] = neighbours.length;
  }
  return { vertexCount, starts, neighbours: new Int32Array(neighbours), shared: new Int32Array(shared) };
}

export function degree({ starts }: Graph, vertex: number): number {
  return starts[vertex + 1] - starts[vertex];
}

export function neighboursOf({ starts, neighbours }: Graph, vertex: number): Int32Array {
  return neighbours.subarray(starts[vertex], starts[vertex + 1]);
}

/** The edge from one vertex to another, or -1. */
export function findEdge({ starts, neighbours }: Graph, from: number, to: number): number {
  let low = starts[from];
  let high = starts[from + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (neighbours[middle] < to) low = middle + 1;
    else high = middle;
  }
  return low < starts[from + 1] && neighbours[low] === to ? low : -1;
}

/** For each edge, the same edge as its other end lists it. */
export function reverseEdges({ starts, neighbours }: Graph): Int32Array {
  const next = starts.slice();
  return neighbours.map((neighbour) => next[neighbour]++);
}

/** How many 32-bit words a set of vertices takes. */
export function wordsFor(vertexCount: number): number {
  return (vertexCount + 31) >> 5;
}

/** Each vertex's neighbours as a bit set, one after another. */
export function adjacencyBits(graph: Graph): Int32Array {
  const words = wordsFor(graph.vertexCount);
  const bits = new Int32Array(graph.vertexCount * words);
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    for (const neighbour of neighboursOf(graph, vertex))
      bits[vertex * words + (neighbour >> 5)] |= 1 << neighbour;
  }
  return bits;
}
