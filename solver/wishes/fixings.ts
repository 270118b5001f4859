// What follows from forcing a course into a period.
import { BANNED, FORCED, type Membership, OPEN, rowsByCourse, TOLERANCE, type WishModel } from './model.ts';

export class Fixer {
  private readonly model: WishModel;
  private readonly rowsOf: Membership[][];

  constructor(model: WishModel) {
    this.model = model;
    this.rowsOf = rowsByCourse(model);
  }

  /** Forces the cell, and bans whatever no longer fits beside it. False if it does not fit itself. */
  force(fixings: Uint8Array, cell: number): boolean {
    if (fixings[cell] !== OPEN) return fixings[cell] === FORCED;
    const count = this.model.capacities.length;
    const period = cell % count;
    fixings[cell] = FORCED;
    return this.rowsOf[(cell - period) / count].every(({ row }) => {
      const { courses, loads, most } = this.model.rows[row];
      let room = most[period] + TOLERANCE;
      courses.forEach((course, at) => fixings[course * count + period] === FORCED && (room -= loads[at]));
      courses.forEach((course, at) => {
        if (loads[at] > room && fixings[course * count + period] === OPEN)
          fixings[course * count + period] = BANNED;
      });
      return room >= 0;
    });
  }
}
