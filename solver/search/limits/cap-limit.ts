// "At most N exams, or candidates, in a period": an item for each period.
import { type Cap, FORBIDDEN } from '../../problem.ts';
import type { Model } from '../model.ts';
import type { Limit } from './limit.ts';

export class CapLimit implements Limit {
  readonly isHard: boolean;
  readonly excess: Int32Array;
  readonly weights: Float64Array;

  private readonly periods: Int32Array;
  private readonly loads: number[];
  private readonly meanLoad: number;
  /** For each period; negative when it holds too much. */
  private readonly spare: Float64Array;

  /** `periods` is kept up to date by the owner. */
  constructor({ loads, most, cost }: Cap, { members }: Model, periods: Int32Array) {
    this.periods = periods;
    this.isHard = cost === FORBIDDEN;
    this.excess = new Int32Array(most.length);
    this.weights = new Float64Array(most.length).fill(this.isHard ? 0 : cost);
    this.loads = members.map((exams) => exams.reduce((sum, exam) => sum + loads[exam], 0));
    const counted = loads.filter((load) => load > 0);
    this.meanLoad = Math.max(1, counted.reduce((sum, load) => sum + load, 0) / Math.max(1, counted.length));
    this.spare = Float64Array.from(most);
  }

  /** So that one exam too many starts at the same weight whether exams or candidates are counted. */
  students(): number {
    return 1 / this.meanLoad;
  }

  price(vertex: number, period: number): number {
    const load = this.loads[vertex];
    const spare = this.spare[period] + (this.periods[vertex] === period ? load : 0);
    return load <= spare ? 0 : (load - Math.max(0, spare)) * this.weights[period];
  }

  follow(vertex: number, period: number, sign: number): number {
    const before = this.excess[period];
    this.spare[period] -= sign * this.loads[vertex];
    this.excess[period] = Math.max(0, 0 - this.spare[period]);
    return (this.excess[period] - before) * this.weights[period];
  }
}
