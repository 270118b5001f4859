// The rules that need whole timetables. Like rooms, they are priced last, for moves that could still win.
import { UNPLACED } from '../../problem.ts';
import type { Model } from '../model.ts';
import { CapLimit } from './cap-limit.ts';
import type { Limit } from './limit.ts';
import { WindowLimit } from './window-limit.ts';

export class Limits {
  /** Every item of every hard limit. */
  readonly constraints: { limit: Limit; item: number }[];
  /** The cost of soft limits, plus the weight of the hard ones' excess. */
  energy = 0;

  private readonly limits: Limit[];
  private readonly periods: Int32Array;

  constructor(model: Model) {
    const { windows, caps } = model.problem;
    const periods = new Int32Array(model.members.length).fill(UNPLACED);
    this.periods = periods;
    this.limits = [
      ...caps.map((cap) => new CapLimit(cap, model, periods)),
      ...windows.map((window) => new WindowLimit(window, model, periods)),
    ];
    this.constraints = this.limits
      .filter(({ isHard }) => isHard)
      .flatMap((limit) => Array.from(limit.excess, (_, item) => ({ limit, item })));
  }

  /** What a vertex would add in a period, or does add if it is there. */
  price(vertex: number, period: number): number {
    const { limits } = this;
    let price = 0;
    for (let i = 0; i < limits.length; i++) price += limits[i].price(vertex, period);
    return price;
  }

  enter(vertex: number, period: number): void {
    this.periods[vertex] = period;
    this.follow(vertex, period, 1);
  }

  leave(vertex: number, period: number): void {
    this.periods[vertex] = UNPLACED;
    this.follow(vertex, period, -1);
  }

  /** Whether a hard limit would be broken less without the vertex. */
  isTroubled(vertex: number, period: number): boolean {
    const { limits } = this;
    for (let i = 0; i < limits.length; i++)
      if (limits[i].isHard && limits[i].price(vertex, period) > 0) return true;
    return false;
  }

  excess(constraint: number): number {
    const { limit, item } = this.constraints[constraint];
    return limit.excess[item];
  }

  weigh(constraint: number, weight: number): void {
    const { limit, item } = this.constraints[constraint];
    this.energy += (weight - limit.weights[item]) * limit.excess[item];
    limit.weights[item] = weight;
  }

  private follow(vertex: number, period: number, sign: number): void {
    const { limits } = this;
    for (let i = 0; i < limits.length; i++) this.energy += limits[i].follow(vertex, period, sign);
  }
}
