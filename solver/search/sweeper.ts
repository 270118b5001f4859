// Gives the vertices their turns to move, at one temperature.
import { degree } from '../graph.ts';
import type { Random } from '../random.ts';
import { Group } from './moves/group.ts';
import { Kempe } from './moves/kempe.ts';
import { relocate } from './moves/relocate.ts';
import { Reorder } from './moves/reorder.ts';
import { swap } from './moves/swap.ts';
import type { Noise } from './noise.ts';
import type { State } from './state.ts';
import { MOVES } from './tuning.ts';

export class Sweeper {
  private readonly state: State;
  private readonly random: Random;
  private readonly noise: Noise;
  private readonly group: Group;
  private readonly kempe: Kempe;
  private readonly reorder: Reorder;
  private readonly stakes: Float64Array;
  private readonly byStake: Int32Array;
  private readonly bySize: Int32Array;
  private readonly sizeRanks: Int32Array;

  constructor(state: State, stakes: Float64Array, random: Random, noise: Noise) {
    this.state = state;
    this.random = random;
    this.noise = noise;
    this.group = new Group(state);
    this.kempe = new Kempe(state);
    this.reorder = new Reorder(state);
    this.stakes = stakes;
    this.byStake = Int32Array.from(stakes.keys()).sort((a, b) => stakes[b] - stakes[a]);

    const { partiesOf, problem } = state.model;
    const sizes = partiesOf.map((parties) =>
      parties.reduce((sum, party) => sum + problem.parties[party].size, 0),
    );
    this.bySize = this.byStake.toSorted((a, b) => sizes[b] - sizes[a]);
    this.sizeRanks = new Int32Array(sizes.length);
    this.bySize.forEach((vertex, rank) => (this.sizeRanks[vertex] = rank));
  }

  /**
   * Returns how many vertices had a turn. One with little at stake only wanders at this temperature,
   * and each step costs a table update, so it is given fewer turns in proportion.
   */
  sweep(temperature: number): number {
    const { byStake, stakes } = this;
    const leastStake = (this.random.fraction() - MOVES.fewestTurns) * MOVES.fullStake * temperature;
    let turns = 0;
    for (; turns < byStake.length && stakes[byStake[turns]] >= leastStake; turns++) {
      if (this.state.isPlaced(byStake[turns])) this.turn(byStake[turns], temperature);
    }
    return turns;
  }

  /** Gives every vertex a turn. */
  sweepAll(temperature: number): void {
    for (const vertex of this.byStake) if (this.state.isPlaced(vertex)) this.turn(vertex, temperature);
  }

  reorderPeriods(temperature: number): void {
    this.reorder.run(this.group, this.random, this.noise, temperature, MOVES.reorderProposals);
  }

  private turn(vertex: number, temperature: number): void {
    const { state, random, noise, group } = this;
    const { graph, periodCount } = state.model;
    relocate(state, noise, vertex, temperature);

    const edges = degree(graph, vertex);
    for (let chance = MOVES.neighbourSwaps - random.fraction(); edges > 0 && chance > 0; chance--) {
      const edge = graph.starts[vertex] + random.below(edges);
      swap(state, group, vertex, graph.neighbours[edge], noise.allowance(temperature), edge);
    }
    const hasRooms = state.model.problem.parties.length > 0;
    for (let chance = MOVES.peerSwaps - random.fraction(); hasRooms && chance > 0; chance--)
      swap(state, group, vertex, this.peerOf(vertex), noise.allowance(temperature));
    if (random.fraction() < MOVES.kempeChains)
      this.kempe.attempt(group, vertex, random.below(periodCount), noise.allowance(temperature));
  }

  /** A vertex of much the same size, which could take this one's seats. */
  private peerOf(vertex: number): number {
    const reach = MOVES.peerReach;
    const rank = Math.abs(this.sizeRanks[vertex] + this.random.below(2 * reach + 1) - reach);
    return this.bySize[Math.min(rank, this.bySize.length - 1)];
  }
}
