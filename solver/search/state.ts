// A timetable under search: times and rooms together.
import { type Solution, UNPLACED } from '../problem.ts';
import type { Model } from './model.ts';
import { Seating } from './seating.ts';
import { Times } from './times.ts';

/** Where everything is. Unlike a solution, it may break hard rules. */
export type Layout = Pick<Solution, 'periods' | 'bookings'>;

export class State {
  readonly model: Model;
  readonly times: Times;
  readonly seating: Seating;

  constructor(model: Model) {
    this.model = model;
    this.times = new Times(model);
    this.seating = new Seating(model);
  }

  /** The cost, plus the weight of everything that is broken. */
  get energy(): number {
    return this.times.energy + this.seating.energy;
  }

  isPlaced(vertex: number): boolean {
    return this.times.periods[vertex] !== this.times.out;
  }

  isTroubled(vertex: number): boolean {
    return (
      this.isPlaced(vertex) &&
      (this.times.isTroubled(vertex) || this.seating.isTroubled(vertex, this.times.periods[vertex]))
    );
  }

  remove(vertex: number): void {
    if (!this.isPlaced(vertex)) return;
    this.seating.leave(vertex, this.times.periods[vertex]);
    this.times.move(vertex, this.times.out);
  }

  layout(): Layout {
    const { problem, members } = this.model;
    const periods = new Array<number>(problem.examCount).fill(UNPLACED);
    members.forEach((exams, vertex) => {
      if (this.isPlaced(vertex)) for (const exam of exams) periods[exam] = this.times.periods[vertex];
    });
    const bookings = problem.parties.map(({ exam }, party) =>
      periods[exam] === UNPLACED ? [] : this.seating.bookingsOf(party),
    );
    return { periods, bookings };
  }

  restore({ periods, bookings }: Layout): void {
    const { times, seating, model } = this;
    model.members.forEach(([exam], vertex) => {
      if (periods[exam] === UNPLACED) return this.remove(vertex);
      if (this.isPlaced(vertex)) seating.leave(vertex, times.periods[vertex]);
      for (const party of model.partiesOf[vertex]) seating.remember(party, bookings[party]);
      seating.enter(vertex, periods[exam]);
      times.move(vertex, periods[exam]);
    });
  }

  unplacedExams(): number {
    const { problem, members } = this.model;
    return members.reduce(
      (left, exams, vertex) => (this.isPlaced(vertex) ? left - exams.length : left),
      problem.examCount,
    );
  }
}
