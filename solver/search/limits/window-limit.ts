// "At most N exams in a stretch": an item for each cohort that has more than N.
import { FORBIDDEN, UNPLACED, type Window } from '../../problem.ts';
import type { Model } from '../model.ts';
import type { Limit } from './limit.ts';

export class WindowLimit implements Limit {
  readonly isHard: boolean;
  readonly excess: Int32Array;
  readonly weights: Float64Array;

  private readonly window: Window;
  private readonly periods: Int32Array;
  /** Each cohort's vertices. One is there twice if it holds two of the cohort's exams. */
  private readonly members: Int32Array[];
  private readonly cohortsOf: number[][];
  /** For each period, the first one whose stretch reaches it. */
  private readonly reachedFrom: Int32Array;

  /** `periods` is kept up to date by the owner. */
  constructor(window: Window, { vertexOf }: Model, periods: Int32Array) {
    const { cohorts, reach, cost } = window;
    this.window = window;
    this.periods = periods;
    this.isHard = cost === FORBIDDEN;
    this.excess = new Int32Array(cohorts.length);
    this.weights = Float64Array.from(cohorts, ({ size }) => (this.isHard ? 0 : size * cost));
    this.members = cohorts.map(({ exams }) =>
      Int32Array.from(exams, (exam) => vertexOf[exam]).filter((vertex) => vertex >= 0),
    );
    this.cohortsOf = Array.from(periods, (): number[] => []);
    this.members.forEach((vertices, cohort) => {
      for (const vertex of new Set(vertices)) this.cohortsOf[vertex].push(cohort);
    });
    this.reachedFrom = Int32Array.from(reach, (_, period) => reach.findIndex((last) => last >= period));
  }

  students(cohort: number): number {
    return this.window.cohorts[cohort].size;
  }

  price(vertex: number, period: number): number {
    const { periods, excess, weights } = this;
    const cohorts = this.cohortsOf[vertex];
    const now = periods[vertex];
    let price = 0;
    for (let i = 0; i < cohorts.length; i++) {
      const cohort = cohorts[i];
      if (period === now && excess[cohort] === 0) continue;
      periods[vertex] = period;
      if (!this.isBusyAround(cohort, period)) continue;
      const withVertex = this.count(cohort);
      periods[vertex] = UNPLACED;
      price += (withVertex - (excess[cohort] === 0 ? 0 : this.count(cohort))) * weights[cohort];
    }
    periods[vertex] = now;
    return price;
  }

  follow(vertex: number, period: number, sign: number): number {
    const { excess, weights } = this;
    const cohorts = this.cohortsOf[vertex];
    let change = 0;
    for (let i = 0; i < cohorts.length; i++) {
      const cohort = cohorts[i];
      if (sign < 0 ? excess[cohort] === 0 : !this.isBusyAround(cohort, period)) continue;
      const count = this.count(cohort);
      change += (count - excess[cohort]) * weights[cohort];
      excess[cohort] = count;
    }
    return change;
  }

  /** A quick test that clears most cohorts: too few of their exams are anywhere near the period. */
  private isBusyAround(cohort: number, period: number): boolean {
    const { periods } = this;
    const members = this.members[cohort];
    const first = this.reachedFrom[period];
    const last = this.window.reach[period];
    let near = 0;
    for (let i = 0; i < members.length; i++) {
      const other = periods[members[i]];
      if (other >= first && other <= last) near++;
    }
    return near > this.window.most;
  }

  /** The cohort's exams that have too many later ones within reach. Of two in one period, the first listed is earlier. */
  private count(cohort: number): number {
    const { periods } = this;
    const { most, reach } = this.window;
    const members = this.members[cohort];
    let count = 0;
    for (let i = 0; i < members.length; i++) {
      const first = periods[members[i]];
      if (first === UNPLACED) continue;
      let later = 0;
      for (let j = 0; j < members.length; j++) {
        const other = periods[members[j]];
        if ((other > first || (other === first && j > i)) && other <= reach[first]) later++;
      }
      if (later >= most) count++;
    }
    return count;
  }
}
