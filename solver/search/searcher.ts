// One thread's search. It does one short job at a time, so that threads can compare notes, report
// progress and be stopped between jobs.
import { isBetter, type Layout, type Problem, type Solution } from '../problem.ts';
import { Random } from '../random.ts';
import { tidyRooms } from '../rooming/tidy-rooms.ts';
import { anneal } from './anneal.ts';
import { type Cooling, coolingFor, FROZEN } from './cooling.ts';
import { type Budget, type Clock, Effort, shareOf } from './effort.ts';
import { buildModel } from './model.ts';
import { Noise } from './noise.ts';
import { Repair } from './repair.ts';
import { type Scales, scalesOf } from './scales.ts';
import { State } from './state.ts';
import { Sweeper } from './sweeper.ts';
import { type RaisedWeights, Weights } from './weights.ts';
import { widen } from './widen.ts';

/** One copy of the timetable on its way through the cooling: all that any thread needs to carry it on. */
export interface Replica {
  layout: Layout;
  raised: RaisedWeights;
  /** Its mean energy in each round of this generation, summed. One moment's energy is mostly noise. */
  energySum: number;
}

export type Job =
  /** Tries to place every exam. */
  | { type: 'construct'; budget: Budget }
  /** Takes the temperatures from a valid timetable, and makes a replica of it. */
  | { type: 'begin'; layout: Layout; walls: boolean }
  | { type: 'anneal'; replica: Replica; from: number; to: number; budget: Budget }
  /** Tries to make a valid timetable of a replica. */
  | { type: 'settle'; replica: Replica; budget: Budget }
  /** Widens the gaps of a valid timetable, and tidies its rooms. */
  | { type: 'finish'; layout: Layout; budget: Budget };

export interface Report {
  /** Exams that no search could place. */
  hopeless: number;
  /** A measure of how long the problem takes to cool. */
  size: number;
  wantsTidying: boolean;
  /** Present when this thread's best has improved. */
  best?: Solution;
  replica?: Replica;
  settled?: boolean;
  finished?: Solution;
}

const DESCENT_SWEEPS = 4;
/** The share of a construction job that goes to placing everything; the rest, to leaving out less. */
const WHOLE_SHARE = 0.7;
/** What a vertex and a party add to the problem's size, against 1 for each end of an edge. */
const VERTEX_SIZE = 20;
const PARTY_SIZE = 40;

export class Searcher {
  private readonly state: State;
  private readonly scales: Scales;
  private readonly weights: Weights;
  private readonly sweeper: Sweeper;
  private readonly repair: Repair;
  private readonly random: Random;
  private readonly clock: Clock;
  private readonly facts: Pick<Report, 'hopeless' | 'size' | 'wantsTidying'>;
  private cooling: Cooling = () => FROZEN;
  private best: Solution | undefined;

  constructor(problem: Problem, seed: number, clock: Clock) {
    const model = buildModel(problem);
    this.state = new State(model);
    this.scales = scalesOf(model);
    this.weights = new Weights(this.state, this.scales);
    this.random = new Random(seed);
    const noise = new Noise(this.random, this.state.times.kernel);
    this.sweeper = new Sweeper(this.state, this.scales.stakes, this.random, noise);
    this.repair = new Repair(this.state, this.weights, noise);
    this.clock = clock;
    if (problem.start) this.state.startFrom(problem.start);
    this.facts = {
      wantsTidying: problem.tidiness !== undefined,
      hopeless: problem.examCount - model.members.flat().length,
      size:
        model.graph.neighbours.length +
        VERTEX_SIZE * model.members.length +
        PARTY_SIZE * problem.parties.length,
    };
  }

  run(job: Job): Report {
    const before = this.best;
    const outcome = this.carryOut(job);
    return { ...this.facts, ...outcome, best: this.best === before ? undefined : this.best };
  }

  private carryOut(job: Job): Partial<Report> {
    switch (job.type) {
      case 'construct':
        this.construct(job.budget);
        return {};
      case 'begin':
        this.adopt(job);
        this.cooling = coolingFor(this.state, this.scales);
        if (job.walls) this.weights.raiseToWalls();
        return { replica: this.replica(0) };
      case 'anneal': {
        this.adopt(job.replica);
        const { state, weights, sweeper, cooling } = this;
        const annealing = { state, weights, sweeper, cooling, onValid: () => this.record() };
        const energy = anneal(annealing, job.from, job.to, this.effort(job.budget));
        return { replica: this.replica(job.replica.energySum + energy) };
      }
      case 'settle':
        this.adopt(job.replica);
        return { settled: this.settle(this.effort(job.budget)) };
      case 'finish':
        this.adopt(job);
        return { finished: this.finish(this.effort(job.budget)) };
    }
  }

  private finish(effort: Effort): Solution {
    const { state } = this;
    const { problem } = state.model;
    if (problem.closeness) widen(state, problem.closeness);
    if (problem.tidiness)
      state.restore(tidyRooms(problem, problem.tidiness, state.layout(), this.random, effort));
    return { ...state.layout(), ...this.score() };
  }

  private construct(budget: Budget): void {
    const { state, repair } = this;
    repair.unplaced().forEach((vertex) => repair.place(vertex));
    let nearest: Layout | undefined;
    if (repair.run(this.effort(shareOf(budget, WHOLE_SHARE)), () => (nearest = state.layout())))
      return this.record();

    const paused = this.replica(0);
    if (nearest) state.restore(nearest);
    repair.leaveOutTroubled();
    this.record();
    this.placeOneByOne(this.effort(shareOf(budget, 1 - WHOLE_SHARE)));
    this.adopt(paused);
  }

  /** When not everything fits, the best partial timetable grows by whichever exams a short repair can admit. */
  private placeOneByOne(effort: Effort): void {
    const { repair } = this;
    const { vertexCount } = this.state.model.graph;
    while (this.best && effort.spent() < 1) {
      this.adopt({ layout: this.best });
      const waiting = repair.unplaced();
      if (waiting.length === 0) return;
      repair.place(waiting[this.random.below(waiting.length)]);
      const attempt = this.effort({ iterations: 10 * vertexCount });
      if (!repair.run(attempt)) repair.leaveOutTroubled();
      this.record();
      effort.iterations += attempt.iterations + vertexCount;
    }
  }

  private settle(effort: Effort): boolean {
    // Each descent may break a cheap rule again, whose weight the next repair then raises.
    for (let sweep = 0; sweep < DESCENT_SWEEPS; sweep++) {
      this.sweeper.sweepAll(FROZEN);
      if (!this.repair.run(effort)) return sweep > 0;
      this.repair.placeWhatFits();
      this.record();
    }
    return true;
  }

  /** Only while nothing is broken, when the energy is the cost. */
  private score(): Pick<Solution, 'unplaced' | 'cost'> {
    return { unplaced: this.state.unplacedExams(), cost: this.state.energy + this.state.absenceCost() };
  }

  private record(): void {
    const score = this.score();
    if (!this.best || isBetter(score, this.best)) this.best = { ...this.state.layout(), ...score };
  }

  private replica(energySum: number): Replica {
    return { layout: this.state.layout(), raised: this.weights.raised(), energySum };
  }

  private adopt({ layout, raised }: { layout: Layout; raised?: RaisedWeights }): void {
    this.state.restore(layout);
    this.weights.restore(raised);
  }

  private effort(budget: Budget): Effort {
    return new Effort(budget, this.clock);
  }
}
