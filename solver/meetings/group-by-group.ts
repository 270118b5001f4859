// Gives each group in turn its best week, as a cheapest flow. Its own limits always hold; its examiners
// may be overbooked, at a price. To repair that, groups in trouble choose again while those prices rise.
import type { Random } from '../random.ts';
import type { Effort } from '../search/effort.ts';
import { OwnNetwork } from './own-network.ts';
import {
  copiesOf,
  loadsOf,
  type MeetingProblem,
  pairsByPerson,
  partnerIn,
  type Plan,
  SIDES,
} from './problem.ts';

/** The first price of overbooking, and each rise. Noise stays below it, and so only breaks ties. */
const PRICE = 1000;
const NOISE = 16;
/** Old trouble is forgotten by this share, after this many rises. */
const FADING = { share: 0.3, rises: 50 };

export class GroupByGroup {
  private readonly problem: MeetingProblem;
  private readonly random: Random;
  private readonly own: number[][];
  /** The method is the same from either side, and works best from the one with less slack. Tightest first. */
  private readonly choosers: number[];
  private readonly plan: Plan;
  /** For each partner, by period and by day. */
  private readonly booked: { periods: Int32Array; days: Int32Array }[];
  private readonly prices: { periods: Int32Array; days: Int32Array }[];

  /** The problem has no fixed meetings. */
  constructor(problem: MeetingProblem, random: Random) {
    const { people, pairs, periodDays } = problem;
    const tables = (value: number): typeof this.booked =>
      people.map(({ mostOnDay }) => ({
        periods: new Int32Array(periodDays.length).fill(value),
        days: new Int32Array(mostOnDay.length).fill(value),
      }));
    this.problem = problem;
    this.random = random;
    this.own = pairsByPerson(problem);
    this.plan = pairs.map(() => []);
    this.booked = tables(0);
    this.prices = tables(PRICE);

    const loads = loadsOf(people.length, pairs);
    const tightness = people.map(
      ({ free }, person) => loads[person] / Math.max(1, free.filter(Boolean).length),
    );
    const [groups, examiners] = SIDES.map((side) =>
      pairs.reduce((sum, pair) => sum + pair.count * tightness[pair[side]], 0),
    );
    const side = groups >= examiners ? 'group' : 'examiner';
    this.choosers = [...new Set(pairs.map((pair) => pair[side]))].sort((a, b) => tightness[b] - tightness[a]);
  }

  /** It may leave meetings out. */
  construct(): Plan {
    for (const person of this.choosers) this.choose(person);
    return this.validPart();
  }

  /** Goes on from `construct`, and returns the fullest valid plan that it meets. */
  repair(effort: Effort): Plan {
    let best = this.validPart();
    const size = (plan: Plan): number => plan.reduce((sum, { length }) => sum + length, 0);
    for (let rises = 1; effort.spent() < 1; rises++) {
      const troubled = this.choosers.filter((person) => this.isTroubled(person));
      if (troubled.length === 0) break;
      // Now and then somebody who is in no trouble makes way by chance.
      troubled.push(this.choosers[this.random.below(this.choosers.length)]);
      while (troubled.length > 0) {
        const [person] = troubled.splice(this.random.below(troubled.length), 1);
        this.choose(person);
        effort.iterations++;
      }
      const valid = this.validPart();
      if (size(valid) > size(best)) best = valid;
      this.raisePrices(rises % FADING.rises === 0 ? FADING.share : 0);
    }
    return best;
  }

  private choose(person: number): void {
    const { problem, booked, prices, random } = this;
    const partnerOf = (pair: number): number => partnerIn(problem.pairs[pair], person);
    const own = this.own[person];
    this.book(person, -1);
    const network = new OwnNetwork(problem, person, own, {
      inPeriod: (pair, period) =>
        random.below(NOISE) +
        (booked[partnerOf(pair)].periods[period] > 0 ? prices[partnerOf(pair)].periods[period] : 0),
      onDay: (pair, day, nth) => {
        const partner = partnerOf(pair);
        return booked[partner].days[day] + nth > problem.people[partner].mostOnDay[day]
          ? prices[partner].days[day]
          : 0;
      },
    });
    network.cheapestPlan().forEach((periods, index) => (this.plan[own[index]] = periods));
    this.book(person, 1);
  }

  private book(person: number, sign: number): void {
    const { pairs, periodDays } = this.problem;
    for (const pair of this.own[person]) {
      const { periods, days } = this.booked[partnerIn(pairs[pair], person)];
      for (const period of this.plan[pair]) {
        periods[period] += sign;
        days[periodDays[period]] += sign;
      }
    }
  }

  private isTroubled(person: number): boolean {
    const { pairs, people, periodDays } = this.problem;
    return this.own[person].some((pair) => {
      const partner = partnerIn(pairs[pair], person);
      const { periods, days } = this.booked[partner];
      return this.plan[pair].some(
        (period) =>
          periods[period] > 1 || days[periodDays[period]] > people[partner].mostOnDay[periodDays[period]],
      );
    });
  }

  private raisePrices(fading: number): void {
    const raised = (price: number, isOverbooked: boolean): number =>
      price - (price - PRICE) * fading + (isOverbooked ? PRICE : 0);
    this.prices.forEach(({ periods, days }, person) => {
      const [booked, { mostOnDay }] = [this.booked[person], this.problem.people[person]];
      periods.forEach((price, period) => (periods[period] = raised(price, booked.periods[period] > 1)));
      days.forEach((price, day) => (days[day] = raised(price, booked.days[day] > mostOnDay[day])));
    });
  }

  /** The plan without the meetings that overbook somebody. */
  private validPart(): Plan {
    const { pairs, periodDays } = this.problem;
    const people = copiesOf(this.problem.people);
    return this.plan.map((periods, pair) =>
      periods.filter((period) => {
        const both = SIDES.map((side) => people[pairs[pair][side]]);
        if (!both.every(({ free, mostOnDay }) => free[period] && mostOnDay[periodDays[period]] > 0))
          return false;
        for (const { free, mostOnDay } of both) {
          free[period] = false;
          mostOnDay[periodDays[period]]--;
        }
        return true;
      }),
    );
  }
}
