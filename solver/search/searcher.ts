// One thread's search. It does one short job at a time, so that threads can compare notes, report
// progress and be stopped between jobs.
import { isBetter, type Problem, type Solution } from '../problem.ts';
import { Random } from '../random.ts';
import { Annealer, FROZEN } from './annealer.ts';
import { type Budget, type Clock, Effort, shareOf } from './effort.ts';
import { buildModel } from './model.ts';
import { Noise } from './noise.ts';
import { Repair } from './repair.ts';
import { type Layout, State } from './state.ts';
import { Weights } from './weights.ts';
import { TUNING } from './tuning.ts';

/** All that another thread needs to carry on from here. */
export interface Snapshot {
  layout: Layout;
  levels: Float64Array;
}

export type Job =
  /** Tries to place every exam. */
  | { type: 'construct'; budget: Budget }
  | { type: 'anneal'; from: number; to: number; budget: Budget }
  /** Makes a valid timetable of where the annealing is, and then returns there. */
  | { type: 'settle'; budget: Budget }
  | { type: 'snapshot' }
  /** Without levels, the weights start afresh. */
  | { type: 'adopt'; layout: Layout; levels?: Float64Array };

export interface Report {
  /** Present when this thread's best has improved. */
  best?: Solution;
  /** Exams that no search could place. */
  hopeless: number;
  meanEnergy?: number;
  snapshot?: Snapshot;
}

const DESCENT_SWEEPS = 4;

export class Searcher {
  readonly state: State;
  private readonly weights: Weights;
  private readonly annealer: Annealer;
  private readonly repair: Repair;
  private readonly random: Random;
  private readonly clock: Clock;
  private readonly hopeless: number;
  private best: Solution | undefined;

  constructor(problem: Problem, seed: number, clock: Clock) {
    this.state = new State(buildModel(problem));
    this.weights = new Weights(this.state);
    this.random = new Random(seed);
    const noise = new Noise(this.random, this.state.times.kernel);
    this.annealer = new Annealer(this.state, this.weights, this.random, noise);
    this.repair = new Repair(this.state, this.weights, noise);
    this.clock = clock;
    this.hopeless = problem.examCount - this.state.model.members.flat().length;
  }

  run(job: Job): Report {
    const before = this.best;
    const report: Report = { hopeless: this.hopeless };
    if (job.type === 'construct') this.construct(job.budget);
    else if (job.type === 'settle') this.settle(job.budget);
    else if (job.type === 'snapshot') report.snapshot = this.snapshot();
    else if (job.type === 'adopt') this.adopt(job);
    else
      report.meanEnergy = this.annealer.run(job.from, job.to, this.effort(job.budget), () => this.record());
    if (TUNING.trace && job.type === 'settle')
      console.log(
        'E',
        this.state.energy,
        'broken',
        this.weights.findBroken(),
        'best',
        this.best?.cost,
        this.annealer.stats.join(' '),
      );
    return this.best === before ? report : { ...report, best: this.best };
  }

  private construct(budget: Budget): void {
    const { state, repair } = this;
    repair.unplaced().forEach((vertex) => repair.place(vertex));
    let nearest: Layout | undefined;
    if (repair.run(this.effort(shareOf(budget, 0.7)), () => (nearest = state.layout()))) return this.record();

    const paused = this.snapshot();
    if (nearest) state.restore(nearest);
    repair.leaveOutTroubled();
    this.record();
    this.placeOneByOne(this.effort(shareOf(budget, 0.3)));
    this.adopt(paused);
  }

  /** When not everything fits, the best partial timetable grows by whichever exams a short repair can admit. */
  private placeOneByOne(effort: Effort): void {
    const { state, repair } = this;
    while (this.best && effort.spent() < 1) {
      this.adopt({ layout: this.best });
      const waiting = repair.unplaced();
      if (waiting.length === 0) return;
      repair.place(waiting[this.random.below(waiting.length)]);
      const attempt = this.effort({ iterations: 10 * state.model.graph.vertexCount });
      if (!repair.run(attempt)) repair.leaveOutTroubled();
      this.record();
      effort.iterations += attempt.iterations + state.model.graph.vertexCount;
    }
  }

  private settle(budget: Budget): void {
    const paused = this.snapshot();
    const effort = this.effort(budget);
    // Each descent may break a cheap rule again, whose weight the next repair then raises.
    for (let sweep = 0; sweep <= DESCENT_SWEEPS; sweep++) {
      this.annealer.sweep(FROZEN);
      if (!this.repair.run(effort)) break;
      this.repair.placeWhatFits();
      this.record();
    }
    this.adopt(paused);
  }

  /** Only while nothing is broken, when the energy is the cost. */
  private record(): void {
    const score = { unplaced: this.state.unplacedExams(), cost: this.state.energy };
    if (!this.best || isBetter(score, this.best)) this.best = { ...this.state.layout(), ...score };
  }

  private snapshot(): Snapshot {
    return { layout: this.state.layout(), levels: this.weights.levels.slice() };
  }

  private adopt({ layout, levels }: Partial<Snapshot> & { layout: Layout }): void {
    this.state.restore(layout);
    if (levels) this.weights.restore(levels);
    else this.weights.reset();
  }

  private effort(budget: Budget): Effort {
    return new Effort(budget, this.clock);
  }
}
