// The other way round: each course has a multiplier for its number of papers, and each period then takes
// the best set of courses that fits in it. The bound is never weaker than Tripathy's, and often a point or
// two stronger, which decides a proof. But it lists every such set, so it suits only small problems.
import { FORBIDDEN } from '../problem.ts';
import type { Random } from '../random.ts';
import { matchCounts, type Offer } from './match-counts.ts';
import { BANNED, FORCED, rowsByCourse, TOLERANCE, type WishModel } from './model.ts';
import type { Relaxation } from './relaxation.ts';

/** Each set is an earlier one with a course added. The first is empty. */
interface Sets {
  parents: Int32Array;
  courses: Int32Array;
}

const MOST_SETS = 200_000;
/** With more, the sets are sure to be too many, and it takes a second to find that out. */
const MOST_COURSES = 150;
const OFFERS_A_PERIOD = 8;
/** Added to a forced cell's worth, so that the best set holds it if any does. */
const FORCING = 2 ** 20;

export function periodRelaxation(model: WishModel): Relaxation | undefined {
  if (model.courses.length > MOST_COURSES) return undefined;
  const sets: Sets[] = [];
  let left = MOST_SETS;
  for (const period of model.capacities.keys()) {
    const own = setsIn(model, period, left);
    if (!own) return undefined;
    sets.push(own);
    left -= own.parents.length;
  }
  return new PeriodRelaxation(model, sets);
}

/** Undefined if there are more than `most`. */
function setsIn(model: WishModel, period: number, most: number): Sets | undefined {
  const rowsOf = rowsByCourse(model);
  const room = model.rows.map((row) => row.most[period] + TOLERANCE);
  const [parents, courses] = [[0], [-1]];
  const extend = (set: number, size: number): void => {
    for (let course = courses[set] + 1; course < rowsOf.length && size < model.capacities[period]; course++) {
      if (parents.length > most) return;
      if (
        model.courses[course].worths[period] === FORBIDDEN ||
        rowsOf[course].some(({ row, load }) => load > room[row])
      )
        continue;
      courses.push(course);
      for (const { row, load } of rowsOf[course]) room[row] -= load;
      extend(parents.push(set) - 1, size + 1);
      for (const { row, load } of rowsOf[course]) room[row] += load;
    }
  };
  extend(0, 0);
  return parents.length > most
    ? undefined
    : { parents: Int32Array.from(parents), courses: Int32Array.from(courses) };
}

class PeriodRelaxation implements Relaxation {
  readonly used: Uint8Array;
  readonly excess: Float64Array;
  readonly leastMultiplier = -Infinity;
  isFeasible = false;

  private readonly model: WishModel;
  private readonly sets: Sets[];
  /** For each period, what each of its sets is worth at the last multipliers. */
  private readonly values: Float64Array[];
  private readonly worths: Float64Array;

  constructor(model: WishModel, sets: Sets[]) {
    this.model = model;
    this.sets = sets;
    this.values = sets.map(({ parents }) => new Float64Array(parents.length));
    this.used = new Uint8Array(model.courses.length * sets.length);
    this.excess = new Float64Array(model.courses.length);
    this.worths = new Float64Array(model.courses.length);
  }

  evaluate(multipliers: Float64Array, fixings: Uint8Array): number {
    const { used, excess, worths, sets } = this;
    const { courses } = this.model;
    used.fill(0);
    let bound = 0;
    courses.forEach(({ papers }, course) => {
      excess[course] = -papers;
      bound += multipliers[course] * papers;
    });
    for (let period = 0; period < sets.length; period++) {
      let forced = 0;
      for (let course = 0; course < courses.length; course++) {
        const fixing = fixings[course * sets.length + period];
        const worth = courses[course].worths[period] - multipliers[course];
        worths[course] = fixing === BANNED ? -Infinity : fixing === FORCED ? worth + FORCING : worth;
        forced += Number(fixing === FORCED);
      }
      for (let set = this.bestSet(period); set > 0; set = sets[period].parents[set]) {
        const course = sets[period].courses[set];
        used[course * sets.length + period] = 1;
        excess[course]++;
        bound += courses[course].worths[period] - multipliers[course];
        forced -= Number(fixings[course * sets.length + period] === FORCED);
      }
      if (forced > 0) return -Infinity;
    }
    this.isFeasible = excess.every((count) => count === 0);
    return bound;
  }

  lossesOfReversing(): Float64Array {
    const { used, sets } = this;
    const losses = new Float64Array(used.length).fill(Infinity);
    for (const period of sets.keys()) {
      const offers = this.offersIn(period, Infinity);
      const chosen = offers[0].courses;
      for (const { courses, loss } of offers) {
        const reversed = [...courses, ...chosen].filter(
          (course) => courses.includes(course) !== chosen.includes(course),
        );
        for (const cell of reversed.map((course) => course * sets.length + period))
          losses[cell] = Math.min(losses[cell], loss);
      }
    }
    return losses;
  }

  guess(gap: number, random: Random): Uint8Array | undefined {
    const { sets, model } = this;
    const offers = sets.map((_, period) => this.offersIn(period, gap).slice(0, OFFERS_A_PERIOD));
    const papers = model.courses.map((course) => course.papers);
    const chosen = matchCounts(
      papers,
      offers.flat(),
      offers.map(([best]) => best),
      random,
    );
    if (!chosen) return undefined;
    const used = new Uint8Array(this.used.length);
    for (const { period, courses } of chosen)
      for (const course of courses) used[course * sets.length + period] = 1;
    return used;
  }

  /** The sets that the fixings allow and that lose at most `gap`, beginning with the one that is used. */
  private offersIn(period: number, gap: number): Offer[] {
    const { parents, courses } = this.sets[period];
    const values = this.values[period];
    const best = values.reduce((most, value) => Math.max(most, value));
    const offers: Offer[] = [];
    values.forEach((value, set) => {
      if (best - value > Math.min(gap, FORCING / 2)) return;
      const members: number[] = [];
      for (let part = set; part > 0; part = parents[part]) members.push(courses[part]);
      offers.push({ period, courses: members, loss: best - value });
    });
    return offers.sort((a, b) => a.loss - b.loss);
  }

  private bestSet(period: number): number {
    const { parents, courses } = this.sets[period];
    const { worths } = this;
    const values = this.values[period];
    let best = 0;
    for (let set = 1, most = 0; set < values.length; set++) {
      const value = (values[set] = values[parents[set]] + worths[courses[set]]);
      if (value > most) [best, most] = [set, value];
    }
    return best;
  }
}
