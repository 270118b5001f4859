/** How much a piece of work may take. Iterations give the same result every time; seconds do not. */
export type Budget = { seconds: number } | { iterations: number };

export type Clock = () => number;

/** Measures one piece of work against its budget. An iteration is one vertex's turn to move. */
export class Effort {
  iterations = 0;
  private readonly budget: Budget;
  private readonly clock: Clock;
  private readonly began: number;
  private isEnded = false;

  /** The clock gives seconds. */
  constructor(budget: Budget, clock: Clock) {
    this.budget = budget;
    this.clock = clock;
    this.began = clock();
  }

  /** Gives up what is left. */
  end(): void {
    this.isEnded = true;
  }

  /** The share of the budget that is spent; 1 or more when it all is. */
  spent(): number {
    const [used, limit] =
      'seconds' in this.budget
        ? [this.clock() - this.began, this.budget.seconds]
        : [this.iterations, this.budget.iterations];
    return limit > 0 && !this.isEnded ? used / limit : 1;
  }
}

export function shareOf(budget: Budget, share: number): Budget {
  return 'seconds' in budget
    ? { seconds: budget.seconds * share }
    : { iterations: budget.iterations * share };
}
