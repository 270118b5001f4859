import { adjacencyBits, wordsFor } from '../../graph.ts';
import { FORBIDDEN } from '../../problem.ts';
import type { State } from '../state.ts';
import { TUNING } from '../tuning.ts';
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
    const { periods, shared, stride, out } = times;
    const origin = periods[vertex];
    if (origin === target || origin === out || !this.grow(group, vertex, target)) return false;

    const pairCost = times.pairCosts[origin * out + target];
    let estimate = 0;
    for (let i = 0; i < group.size; i++) {
      const member = group.vertices[i];
      const from = periods[member];
      const to = origin + target - from;
      const costs = model.periodCosts[member];
      if (costs[to] === FORBIDDEN) return false;
      estimate += costs[to] - costs[from] + times.spreadAt(member, to) - times.spreadAt(member, from);
      // Its neighbours in the two periods cross over too, and so stay as far from it as they were.
      estimate += (shared[member * stride + to] - shared[member * stride + from]) * pairCost;
    }
    return estimate <= allowance && group.attempt(estimate, allowance, false);
  }

  /** False if the chain grows too long to be worth pricing. */
  private grow(group: Group, vertex: number, target: number): boolean {
    const { periods, memberBits } = this.state.times;
    const { words, adjacency, outside } = this;
    const origin = periods[vertex];
    for (let word = 0; word < words; word++) outside[word] = memberBits[origin * words + word] | memberBits[target * words + word];
    outside[vertex >> 5] ^= 1 << vertex;

    group.size = 0;
    group.add(vertex, target);
    for (let i = 0; i < group.size; i++) {
      const row = group.vertices[i] * words;
      for (let word = 0; word < words; word++) {
        let found = adjacency[row + word] & outside[word];
        if (found === 0) continue;
        outside[word] ^= found;
        for (; found !== 0; found &= found - 1) {
          const neighbour = word * 32 + 31 - Math.clz32(found & -found);
          group.add(neighbour, origin + target - periods[neighbour]);
        }
      }
      if (group.size > TUNING.chain) return false;
    }
    return true;
  }
}
