// Implicit enumeration in DSATUR order, with its own stack because it goes as deep as there are vertices.
import type { Effort } from '../search/effort.ts';
import type { PartialColouring } from './partial-colouring.ts';
import { firstPlainColour } from './task.ts';

export type Failure =
  /** These vertices, ascending, cannot be coloured even if only they and the anchors are kept. */
  { outcome: 'impossible'; core: number[] } | { outcome: 'unknown' };

/**
 * Gives open colours to one component, or says why not. Of two vertices with equally few colours left, the
 * earlier in the list goes first. An iteration is one colour tried.
 */
export function enumerate(
  partial: PartialColouring,
  component: number[],
  effort: Effort,
): Failure | undefined {
  const waiting = partial.bySaturation(component);
  const path = new Int32Array(component.length);
  // Unused plain colours are all alike, so only the first of them is tried.
  const firstUnused = new Int32Array(component.length + 1).fill(firstPlainColour(partial.task));
  // A vertex that was never branched on has no part in the proof.
  const branched = new Set<number>();

  for (let depth = 0, deeper = true; depth < component.length;) {
    if (depth < 0) return { outcome: 'impossible', core: [...branched].sort((a, b) => a - b) };
    if (deeper) {
      path[depth] = waiting.take();
      branched.add(path[depth]);
    }
    const vertex = path[depth];
    const end = Math.min(partial.openColours, firstUnused[depth] + 1);
    let colour = partial.colours[vertex] + 1;
    if (!deeper) partial.unassign(vertex);
    while (colour < end && !partial.allows(vertex, colour)) colour++;

    deeper = colour < end;
    if (deeper) {
      if (effort.spent() >= 1) return { outcome: 'unknown' };
      effort.iterations++;
      partial.assign(vertex, colour);
      firstUnused[depth + 1] = Math.max(firstUnused[depth], colour + 1);
    } else waiting.putBack(vertex);
    depth += deeper ? 1 : -1;
  }
  return undefined;
}
