// Brélaz's construction: always colour the vertex that has the fewest colours left.
import type { Effort } from '../search/effort.ts';
import { freeColourByInterchange } from './interchange.ts';
import { PartialColouring } from './partial-colouring.ts';
import { byFallingDegree, type ColouringTask } from './task.ts';

export function dsatur(task: ColouringTask): Int32Array {
  return colourBySaturation(task, () => {});
}

/** Tries to free an old colour before it opens a new one, for as long as the effort lasts. */
export function dsaturWithInterchange(task: ColouringTask, effort?: Effort): Int32Array {
  return colourBySaturation(task, (partial, vertex) => {
    if (!effort || effort.spent() < 1) freeColourByInterchange(partial, vertex);
  });
}

function colourBySaturation(
  task: ColouringTask,
  onStuck: (partial: PartialColouring, vertex: number) => void,
): Int32Array {
  const partial = new PartialColouring(task);
  const waiting = partial.bySaturation(byFallingDegree(task.graph));
  while (waiting.size > 0) {
    const vertex = waiting.take();
    if (partial.saturation[vertex] === partial.openColours) onStuck(partial, vertex);
    partial.assignFirstFit(vertex);
  }
  return partial.colours;
}
