// Improves a valid plan by exchanging two periods along a chain of meetings, which books nobody twice.
// Only the people at the chain's two ends have different periods afterwards.
import type { Random } from '../random.ts';
import type { Effort } from '../search/effort.ts';
import { type MeetingProblem, partnerIn, periodsByDay, type Plan, SIDES } from './problem.ts';

/** `keep`: no meeting changes its day. `even`: daily loads are evened out too. `free`: only gaps count. */
export type DayPolicy = 'keep' | 'even' | 'free';

const NOBODY = -1;
const ATTEMPTS_A_MEETING = 150;
const ATTEMPTS_A_CLOCK_READING = 1000;
/** In idle periods. */
const TEMPERATURE = { first: 0.6, last: 0.08 };
/** What the square of a daily load costs, against an idle period. */
const UNEVENNESS = 2;

export function closeGaps(
  problem: MeetingProblem,
  plan: Plan,
  policy: DayPolicy,
  random: Random,
  effort: Effort,
): Plan {
  const week = new Week(problem, plan, policy === 'even' ? UNEVENNESS : 0);
  const days = periodsByDay(problem);
  const people = plan.flatMap((periods, pair) =>
    periods.flatMap(() => SIDES.map((side) => problem.pairs[pair][side])),
  );
  const attempts = (ATTEMPTS_A_MEETING * people.length) / 2;
  const initial = week.totalCost();
  let change = 0;
  for (
    let done = 0, progress = 0;
    progress < 1 && initial + change > 0;
    progress = Math.max(done / attempts, effort.spent())
  ) {
    const temperature = TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** progress;
    for (const until = Math.min(attempts, done + ATTEMPTS_A_CLOCK_READING); done < until; done++) {
      const from = random.below(problem.periodDays.length);
      const day = days[problem.periodDays[from]];
      const isSameDay = policy === 'keep' || random.below(2) === 0;
      const to = isSameDay ? day[random.below(day.length)] : random.below(problem.periodDays.length);
      const allowance = -temperature * Math.log(1 - random.fraction());
      change += week.tryExchange(people[random.below(people.length)], from, to, allowance);
    }
  }
  return change < 0 ? week.plan() : plan;
}

class Week {
  private readonly problem: MeetingProblem;
  private readonly unevenness: number;
  private readonly days: number[][];
  /** For each person and period. */
  private readonly pairAt: Int32Array[];
  /** The people on the chain in hand. */
  private readonly chain: number[] = [];

  constructor(problem: MeetingProblem, plan: Plan, unevenness: number) {
    this.problem = problem;
    this.unevenness = unevenness;
    this.days = periodsByDay(problem);
    this.pairAt = problem.people.map(({ free }) => new Int32Array(free.length).fill(NOBODY));
    plan.forEach((periods, pair) => {
      for (const period of periods)
        for (const side of SIDES) this.pairAt[problem.pairs[pair][side]][period] = pair;
    });
  }

  plan(): Plan {
    return this.problem.pairs.map(({ group }, pair) =>
      [...this.pairAt[group].keys()].filter((period) => this.pairAt[group][period] === pair),
    );
  }

  /** Leaves out what pairs pay for meeting twice in a day. */
  totalCost(): number {
    const costs = this.pairAt.flatMap((_, person) => this.days.map((_, day) => this.dayCost(person, day)));
    return costs.reduce((sum, cost) => sum + cost, 0);
  }

  /** Makes the exchange if it costs at most `allowance`, and returns the change in cost. */
  tryExchange(person: number, a: number, b: number, allowance: number): number {
    const own = this.pairAt[person];
    if (own[a] === own[b]) return 0;
    this.chain.length = 0;
    this.chain.push(person);
    const first = this.extend(person, a, b);
    if (first === NOBODY) return 0;
    const isRing = first === person && this.chain.length > 1;
    const last = isRing ? person : this.extend(person, b, a);
    if (last === NOBODY) return 0;

    const before = this.cost(first, last, a, b);
    this.exchange(a, b);
    const change = this.cost(first, last, a, b) - before;
    if (change <= allowance) return change;
    this.exchange(a, b);
    return 0;
  }

  /** Follows the chain that leaves by period `a`. Returns its end, or NOBODY if one of its meetings cannot move. */
  private extend(start: number, a: number, b: number): number {
    const { pairs, people } = this.problem;
    for (let person = start, from = a; ; from = a + b - from) {
      const pair = this.pairAt[person][from];
      if (pair === NOBODY) return person;
      const [partner, to] = [partnerIn(pairs[pair], person), a + b - from];
      if (!people[person].free[to] || !people[partner].free[to] || pairs[pair].fixed.includes(from))
        return NOBODY;
      if (partner === start) return start;
      this.chain.push(partner);
      person = partner;
    }
  }

  private exchange(a: number, b: number): void {
    for (const person of this.chain) {
      const own = this.pairAt[person];
      const pair = own[a];
      own[a] = own[b];
      own[b] = pair;
    }
  }

  /** The part of the cost that an exchange along the chain can change. */
  private cost(first: number, last: number, a: number, b: number): number {
    const { periodDays } = this.problem;
    const [dayA, dayB] = [periodDays[a], periodDays[b]];
    let cost = this.dayCost(first, dayA) + this.dayCost(last, dayA);
    if (dayA === dayB) return cost;
    cost += this.dayCost(first, dayB) + this.dayCost(last, dayB);
    if (this.unevenness > 0)
      for (const person of this.chain) cost += this.repeats(person, a) + this.repeats(person, b);
    return cost;
  }

  private dayCost(person: number, day: number): number {
    const { free, mostOnDay } = this.problem.people[person];
    const own = this.pairAt[person];
    let [load, idle, waiting] = [0, 0, 0];
    for (const period of this.days[day]) {
      if (own[period] === NOBODY) waiting += Number(free[period]);
      else {
        if (load++ > 0) idle += waiting;
        waiting = 0;
      }
    }
    return load > mostOnDay[day] ? Infinity : idle + this.unevenness * load ** 2;
  }

  /** How often the pair that meets in the period also meets on that day. Both of its people count it. */
  private repeats(person: number, period: number): number {
    const own = this.pairAt[person];
    if (own[period] === NOBODY) return 0;
    let others = -1;
    for (const other of this.days[this.problem.periodDays[period]]) if (own[other] === own[period]) others++;
    return others * this.unevenness;
  }
}
