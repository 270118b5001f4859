// Cools a timetable from disorder to rest, while the weights of broken rules rise until none is broken.
import type { Cooling } from './cooling.ts';
import type { Effort } from './effort.ts';
import type { State } from './state.ts';
import type { Sweeper } from './sweeper.ts';
import { MOVES, WEIGHTS } from './tuning.ts';
import type { Weights } from './weights.ts';

export interface Annealing {
  state: State;
  weights: Weights;
  sweeper: Sweeper;
  cooling: Cooling;
  /** Called between steps, whenever nothing is broken. */
  onValid: () => void;
}

/** Relaxing visits every raised weight, so it is done less often than raising. */
const RELAXATIONS = 75;
/** Growth is capped so that a hurried run, with few steps, does not overshoot. */
const MOST_GROWTH_A_STEP = 0.5;
/** Reading the clock takes as long as a turn. */
const TURNS_A_CLOCK_READING = 50;

/** How many of a number of evenly spaced marks lie along a stretch of the cooling. */
export function marksPassed(marks: number, from: number, to: number): number {
  return Math.floor(to * marks) - Math.floor(from * marks);
}

/** Spends the effort on one stretch of the cooling. Returns the mean energy along it. */
export function anneal(
  { state, weights, sweeper, cooling, onValid }: Annealing,
  from: number,
  to: number,
  effort: Effort,
): number {
  let energySum = 0;
  let steps = 0;
  for (let progress = from; progress < to; steps++) {
    const began = progress;
    const temperature = cooling(progress);
    while (progress < Math.min(to, began + 1 / WEIGHTS.steps)) {
      const until = effort.iterations + TURNS_A_CLOCK_READING;
      while (effort.iterations < until) effort.iterations += Math.max(1, sweeper.sweep(temperature));
      progress = to - (to - from) * Math.max(0, 1 - effort.spent());
    }
    if (marksPassed(MOVES.reorderings, began, progress) > 0) sweeper.reorderPeriods(temperature);

    const broken = weights.findBroken();
    if (broken === 0) onValid();
    const share = Math.min(MOST_GROWTH_A_STEP, WEIGHTS.growth(progress) * (progress - began));
    weights.raise(broken, share, share * WEIGHTS.heat * temperature);
    if (marksPassed(RELAXATIONS, began, progress) > 0) weights.relax(WEIGHTS.decay / RELAXATIONS);
    energySum += state.energy;
  }
  return energySum / Math.max(1, steps);
}
