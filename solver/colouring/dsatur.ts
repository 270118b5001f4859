// Brélaz's construction: always colour the vertex that has the fewest colours left.
import type { Effort } from '../search/effort.ts';
import { freeColourByInterchange } from './interchange.ts';
import { PartialColouring } from './partial-colouring.ts';
import { byFallingDegree, type ColouringTask, UNCOLOURED } from './task.ts';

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
  const { colours, saturation } = partial;
  const waiting = byFallingDegree(task.graph).filter((vertex) => colours[vertex] === UNCOLOURED);
  while (waiting.length > 0) {
    let chosen = 0;
    for (let at = 1; at < waiting.length; at++)
      if (saturation[waiting[at]] > saturation[waiting[chosen]]) chosen = at;
    const [vertex] = waiting.splice(chosen, 1);
    if (saturation[vertex] === partial.openColours) onStuck(partial, vertex);
    partial.assignFirstFit(vertex);
  }
  return colours;
}
