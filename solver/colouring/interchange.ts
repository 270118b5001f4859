// Kempe's interchange: exchanging two colours along a connected chain never makes a clash.
import { neighboursOf } from '../graph.ts';
import type { PartialColouring } from './partial-colouring.ts';
import { UNCOLOURED } from './task.ts';

/** Looks for one interchange after which the uncoloured vertex may take an open colour, and makes it. */
export function freeColourByInterchange(partial: PartialColouring, vertex: number): void {
  const blockers = partial.classSizes.map((): number[] => []);
  const isNeighbour = new Uint8Array(partial.colours.length);
  for (const neighbour of neighboursOf(partial.task.graph, vertex)) {
    isNeighbour[neighbour] = 1;
    if (partial.colours[neighbour] !== UNCOLOURED) blockers[partial.colours[neighbour]].push(neighbour);
  }
  for (let freed = 0; freed < blockers.length; freed++) {
    if (blockers[freed].length === 0) continue;
    for (let other = 0; other < blockers.length; other++) {
      const chain = other === freed ? undefined : chainFrom(partial, blockers[freed], other, isNeighbour);
      if (chain && exchange(partial, chain, freed, other, vertex)) return;
    }
  }
}

/** Nothing if the chain reaches a neighbour in the other colour, which would only take the blockers' place. */
function chainFrom(
  { task, colours }: PartialColouring,
  blockers: number[],
  other: number,
  isNeighbour: Uint8Array,
): number[] | undefined {
  const { starts, neighbours } = task.graph;
  const freed = colours[blockers[0]];
  const chain = new Set(blockers);
  for (const member of chain) {
    if (task.anchors?.[colours[member]] === member) return undefined;
    const opposite = freed + other - colours[member];
    for (let edge = starts[member]; edge < starts[member + 1]; edge++) {
      const next = neighbours[edge];
      if (colours[next] !== opposite) continue;
      if (opposite === other && isNeighbour[next]) return undefined;
      chain.add(next);
    }
  }
  return [...chain];
}

/** Undoes itself if it breaks a limit, or leaves no room for the vertex. */
function exchange(
  partial: PartialColouring,
  chain: number[],
  freed: number,
  other: number,
  vertex: number,
): boolean {
  const before = chain.map((member) => partial.colours[member]);
  const recolour = (colours: number[]): boolean => {
    for (const member of chain) if (partial.colours[member] !== UNCOLOURED) partial.unassign(member);
    for (const [at, member] of chain.entries()) {
      if (!partial.allows(member, colours[at])) return false;
      partial.assign(member, colours[at]);
    }
    return true;
  };
  if (recolour(before.map((colour) => freed + other - colour)) && partial.allows(vertex, freed)) return true;
  recolour(before);
  return false;
}
