// A timetable under search. Times are cheap to price; a vertex's stay, its rooms and limits, is dear.
import { FORBIDDEN, type Layout, UNPLACED } from '../problem.ts';
import { Limits } from './limits/limits.ts';
import type { Model } from './model.ts';
import { Seating } from './seating.ts';
import { Times } from './times.ts';

export class State {
  readonly model: Model;
  readonly times: Times;
  readonly seating: Seating;
  readonly limits: Limits;

  constructor(model: Model) {
    this.model = model;
    this.times = new Times(model);
    this.seating = new Seating(model);
    this.limits = new Limits(model);
  }

  /** The cost, plus the weight of everything that is broken. */
  get energy(): number {
    return this.times.energy + this.seating.energy + this.limits.energy;
  }

  isPlaced(vertex: number): boolean {
    return this.times.periods[vertex] !== this.times.out;
  }

  isTroubled(vertex: number): boolean {
    if (!this.isPlaced(vertex)) return false;
    const period = this.times.periods[vertex];
    return (
      this.times.isTroubled(vertex) ||
      this.seating.isTroubled(vertex, period) ||
      this.limits.isTroubled(vertex, period)
    );
  }

  /** Ends a vertex's stay in a period, but remembers its rooms. */
  leave(vertex: number, period: number): void {
    this.seating.leave(vertex, period);
    this.limits.leave(vertex, period);
  }

  /** Begins a stay in the rooms that the vertex remembers. */
  enter(vertex: number, period: number): void {
    this.seating.enter(vertex, period);
    this.limits.enter(vertex, period);
  }

  /** Begins a stay in the rooms that cost least now. */
  choose(vertex: number, period: number): void {
    this.seating.choose(vertex, period);
    this.limits.enter(vertex, period);
  }

  /** Takes back `choose`. */
  unchoose(vertex: number, period: number): void {
    this.seating.unchoose(vertex, period);
    this.limits.leave(vertex, period);
  }

  /** What `leave` would save. */
  refund(vertex: number, period: number): number {
    return this.seating.refund(vertex, period) + this.limits.price(vertex, period);
  }

  /** What `choose` would cost. Any answer from `limit` up only means that it is too much. */
  quote(vertex: number, period: number, limit: number): number {
    const rooms = this.seating.quote(vertex, period, limit);
    return rooms >= limit ? rooms : rooms + this.limits.price(vertex, period);
  }

  remove(vertex: number): void {
    if (!this.isPlaced(vertex)) return;
    this.leave(vertex, this.times.periods[vertex]);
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
      if (this.isPlaced(vertex)) this.leave(vertex, times.periods[vertex]);
      for (const party of model.partiesOf[vertex]) seating.remember(party, bookings[party]);
      this.enter(vertex, periods[exam]);
      times.move(vertex, periods[exam]);
    });
  }

  /** Takes what it can from a layout that may have gaps and forbidden periods. Nothing may be placed yet. */
  startFrom({ periods, bookings }: Layout): void {
    const { times, seating, model } = this;
    const isBooked = (vertex: number): boolean =>
      model.partiesOf[vertex].every((party) => bookings[party].length > 0);
    // Those that have rooms go first, so that the others choose among the seats that are left.
    for (const vertex of [...model.members.keys()].sort(
      (a, b) => Number(isBooked(b)) - Number(isBooked(a)),
    )) {
      const period = model.members[vertex]
        .map((exam) => periods[exam])
        .find((each) => each !== UNPLACED && model.periodCosts[vertex][each] !== FORBIDDEN);
      if (period === undefined) continue;
      for (const party of model.partiesOf[vertex]) seating.remember(party, bookings[party]);
      if (isBooked(vertex)) this.enter(vertex, period);
      else this.choose(vertex, period);
      times.move(vertex, period);
    }
  }

  absenceCost(): number {
    const { problem, vertexOf } = this.model;
    const isOut = (exam: number): boolean => vertexOf[exam] < 0 || !this.isPlaced(vertexOf[exam]);
    return problem.absenceCosts?.reduce((sum, cost, exam) => sum + (isOut(exam) ? cost : 0), 0) ?? 0;
  }

  unplacedExams(): number {
    const { problem, members } = this.model;
    return members.reduce(
      (left, exams, vertex) => (this.isPlaced(vertex) ? left - exams.length : left),
      problem.examCount,
    );
  }
}
