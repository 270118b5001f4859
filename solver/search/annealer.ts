// Cools a timetable from disorder to rest, while the weights of broken rules rise until none is broken.
import { degree } from '../graph.ts';
import type { Random } from '../random.ts';
import type { Effort } from './effort.ts';
import { Group } from './moves/group.ts';
import { Kempe } from './moves/kempe.ts';
import { relocate } from './moves/relocate.ts';
import { Reorder } from './moves/reorder.ts';
import { swap } from './moves/swap.ts';
import type { Noise } from './noise.ts';
import { type Scales, scalesOf } from './scales.ts';
import type { State } from './state.ts';
import { TUNING } from './tuning.ts';
import type { Weights } from './weights.ts';

/** Only breaks ties. */
export const FROZEN = 1e-3;

export class Annealer {
  private readonly state: State;
  private readonly weights: Weights;
  private readonly random: Random;
  private readonly noise: Noise;
  private readonly scales: Scales;
  private readonly group: Group;
  private readonly reorder: Reorder;
  private readonly bySize: Int32Array;
  private readonly sizeRanks: Int32Array;
  private readonly kempe: Kempe;
  private burden = 1;
  private meanBurden = 1;
  private steps = 0;
  private decayOwed = 0;
  stats = [0, 0, 0, 0, 0];

  constructor(state: State, weights: Weights, random: Random, noise: Noise) {
    this.state = state;
    this.weights = weights;
    this.random = random;
    this.noise = noise;
    this.scales = scalesOf(state.model);
    const { partiesOf, problem } = state.model;
    const sizes = partiesOf.map((parties) =>
      parties.reduce((sum, party) => sum + problem.parties[party].size, 0),
    );
    this.bySize = Int32Array.from(sizes.keys()).sort((a, b) => sizes[a] - sizes[b]);
    this.sizeRanks = new Int32Array(sizes.length);
    this.bySize.forEach((vertex, rank) => (this.sizeRanks[vertex] = rank));
    this.kempe = new Kempe(state);
    this.group = new Group(state);
    this.reorder = new Reorder(state);
  }

  /** Covers a stretch of the cooling, which runs from 0 to 1. Returns the mean energy along it. */
  run(from: number, to: number, effort: Effort, onValid: () => void): number {
    if (from === 0) {
      const { times } = this.state;
      const own = Array.from(times.periods, (period, vertex) =>
        period === times.out ? 0 : times.costAt(vertex, period),
      );
      this.burden = Math.max(
        this.scales.smallest,
        Math.sqrt(own.reduce((sum, cost) => sum + cost * cost, 0) / own.length),
      );
      this.meanBurden = this.state.energy / own.length;
      if (TUNING.trace) console.log('burden', this.burden, this.meanBurden, this.scales.typical);
    }
    let progress = from;
    let energySum = 0;
    let samples = 0;
    while (progress < to) {
      const stepBegan = progress;
      const temperature = this.temperatureAt(progress);
      do {
        effort.iterations += this.sweep(temperature);
        progress = to - (to - from) * Math.max(0, 1 - effort.spent());
      } while (progress < Math.min(to, stepBegan + 1 / TUNING.steps));

      if (this.steps++ % 8 === 0)
        this.reorder.run(this.group, this.random, this.noise, temperature, TUNING.exchange);
      const broken = this.weights.findBroken();
      if (broken === 0) onValid();
      this.adjustWeights(broken, progress, progress - stepBegan, temperature);
      energySum += this.state.energy;
      samples++;
    }
    return energySum / Math.max(1, samples);
  }

  /** Gives the vertices a turn each, and returns how many took it. */
  sweep(temperature: number): number {
    const { state, random, noise, group } = this;
    const { graph, periodCount } = state.model;
    const { stakes } = this.scales;
    const fullStake = temperature * TUNING.focus;
    let turns = 1;
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      if (!state.isPlaced(vertex)) continue;
      // A vertex with little at stake only wanders at this temperature, and each step costs a table update.
      if (stakes[vertex] < fullStake && random.fraction() > stakes[vertex] / fullStake + TUNING.floor)
        continue;
      turns++;
      relocate(state, noise, vertex, temperature);

      const edges = degree(graph, vertex);
      for (let chance = TUNING.swap; edges > 0 && random.fraction() < chance; chance--) {
        const edge = graph.starts[vertex] + random.below(edges);
        if (swap(state, group, vertex, graph.neighbours[edge], noise.allowance(temperature), edge))
          this.stats[0]++;
      }
      for (let chance = TUNING.peer; random.fraction() < chance; chance--) {
        const peer =
          this.bySize[
            Math.min(
              graph.vertexCount - 1,
              Math.abs(this.sizeRanks[vertex] + random.below(2 * TUNING.peerRange + 1) - TUNING.peerRange),
            )
          ];
        if (swap(state, group, vertex, peer, noise.allowance(temperature))) this.stats[2]++;
      }
      for (let chance = TUNING.kempe; random.fraction() < chance; chance--)
        if (this.kempe.attempt(group, vertex, random.below(periodCount), noise.allowance(temperature)))
          this.stats[1]++;
    }
    this.stats[3] += turns;
    this.stats[4] = Math.round(temperature * 10) / 10;
    return turns;
  }

  temperatureAt(progress: number): number {
    const hot = this.scales.typical ** TUNING.blend * this.burden ** (1 - TUNING.blend) * TUNING.hot;
    const cold = this.scales.smallest * TUNING.cold;
    const cool = Math.max(cold, this.meanBurden * TUNING.coldFrac);
    const main = 1 - TUNING.tail;
    return progress < main
      ? hot * (cool / hot) ** ((progress / main) ** TUNING.warp)
      : cool * (cold / cool) ** ((progress - main) / TUNING.tail);
  }

  private adjustWeights(broken: number, progress: number, step: number, temperature: number): void {
    const rate = TUNING.growth + TUNING.growthEnd * progress ** TUNING.growthPower;
    const share = Math.min(0.5, rate * step);
    this.weights.raise(broken, share, share * TUNING.heatGrowth * temperature);
    this.decayOwed += TUNING.decay * step;
    if (this.decayOwed > 0.04) {
      this.weights.relax(Math.min(0.5, this.decayOwed));
      this.decayOwed = 0;
    }
  }
}
