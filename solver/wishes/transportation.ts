// The subproblem: courses supply papers, periods take up to their capacity, and each cell carries at most one.
// Every course first takes its best periods. Shortest paths then move papers out of overfull ones.
import { BANNED, FORCED, OPEN, type WishModel } from './model.ts';

const NONE = -1;

export class Transportation {
  /** The result: 1 in each cell that is used. */
  readonly used: Uint8Array;

  private readonly model: WishModel;
  private readonly periodCount: number;
  private readonly loads: Int32Array;
  /** Courses are nodes from 0, and periods follow. An open cell is used if it is worth more than its two prices. */
  private readonly prices: Float64Array;
  private readonly distances: Float64Array;
  private readonly cameFrom: Int32Array;
  private readonly isSettled: Uint8Array;
  private worths: Float64Array = new Float64Array();
  private fixings: Uint8Array = new Uint8Array();

  constructor(model: WishModel) {
    const nodes = model.courses.length + model.capacities.length;
    this.model = model;
    this.periodCount = model.capacities.length;
    this.used = new Uint8Array(model.courses.length * this.periodCount);
    this.loads = new Int32Array(this.periodCount);
    this.prices = new Float64Array(nodes);
    this.distances = new Float64Array(nodes);
    this.cameFrom = new Int32Array(nodes);
    this.isSettled = new Uint8Array(nodes);
  }

  /** The greatest summed worth, or -Infinity if the papers do not fit. */
  solve(worths: Float64Array, fixings: Uint8Array): number {
    const { used, loads, model } = this;
    this.worths = worths;
    this.fixings = fixings;
    used.fill(0);
    loads.fill(0);
    this.prices.fill(0);
    for (let course = 0; course < model.courses.length; course++)
      if (!this.takeBest(course)) return -Infinity;
    for (let period = 0; period < loads.length; period++) {
      while (loads[period] > model.capacities[period]) if (!this.relieve(period)) return -Infinity;
    }
    let total = 0;
    for (let cell = 0; cell < used.length; cell++) if (used[cell]) total += worths[cell];
    return total;
  }

  /** The least that the result would fall by if an open cell had to be the opposite of what it is. */
  lossOfReversing(course: number, period: number): number {
    const { prices, worths } = this;
    return Math.abs(
      worths[course * this.periodCount + period] -
        prices[course] -
        prices[this.model.courses.length + period],
    );
  }

  private takeBest(course: number): boolean {
    const { used, loads, worths, fixings, periodCount } = this;
    const first = course * periodCount;
    let wanted = this.model.courses[course].papers;
    for (let period = 0; period < periodCount; period++) {
      if (fixings[first + period] !== FORCED) continue;
      used[first + period] = 1;
      loads[period]++;
      wanted--;
    }
    // The course's price lies between its last choice and the best that it passed over.
    for (let taken = 0, last = Infinity; taken <= wanted; taken++) {
      let best = NONE;
      for (let cell = first, most = -Infinity; cell < first + periodCount; cell++) {
        if (worths[cell] > most && fixings[cell] === OPEN && !used[cell]) most = worths[(best = cell)];
      }
      if (taken < wanted && best === NONE) return false;
      if (taken === wanted) {
        const next = best === NONE ? last : worths[best];
        this.prices[course] = last === Infinity ? (best === NONE ? 0 : next) : (last + next) / 2;
      } else {
        used[best] = 1;
        loads[best - first]++;
        last = worths[best];
      }
    }
    return wanted >= 0;
  }

  /** Sends one paper from the period to one with room, along the chain of moves that loses least (Dijkstra). */
  private relieve(start: number): boolean {
    const { distances, isSettled, cameFrom, prices, loads, used, periodCount } = this;
    const courseCount = this.model.courses.length;
    distances.fill(Infinity);
    isSettled.fill(0);
    let node = courseCount + start;
    distances[node] = 0;
    while (node < courseCount || loads[node - courseCount] >= this.model.capacities[node - courseCount]) {
      isSettled[node] = 1;
      if (node < courseCount) this.scanCourse(node);
      else this.scanPeriod(node - courseCount);
      node = this.nearest();
      if (node === NONE) return false;
    }

    for (let other = 0; other < prices.length; other++) {
      if (isSettled[other])
        prices[other] += (other < courseCount ? -1 : 1) * (distances[node] - distances[other]);
    }
    loads[node - courseCount]++;
    loads[start]--;
    for (; node !== courseCount + start; node = cameFrom[cameFrom[node]]) {
      const course = cameFrom[node];
      used[course * periodCount + node - courseCount] = 1;
      used[course * periodCount + cameFrom[course] - courseCount] = 0;
    }
    return true;
  }

  /** A course that has given up a paper can put it in any period that it does not use. */
  private scanCourse(course: number): void {
    const courseCount = this.model.courses.length;
    for (let period = 0, cell = course * this.periodCount; period < this.periodCount; period++, cell++) {
      if (this.used[cell] || this.fixings[cell] === BANNED) continue;
      this.reach(
        course,
        courseCount + period,
        this.prices[course] + this.prices[courseCount + period] - this.worths[cell],
      );
    }
  }

  private scanPeriod(period: number): void {
    const node = this.model.courses.length + period;
    for (let course = 0, cell = period; cell < this.used.length; course++, cell += this.periodCount) {
      if (!this.used[cell] || this.fixings[cell] === FORCED) continue;
      this.reach(node, course, this.worths[cell] - this.prices[course] - this.prices[node]);
    }
  }

  private reach(from: number, to: number, loss: number): void {
    const distance = this.distances[from] + loss;
    if (distance >= this.distances[to] || this.isSettled[to]) return;
    this.distances[to] = distance;
    this.cameFrom[to] = from;
  }

  private nearest(): number {
    const { distances, isSettled } = this;
    let nearest = NONE;
    for (let node = 0, least = Infinity; node < distances.length; node++) {
      if (distances[node] < least && !isSettled[node]) least = distances[(nearest = node)];
    }
    return nearest;
  }
}
