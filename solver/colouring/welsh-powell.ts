import { PartialColouring } from './partial-colouring.ts';
import { byFallingDegree, type ColouringTask, UNCOLOURED } from './task.ts';

/** Largest degree first: each vertex in turn takes the lowest colour that it can. */
export function welshPowell(task: ColouringTask): Int32Array {
  const partial = new PartialColouring(task);
  for (const vertex of byFallingDegree(task.graph))
    if (partial.colours[vertex] === UNCOLOURED) partial.assignFirstFit(vertex);
  return partial.colours;
}
