// Moves whole periods, with their rooms: two periods or two days change places, or a run is reversed.
import { FORBIDDEN } from '../../problem.ts';
import type { Random } from '../../random.ts';
import type { Noise } from '../noise.ts';
import type { State } from '../state.ts';
import type { Group } from './group.ts';

export class Reorder {
  private readonly state: State;
  private readonly count: number;
  private readonly days: number[][];
  /** The students that each two periods share. */
  private readonly flow: Float64Array;
  /** The own costs that one period's vertices would have in another. */
  private readonly ownCosts: Float64Array;
  /** Where each period would go. */
  private readonly targets: Int32Array;

  constructor(state: State) {
    const { periodDays } = state.model.problem;
    this.state = state;
    this.count = periodDays.length;
    this.days = [...new Set(periodDays)].map((day) =>
      periodDays.flatMap((other, period) => (other === day ? [period] : [])),
    );
    this.flow = new Float64Array(this.count ** 2);
    this.ownCosts = new Float64Array(this.count ** 2);
    this.targets = new Int32Array(this.count);
  }

  run(group: Group, random: Random, noise: Noise, temperature: number, proposals: number): void {
    const { periods, out } = this.state.times;
    this.tally();
    for (let i = 0; i < proposals; i++) {
      this.propose(random);
      const estimate = this.estimate();
      const allowance = noise.allowance(temperature);
      // No change at all mostly means empty periods or a mirror image, which are not worth moving.
      if (estimate > allowance || estimate === 0) continue;
      group.size = 0;
      periods.forEach((period, vertex) => {
        if (period !== out && this.targets[period] !== period) group.add(vertex, this.targets[period]);
      });
      if (group.attempt(estimate, allowance, true)) this.tally();
      // Making and undoing a move costs as much as many estimates.
      i += 10;
    }
  }

  private tally(): void {
    const { times, model } = this.state;
    const { count, flow, ownCosts } = this;
    const { starts, neighbours, shared } = model.graph;
    flow.fill(0);
    ownCosts.fill(0);
    for (let vertex = 0; vertex < times.periods.length; vertex++) {
      const period = times.periods[vertex];
      if (period === times.out) continue;
      const costs = model.periodCosts[vertex];
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
        const other = times.periods[neighbours[edge]];
        if (other !== times.out) flow[period * count + other] += shared[edge];
      }
      for (let other = 0; other < count; other++) {
        ownCosts[period * count + other] += costs[other] === FORBIDDEN ? Infinity : costs[other];
      }
    }
  }

  private propose(random: Random): void {
    const { targets, count, days } = this;
    for (let period = 0; period < count; period++) targets[period] = period;
    const a = random.below(count);
    const b = random.below(count);
    const kind = random.below(4);
    if (kind === 0) {
      for (let period = Math.min(a, b); period <= Math.max(a, b); period++) targets[period] = a + b - period;
    } else if (kind === 1) {
      const first = days[random.below(days.length)];
      const second = days[random.below(days.length)];
      for (let i = 0; i < Math.min(first.length, second.length); i++) {
        targets[first[i]] = second[i];
        targets[second[i]] = first[i];
      }
    } else {
      targets[a] = b;
      targets[b] = a;
    }
  }

  private estimate(): number {
    const { count, flow, ownCosts, targets } = this;
    const { times } = this.state;
    let change = 0;
    for (let a = 0; a < count; a++) {
      if (targets[a] === a) continue;
      change += ownCosts[a * count + targets[a]] - ownCosts[a * count + a];
      if (change === Infinity) break;
      for (let b = 0; b < count; b++) {
        const countedAlready = b <= a && targets[b] !== b;
        if (countedAlready) continue;
        change += flow[a * count + b] * (times.pairCost(targets[a], targets[b]) - times.pairCost(a, b));
      }
    }
    return change;
  }
}
