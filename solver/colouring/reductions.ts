// Turns a registrar's conditions into plain colouring.
import type { Graph } from '../graph.ts';
import { edgesOf, graphOfCliques } from './graphs.ts';
import { verticesOf } from './task.ts';

/**
 * Adds a vertex for each period, after the exams. They are joined to each other, and to each exam that may
 * not use them; a pinned exam is joined to all but one. They are the anchors, so colour `p` is period `p`.
 */
export function withPeriodVertices(
  graph: Graph,
  periodCount: number,
  mayUse: (vertex: number, period: number) => boolean,
): { graph: Graph; anchors: number[] } {
  const anchors = Array.from({ length: periodCount }, (_, period) => graph.vertexCount + period);
  const refusals = verticesOf(graph).flatMap((vertex) =>
    anchors.filter((_, period) => !mayUse(vertex, period)).map((anchor) => [vertex, anchor]),
  );
  return {
    graph: graphOfCliques(graph.vertexCount + periodCount, [...edgesOf(graph), anchors, ...refusals]),
    anchors,
  };
}
