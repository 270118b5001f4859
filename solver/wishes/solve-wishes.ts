// The best worth of the model, or a bound on it if time runs out.
import { Random } from '../random.ts';
import type { Effort } from '../search/effort.ts';
import { branchAndBound, type WishOutcome } from './branch-and-bound.ts';
import { GroupRelaxation } from './group-relaxation.ts';
import type { WishModel } from './model.ts';
import { periodRelaxation } from './period-relaxation.ts';
import type { Relaxation } from './relaxation.ts';

/** Where a stronger relaxation can take over, Tripathy's gets only this many steps. */
const STEPS_BEFORE_STRONGER = 600;

/** Yields after each step, so that the caller can pause. `known` is the worth of a solution, or -1. */
export function* solveWishes(model: WishModel, known: number, effort: Effort): Generator<void, WishOutcome> {
  const random = new Random(1);
  const outcome: WishOutcome = { bound: Infinity };
  const worth = (): number => outcome.best?.worth ?? known;
  function* run(relaxation: Relaxation, mostSteps: number): Generator<void> {
    const until = effort.iterations + mostSteps;
    const isSpent = (): boolean => ++effort.iterations >= until || effort.spent() >= 1;
    const { bound, best } = yield* branchAndBound(model, relaxation, { known: worth(), random, isSpent });
    outcome.bound = Math.min(outcome.bound, bound);
    outcome.best = best ?? outcome.best;
  }

  const stronger = periodRelaxation(model);
  yield* run(new GroupRelaxation(model), stronger ? STEPS_BEFORE_STRONGER : Infinity);
  if (stronger && outcome.bound > worth()) yield* run(stronger, Infinity);
  return outcome;
}
