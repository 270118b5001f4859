// Which two slots two blocks can have, by every must about two exams and by students still writing.
import { findEdge } from '../../solver/graph.ts';
import { FORBIDDEN } from '../../solver/problem.ts';
import { groupBy } from '../collections.ts';
import type { Model } from './model.ts';

export interface Links {
  /** The different blocks that something other than a plain clash joins. */
  pairs: [number, number][];
  between(a: number, b: number): (slotOfA: number, slotOfB: number) => boolean;
}

export function linksOf({ frame, problem, blocks, blockOf, graph }: Model): Links {
  const keyOf = (a: number, b: number): number => Math.min(a, b) * blocks.length + Math.max(a, b);
  const byPair = groupBy(problem.links, ({ first, second }) => keyOf(blockOf[first], blockOf[second]));
  return {
    pairs: [...byPair.keys()]
      .map((key): [number, number] => [Math.floor(key / blocks.length), key % blocks.length])
      .filter(([a, b]) => a !== b),
    between: (a, b) => {
      const [links, mayMeet] = [byPair.get(keyOf(a, b)) ?? [], findEdge(graph, a, b) < 0];
      return (slotOfA, slotOfB) =>
        (mayMeet || slotOfA !== slotOfB) &&
        links.every(({ first, costs }) => {
          const [row, column] = blockOf[first] === a ? [slotOfA, slotOfB] : [slotOfB, slotOfA];
          return costs[row * frame.slots.length + column] !== FORBIDDEN;
        });
    },
  };
}
