// The searchers of one search: it hands out their jobs, keeps the best timetable and watches the budget.
import { isBetter, type Solution } from '../problem.ts';
import { type Budget, type Clock, shareOf } from './effort.ts';
import type { Job, Report } from './searcher.ts';

/** A searcher, here or on another thread. */
export type Runner = (job: Job) => Promise<Report>;

export interface SolveOptions {
  /** For each runner. */
  budget: Budget;
  clock: Clock;
  shouldStop?: () => boolean;
  /** Called a few times a second. */
  onProgress?: (best: Solution) => void;
}

/** Work goes out in rounds this short, so that progress shows and a stop is heeded. */
const ROUND_SECONDS = 0.25;
const FEWEST_ROUNDS = 60;
/** Above this size, rounds grow with the problem: passing a timetable between threads would fill a short one. */
const LARGE_PROBLEM = 250_000;

export class Team {
  readonly size: number;
  readonly budget: Budget;
  best: Solution = { periods: [], bookings: [], unplaced: Infinity, cost: Infinity };

  private readonly runners: Runner[];
  private readonly options: SolveOptions;
  private readonly began: number;
  private roundsGiven = 0;
  private problemSize = 0;

  constructor(runners: Runner[], options: SolveOptions) {
    const { budget } = options;
    this.runners = runners;
    this.options = options;
    this.size = runners.length;
    this.budget = budget;
    this.began = options.clock();
  }

  /** A round's share of the budget. */
  get round(): number {
    const seconds = ROUND_SECONDS * Math.max(1, this.problemSize / LARGE_PROBLEM);
    return Math.min(1 / FEWEST_ROUNDS, 'seconds' in this.budget ? seconds / this.budget.seconds : 1);
  }

  /** The share of the budget that is gone. */
  spent(): number {
    return 'seconds' in this.budget
      ? (this.options.clock() - this.began) / this.budget.seconds
      : this.roundsGiven * this.round;
  }

  isStopped(): boolean {
    return this.options.shouldStop?.() ?? false;
  }

  /** Makes a job of each item, and gives them this many rounds between them. */
  async run<Item>(
    items: readonly Item[],
    rounds: number,
    jobOf: (item: Item, budget: Budget) => Job,
  ): Promise<Report[]> {
    const budget = shareOf(this.budget, (this.round * rounds) / Math.ceil(items.length / this.size));
    const reports: Report[] = [];
    // Jobs go to runners in a fixed order, so that timing cannot change a result.
    await Promise.all(
      this.runners.map(async (run, first) => {
        for (let item = first; item < items.length; item += this.size)
          reports[item] = await run(jobOf(items[item], budget));
      }),
    );
    this.roundsGiven += rounds;
    this.problemSize = reports[0].size;
    for (const { best } of reports) if (best && isBetter(best, this.best)) this.best = best;
    this.options.onProgress?.(this.best);
    return reports;
  }

  runEach(rounds: number, jobOf: (budget: Budget) => Job): Promise<Report[]> {
    return this.run(this.runners, rounds, (_, budget) => jobOf(budget));
  }
}
