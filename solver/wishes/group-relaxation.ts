// Tripathy's relaxation: each row has a multiplier in each period, and a transportation problem remains.
import { type Membership, rowsByCourse, TOLERANCE, type WishModel } from './model.ts';
import type { Relaxation } from './relaxation.ts';
import { Transportation } from './transportation.ts';

export class GroupRelaxation implements Relaxation {
  readonly used: Uint8Array;
  readonly excess: Float64Array;
  readonly leastMultiplier = 0;
  isFeasible = false;

  private readonly model: WishModel;
  private readonly transportation: Transportation;
  private readonly rowsOf: Membership[][];
  private readonly plainWorths: Float64Array;
  private readonly worths: Float64Array;

  constructor(model: WishModel) {
    this.model = model;
    this.transportation = new Transportation(model);
    this.used = this.transportation.used;
    this.rowsOf = rowsByCourse(model);
    this.plainWorths = Float64Array.from(model.courses.flatMap(({ worths }) => worths));
    this.worths = new Float64Array(this.plainWorths.length);
    this.excess = new Float64Array(model.rows.length * model.capacities.length);
  }

  evaluate(multipliers: Float64Array, fixings: Uint8Array): number {
    const { worths, excess } = this;
    const { rows, capacities } = this.model;
    const count = capacities.length;
    worths.set(this.plainWorths);
    let allowance = 0;
    for (let row = 0; row < rows.length; row++) {
      const { courses, loads, most } = rows[row];
      for (let period = 0; period < count; period++) {
        const multiplier = multipliers[row * count + period];
        excess[row * count + period] = -most[period];
        if (multiplier === 0) continue;
        allowance += multiplier * most[period];
        for (let i = 0; i < courses.length; i++) worths[courses[i] * count + period] -= multiplier * loads[i];
      }
    }
    const bound = allowance + this.transportation.solve(worths, fixings);
    this.addLoads();
    return bound;
  }

  lossesOfReversing(): Float64Array {
    const count = this.model.capacities.length;
    return this.worths.map((_, cell) =>
      this.transportation.lossOfReversing(Math.floor(cell / count), cell % count),
    );
  }

  private addLoads(): void {
    const { excess, rowsOf, used } = this;
    const count = this.model.capacities.length;
    this.isFeasible = true;
    for (let cell = used.indexOf(1); cell >= 0; cell = used.indexOf(1, cell + 1)) {
      const period = cell % count;
      for (const { row, load } of rowsOf[(cell - period) / count]) {
        if ((excess[row * count + period] += load) > TOLERANCE) this.isFeasible = false;
      }
    }
  }
}
