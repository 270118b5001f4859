// How few colours will do? Colourings bring the answer down and proofs bring it up, until they meet.
import { Random } from '../random.ts';
import { type Budget, type Clock, Effort, shareOf } from '../search/effort.ts';
import { largestClique } from './clique.ts';
import { bindingLimits } from './decompose.ts';
import { colourExactly } from './exact.ts';
import { attemptsAtFewer } from './local-search.ts';
import { CONSTRUCTIONS, isConstruction, LOCAL_SEARCHES, type Method } from './methods.ts';
import { type ColouringTask, countColours, UNCOLOURED } from './task.ts';

export interface FewestOptions {
  budget: Budget;
  clock: Clock;
  seed: number;
  /** One to use alone. Those that improve a colouring start from DSATUR's. */
  method?: Method;
  /** Stop as soon as this many colours are found to be enough, or proved too few. */
  enough?: number;
  /** Called when either bound moves. */
  onProgress?: (best: Fewest) => void;
}

export interface Fewest {
  /** Complete, unless a vertex is too large for what its limits leave. */
  colours: Int32Array;
  colourCount: number;
  /** No colouring has fewer. */
  lowerBound: number;
  /** The largest found. The lower bound is above its size only if the exact search proved more. */
  clique: number[];
}

const CLIQUE_SHARE = 0.1;
const FIRST_TURN = { seconds: 0.04, iterations: 4000 };
/** Where a proof is possible at all it is usually short, so most of the time goes to local search. */
const EXACT_TURN_SHARE = 0.1;

export function fewestColours(task: ColouringTask, options: FewestOptions): Fewest {
  return new Squeeze(task, options).run();
}

/** Whether more search could not change the answer. */
export function isSettled({ colourCount, lowerBound }: Fewest, enough?: number): boolean {
  return enough === undefined ? lowerBound >= colourCount : colourCount <= enough || lowerBound > enough;
}

class Squeeze {
  private readonly task: ColouringTask;
  private readonly options: FewestOptions;
  private readonly effort: Effort;
  private readonly random: Random;
  private best: Fewest;

  constructor(task: ColouringTask, options: FewestOptions) {
    this.task = task;
    this.options = options;
    this.effort = new Effort(options.budget, options.clock);
    this.random = new Random(options.seed);
    const colours = CONSTRUCTIONS[isConstruction(options.method) ? options.method : 'dsatur'](
      task,
      this.effort,
    );
    this.best = { colours, colourCount: countColours(colours), lowerBound: 0, clique: [] };
    options.onProgress?.(this.best);
  }

  run(): Fewest {
    const { method } = this.options;
    const clique = this.within(shareOf(this.options.budget, CLIQUE_SHARE), (effort) =>
      largestClique(this.task.graph, effort),
    ).vertices;
    this.update({ clique, lowerBound: clique.length });
    if (isConstruction(method)) return this.best;

    for (const [name, construct] of Object.entries(CONSTRUCTIONS))
      if (!method && name !== 'dsatur' && this.isOpen()) this.offer(construct(this.task, this.effort));
    if (!this.best.colours.includes(UNCOLOURED)) while (this.isOpen()) this.dropOneColour();
    return this.best;
  }

  /** The methods take turns, each twice as long as the last, because nobody knows which will suit the graph. */
  private dropOneColour(): void {
    const { colours, colourCount } = this.best;
    const { budget, method } = this.options;
    // Local search knows only edges, so a task with limits or anchors is left to the exact colourer.
    const isPlain = bindingLimits(this.task).length === 0 && !this.task.anchors?.length;
    const kinds = Object.entries(LOCAL_SEARCHES)
      .filter(([name]) => isPlain && (method ?? name) === name)
      .map(([, kind]) => kind);
    const attempts = attemptsAtFewer(
      kinds.map(({ Search }) => Search),
      this.task.graph,
      colours,
      this.random,
    );
    const triesExact = !method || attempts.length === 0;
    const isWanted = (): boolean => this.isOpen() && this.best.colourCount === colourCount;

    let turn: Budget =
      'seconds' in budget ? { seconds: FIRST_TURN.seconds } : { iterations: FIRST_TURN.iterations };
    for (; isWanted(); turn = shareOf(turn, 2)) {
      for (const count of triesExact ? new Set([this.best.lowerBound, colourCount - 1]) : [])
        if (isWanted()) this.decide(count, shareOf(turn, EXACT_TURN_SHARE));
      for (const [at, attempt] of attempts.entries())
        if (isWanted()) this.offer(this.within(shareOf(turn, kinds[at].turnShare), attempt));
    }
  }

  private decide(colourCount: number, turn: Budget): void {
    const verdict = this.within(turn, (effort) => colourExactly(this.task, colourCount, effort));
    if (verdict.outcome === 'coloured') this.offer(verdict.colours);
    if (verdict.outcome === 'impossible') this.update({ lowerBound: colourCount + 1 });
  }

  /** Does some work for one turn, or for what is left of the whole budget if that is less. */
  private within<Result>(turn: Budget, work: (effort: Effort) => Result): Result {
    const left = shareOf(this.options.budget, 1 - this.effort.spent());
    const effort = new Effort(amountOf(turn) < amountOf(left) ? turn : left, this.options.clock);
    const result = work(effort);
    this.effort.iterations += effort.iterations;
    return result;
  }

  private offer(colours: Int32Array | undefined): void {
    if (!colours || colours.includes(UNCOLOURED)) return;
    const colourCount = countColours(colours);
    if (colourCount < this.best.colourCount || this.best.colours.includes(UNCOLOURED))
      this.update({ colours, colourCount });
  }

  private update(change: Partial<Fewest>): void {
    this.best = { ...this.best, ...change };
    this.options.onProgress?.(this.best);
  }

  private isOpen(): boolean {
    return !isSettled(this.best, this.options.enough) && this.effort.spent() < 1;
  }
}

function amountOf(budget: Budget): number {
  return 'seconds' in budget ? budget.seconds : budget.iterations;
}
