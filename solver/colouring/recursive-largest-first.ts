// Leighton's construction: fill one colour at a time, so as to leave few edges among the rest.
import { degree, neighboursOf } from '../graph.ts';
import { PartialColouring } from './partial-colouring.ts';
import { type ColouringTask, UNCOLOURED, verticesOf } from './task.ts';
import { VertexQueue } from './vertex-queue.ts';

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
  // Only a neighbour of the colour loses an uncoloured neighbour, so this order holds for those still allowed.
  const allowed = waiting
    .filter((vertex) => partial.allows(vertex, colour))
    .sort((a, b) => uncolouredDegrees[a] - uncolouredDegrees[b]);
  const shutOutNeighbours = new Int32Array(vertexCount);
  const queue = new VertexQueue(allowed, shutOutNeighbours);
  const shutOut = (vertex: number): void => {
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
      if (!queue.has(neighbours[edge])) continue;
      shutOutNeighbours[neighbours[edge]]++;
      queue.touch(neighbours[edge]);
    }
  };
  for (const vertex of waiting) if (!queue.has(vertex)) shutOut(vertex);
  partial.onSaturation = (vertex) => {
    if (!queue.has(vertex)) return;
    queue.delete(vertex);
    shutOut(vertex);
  };
  const assign = (vertex: number): void => {
    partial.assign(vertex, colour);
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) uncolouredDegrees[neighbours[edge]]--;
  };

  // The first vertex has the most neighbours. Later ones share theirs with the colour, and shut out few more.
  if (partial.classSizes[colour] === 0 && allowed.length > 0) {
    const first = allowed.reduce((a, b) => (uncolouredDegrees[b] > uncolouredDegrees[a] ? b : a));
    queue.delete(first);
    assign(first);
  }
  while (queue.size > 0) assign(queue.take());
}
