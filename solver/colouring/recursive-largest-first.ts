// Leighton's construction: fill one colour at a time, so as to leave few edges among the rest.
import { degree, neighboursOf } from '../graph.ts';
import { PartialColouring } from './partial-colouring.ts';
import { type ColouringTask, UNCOLOURED, verticesOf } from './task.ts';

export function recursiveLargestFirst(task: ColouringTask): Int32Array {
  const { graph, anchors = [] } = task;
  const partial = new PartialColouring(task);
  const uncolouredDegrees = Int32Array.from(verticesOf(graph), (vertex) => degree(graph, vertex));
  for (const anchor of anchors)
    for (const neighbour of neighboursOf(graph, anchor)) uncolouredDegrees[neighbour]--;

  let waiting = verticesOf(graph);
  for (let colour = 0; ; colour++) {
    waiting = waiting.filter((vertex) => partial.colours[vertex] === UNCOLOURED);
    if (colour === partial.openColours) {
      if (!waiting.some((vertex) => partial.fitsLaterColour(vertex))) return partial.colours;
      partial.open();
    }
    fillColour(partial, colour, waiting, uncolouredDegrees);
  }
}

function fillColour(
  partial: PartialColouring,
  colour: number,
  waiting: number[],
  uncolouredDegrees: Int32Array,
): void {
  const { starts, neighbours, vertexCount } = partial.task.graph;
  const shutOutNeighbours = new Int32Array(vertexCount);
  const addToNeighbours = (counts: Int32Array, vertex: number, change: number): void => {
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) counts[neighbours[edge]] += change;
  };
  const stillAllowed = (vertices: number[]): number[] => {
    const allowed: number[] = [];
    for (const vertex of vertices) {
      if (partial.colours[vertex] !== UNCOLOURED) continue;
      if (partial.allows(vertex, colour)) allowed.push(vertex);
      else addToNeighbours(shutOutNeighbours, vertex, 1);
    }
    return allowed;
  };
  // The first vertex has the most neighbours. Later ones share theirs with the colour, and shut out few more.
  const largest = (a: number, b: number): number => (uncolouredDegrees[b] > uncolouredDegrees[a] ? b : a);
  const closest = (a: number, b: number): number =>
    (shutOutNeighbours[b] - shutOutNeighbours[a] || uncolouredDegrees[a] - uncolouredDegrees[b]) > 0 ? b : a;

  for (let allowed = stillAllowed(waiting); allowed.length > 0; allowed = stillAllowed(allowed)) {
    const vertex = allowed.reduce(partial.classSizes[colour] === 0 ? largest : closest);
    partial.assign(vertex, colour);
    addToNeighbours(uncolouredDegrees, vertex, -1);
  }
}
