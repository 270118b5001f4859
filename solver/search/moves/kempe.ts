import { adjacencyBits, findEdge, wordsFor } from '../../graph.ts';
import type { State } from '../state.ts';
import { BARRED } from '../times.ts';
import { MOVES } from '../tuning.ts';
import type { Group } from './group.ts';

/** Sends a vertex to a period, its neighbours there the other way, theirs back, and so on: no clash comes or goes. */
export class Kempe {
  private readonly state: State;
  private readonly words: number;
  private readonly adjacency: Int32Array;
  /** The vertices of the two periods that are not yet in the chain. */
  private readonly outside: Int32Array;

  constructor(state: State) {
    this.state = state;
    this.words = wordsFor(state.model.graph.vertexCount);
    this.adjacency = adjacencyBits(state.model.graph);
    this.outside = new Int32Array(this.words);
  }

  attempt(group: Group, vertex: number, target: number, allowance: number): boolean {
    const { times, model } = this.state;
    const { periods } = times;
    const { adjacency, words } = this;
    const origin = periods[vertex];
    // A chain of one is a plain move.
    if (origin === target || origin === times.out || !this.grow(group, vertex, target) || group.size < 2)
      return false;

    let estimate = 0;
    for (let i = 0; i < group.size; i++) {
      const member = group.vertices[i];
      const from = periods[member];
      estimate += times.costAt(member, origin + target - from) - times.costAt(member, from);
      for (let j = 0; j < i; j++) {
        const other = group.vertices[j];
        if ((adjacency[member * words + (other >> 5)] & (1 << other)) === 0) continue;
        // The table moves each end alone, but both cross over, and so stay as far apart as they were.
        const premium = times.clashPremium(findEdge(model.graph, member, other), origin, target);
        estimate += periods[other] === from ? 2 * premium : -2 * premium;
      }
    }
    return estimate <= allowance && group.attempt(estimate, allowance, false);
  }

  /** False if a member may not cross over, or the chain grows too long to be worth pricing. */
  private grow(group: Group, vertex: number, target: number): boolean {
    const { times } = this.state;
    const { periods, memberBits } = times;
    const { words, adjacency, outside } = this;
    const origin = periods[vertex];
    for (let word = 0; word < words; word++)
      outside[word] = memberBits[origin * words + word] | memberBits[target * words + word];
    outside[vertex >> 5] ^= 1 << vertex;

    group.size = 0;
    group.add(vertex, target);
    for (let i = 0; i < group.size; i++) {
      const member = group.vertices[i];
      if (times.costAt(member, origin + target - periods[member]) >= BARRED) return false;
      for (let word = 0; word < words; word++) {
        let found = adjacency[member * words + word] & outside[word];
        if (found === 0) continue;
        outside[word] ^= found;
        for (; found !== 0; found &= found - 1) {
          const neighbour = word * 32 + 31 - Math.clz32(found & -found);
          group.add(neighbour, origin + target - periods[neighbour]);
        }
      }
      if (group.size > MOVES.longestChain) return false;
    }
    return true;
  }
}
