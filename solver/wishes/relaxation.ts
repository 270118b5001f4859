// A Lagrangean relaxation moves some constraints into the objective, each with a multiplier. Whatever the
// multipliers, what remains bounds the worth from above.
import type { Random } from '../random.ts';

export interface Relaxation {
  /** The last solution: 1 in each cell that is used. */
  readonly used: Uint8Array;
  /** How far it overshoots each constraint that has a multiplier. */
  readonly excess: Float64Array;
  /** Whether it keeps to those constraints too, and so solves the model itself. */
  readonly isFeasible: boolean;
  /** 0 for inequalities, -Infinity for equations. */
  readonly leastMultiplier: number;
  /** The bound; -Infinity if the fixings leave no solution. */
  evaluate(multipliers: Float64Array, fixings: Uint8Array): number;
  /** For each open cell, the least that the last bound would fall by if the cell had to be the opposite. */
  lossesOfReversing(): Float64Array;
  /** Looks for a solution of the model that is within `gap` of the last bound, and gives its cells like `used`. */
  guess?(gap: number, random: Random): Uint8Array | undefined;
}

/** Subgradients zigzag, so steps follow a running mean of the solutions (the volume method). */
const MEAN_SHARE = { first: 0.15, least: 0.02, fading: 0.999 };
const STEP = { first: 0.1, growth: 1.1, most: 2, shrinkage: 0.8, patience: 10 };
const SHORTEST = 1e-9;

/** Lowers a relaxation's bound by subgradient steps. */
export class Descent {
  /** The running mean of the solutions, which tends to the linear programme's. */
  readonly mean: Float64Array;
  private readonly relaxation: Relaxation;
  private readonly direction: Float64Array;
  private readonly trial: Float64Array;

  constructor(relaxation: Relaxation) {
    this.relaxation = relaxation;
    this.mean = new Float64Array(relaxation.used.length);
    this.direction = new Float64Array(relaxation.excess.length);
    this.trial = new Float64Array(relaxation.excess.length);
  }

  /** Improves the multipliers in place, and yields the best bound after each step. `target` is a worth to get below. */
  *steps(multipliers: Float64Array, fixings: Uint8Array, target: () => number): Generator<number> {
    const { relaxation, trial, direction } = this;
    const least = relaxation.leastMultiplier;
    let best = relaxation.evaluate(multipliers, fixings);
    this.blend(1);
    let [step, share, failures] = [STEP.first, MEAN_SHARE.first, 0];
    for (;;) {
      yield best;
      let length = 0;
      for (let i = 0; i < trial.length; i++)
        if (direction[i] > 0 || multipliers[i] > least) length += direction[i] ** 2;
      const size = (step * (best - target())) / Math.max(length, SHORTEST);
      for (let i = 0; i < trial.length; i++) trial[i] = Math.max(least, multipliers[i] + size * direction[i]);

      const bound = relaxation.evaluate(trial, fixings);
      this.blend(share);
      share = Math.max(MEAN_SHARE.least, share * MEAN_SHARE.fading);
      if (bound < best) {
        best = bound;
        multipliers.set(trial);
        [step, failures] = [Math.min(STEP.most, step * STEP.growth), 0];
      } else if (++failures === STEP.patience) [step, failures] = [step * STEP.shrinkage, 0];
    }
  }

  private blend(share: number): void {
    const { mean, direction } = this;
    const { used, excess } = this.relaxation;
    for (let i = 0; i < mean.length; i++) mean[i] += share * (used[i] - mean[i]);
    for (let i = 0; i < direction.length; i++) direction[i] += share * (excess[i] - direction[i]);
  }
}
