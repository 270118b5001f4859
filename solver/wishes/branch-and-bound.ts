// Closes the gap between the Lagrangean bound and the best timetable known. Worth is a whole number, so
// a branch is given up once its bound is less than one more than the best.
import type { Random } from '../random.ts';
import { Fixer } from './fixings.ts';
import { BANNED, type Choice, firstFixings, OPEN, type WishModel } from './model.ts';
import { Descent, type Relaxation } from './relaxation.ts';

export interface WishOutcome {
  /** No solution of the model is worth more; -1 if it has none. */
  bound: number;
  /** Present if the search found one that is worth more than the one that was known. */
  best?: { choice: Choice; worth: number };
}

export interface BranchOptions {
  /** The worth of a solution, or -1. */
  known: number;
  random: Random;
  /** Asked once for each step. */
  isSpent: () => boolean;
}

interface Node {
  fixings: Uint8Array;
  multipliers: Float64Array;
  bound: number;
}

/** Steps go in rounds, and go on while a round closes this share of what is left of the gap. */
const ROOT = { steps: 300, gain: 0.01 };
const BRANCH = { steps: 40, gain: 0.1 };
/** The relaxation is asked for a guess at the root, and then at one node in this many. */
const NODES_A_GUESS = 25;
/** Covers rounding errors in a bound. */
const SLACK = 1e-6;
/** Past this many numbers held in open branches, no more are opened. */
const MOST_NUMBERS = 2 ** 24;

/** Yields after each step, so that the caller can pause. */
export function* branchAndBound(
  model: WishModel,
  relaxation: Relaxation,
  options: BranchOptions,
): Generator<void, WishOutcome> {
  const search = new Search(model, relaxation, options);
  const root = {
    fixings: firstFixings(model),
    multipliers: new Float64Array(relaxation.excess.length),
    bound: Infinity,
  };
  const open: Node[] = [root];
  do {
    const node = open.pop()!;
    yield* search.tighten(node, node === root ? ROOT : BRANCH);
    open.push(...search.branchesOf(node));
  } while (
    open.length > 0 &&
    !search.isSpent &&
    open.length * (root.multipliers.length + root.fixings.length / 8) < MOST_NUMBERS
  );
  const bound = open.reduce((most, node) => Math.max(most, Math.floor(node.bound + SLACK)), search.worth);
  return { bound, best: search.choice && { choice: search.choice, worth: search.worth } };
}

class Search {
  worth: number;
  choice: Choice | undefined;
  isSpent = false;

  private readonly model: WishModel;
  private readonly relaxation: Relaxation;
  private readonly descent: Descent;
  private readonly fixer: Fixer;
  private readonly options: BranchOptions;
  private nodes = 0;

  constructor(model: WishModel, relaxation: Relaxation, options: BranchOptions) {
    this.model = model;
    this.worth = options.known;
    this.options = options;
    this.relaxation = relaxation;
    this.descent = new Descent(relaxation);
    this.fixer = new Fixer(model);
  }

  *tighten(node: Node, { steps, gain }: typeof ROOT): Generator<void> {
    if (this.gapOf(node.bound) < 0) return;
    let [step, gapBefore] = [0, Infinity];
    for (const bound of this.descent.steps(node.multipliers, node.fixings, () => this.worth)) {
      node.bound = Math.min(node.bound, bound);
      if (bound > -Infinity && this.relaxation.isFeasible) this.keepIfBetter();
      this.isSpent = this.options.isSpent();
      yield;
      const gap = this.gapOf(bound);
      if (this.gapOf(node.bound) < 0 || this.isSpent) return;
      if (++step % steps !== 0) continue;
      if (gap >= gapBefore * (1 - gain)) return;
      gapBefore = gap;
    }
  }

  /** None if the node cannot beat the best. The likelier comes last. */
  branchesOf(node: Node): Node[] {
    if (this.gapOf(node.bound) < 0 || !this.fixByLosses(node)) return [];
    const { mean } = this.descent;
    const { fixings, multipliers, bound } = node;
    let [cell, surest] = [-1, Infinity];
    // The cell that the mean is least sure of.
    for (let other = fixings.indexOf(OPEN); other >= 0; other = fixings.indexOf(OPEN, other + 1)) {
      const sureness = Math.abs(mean[other] - 0.5);
      if (sureness < surest) [cell, surest] = [other, sureness];
    }
    if (cell < 0) {
      if (this.relaxation.evaluate(multipliers, fixings) > -Infinity && this.relaxation.isFeasible)
        this.keepIfBetter();
      return [];
    }
    const banned = { fixings: fixings.with(cell, BANNED), multipliers: multipliers.slice(), bound };
    return this.fixer.force(fixings, cell) ? [banned, node] : [banned];
  }

  /** Settles each cell whose reversal would lose more than the gap. False if that leaves no solution. */
  private fixByLosses({ fixings, multipliers }: Node): boolean {
    const { used } = this.relaxation;
    const bound = this.relaxation.evaluate(multipliers, fixings);
    if (this.nodes++ % NODES_A_GUESS === 0 && this.gapOf(bound) >= 0) {
      const guess = this.relaxation.guess?.(this.gapOf(bound), this.options.random);
      if (guess) this.keepIfBetter(guess);
    }
    const gap = this.gapOf(bound);
    if (gap < 0) return false;
    const losses = this.relaxation.lossesOfReversing();
    const settled = [...fixings.keys()].filter((cell) => fixings[cell] === OPEN && losses[cell] > gap);
    for (const cell of settled) if (!used[cell]) fixings[cell] = BANNED;
    return settled.every((cell) => !used[cell] || this.fixer.force(fixings, cell));
  }

  private gapOf(bound: number): number {
    return bound + SLACK - (this.worth + 1);
  }

  private keepIfBetter(used = this.relaxation.used): void {
    const { courses, capacities } = this.model;
    const choice = courses.map((_, course) =>
      [...capacities.keys()].filter((period) => used[course * capacities.length + period]),
    );
    const worth = choice.reduce(
      (sum, periods, course) => periods.reduce((own, period) => own + courses[course].worths[period], sum),
      0,
    );
    if (worth > this.worth) [this.worth, this.choice] = [worth, choice];
  }
}
