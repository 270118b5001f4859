// Makes graphs from edges and from other graphs.
import { conflictGraph, type Graph, neighboursOf } from '../graph.ts';

/** Joins every two vertices of each set. A plain edge is a set of two. */
export function graphOfCliques(vertexCount: number, cliques: readonly number[][]): Graph {
  return conflictGraph(
    vertexCount,
    cliques.map((exams) => ({ exams, size: 1 })),
  );
}

/** Each edge once, lower end first. */
export function edgesOf(graph: Graph): number[][] {
  const edges: number[][] = [];
  for (let vertex = 0; vertex < graph.vertexCount; vertex++)
    for (const neighbour of neighboursOf(graph, vertex))
      if (vertex < neighbour) edges.push([vertex, neighbour]);
  return edges;
}

/** The graph among some vertices, given in ascending order. Each is numbered by its place in the list. */
export function subgraph(graph: Graph, vertices: readonly number[]): Graph {
  const placeOf = new Int32Array(graph.vertexCount).fill(-1);
  vertices.forEach((vertex, place) => (placeOf[vertex] = place));
  const starts = new Int32Array(vertices.length + 1);
  const neighbours: number[] = [];
  const shared: number[] = [];
  vertices.forEach((vertex, place) => {
    for (let edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
      if (placeOf[graph.neighbours[edge]] < 0) continue;
      neighbours.push(placeOf[graph.neighbours[edge]]);
      shared.push(graph.shared[edge]);
    }
    starts[place + 1] = neighbours.length;
  });
  return {
    vertexCount: vertices.length,
    starts,
    neighbours: Int32Array.from(neighbours),
    shared: Int32Array.from(shared),
  };
}
