// A roster while it is being made. People, posts, periods, days and rooms are numbers.
import { compareText, groupBy, indexBy } from '../../collections.ts';
import type { Invigilator } from '../../season/model.ts';
import { startMinute } from '../../season/time.ts';
import type { RosterTask } from './task.ts';

export const NONE = -1;

/** How firmly a duty is held. A step may move the duties up to some firmness. */
export const [NEW, KEPT, PINNED] = [0, 1, 2];

export interface RotaPost {
  period: number;
  day: number;
  room: number;
  start: number;
  end: number;
  needed: number;
  staff: number[];
}

export interface RotaPeriod {
  day: number;
  start: number;
  end: number;
  posts: number[];
  /** The periods, itself among them, whose posts can overlap its own. */
  near: number[];
}

/** One person gives up a post, takes a post, or both. */
export interface Step {
  person: number;
  drops: number;
  takes: number;
}

const numbered = <Key>(keys: Key[]): Map<Key, number> =>
  new Map([...new Set(keys)].map((key, index) => [key, index]));

export class Rota {
  /** By name, so that the order of the rows makes no difference. */
  readonly people: Invigilator[];
  readonly posts: RotaPost[];
  /** Only those with a post, in time order. */
  readonly periods: RotaPeriod[];
  /** Each day's periods. */
  readonly days: number[][];
  readonly postsHeld: number[][];
  readonly mostDuties: number[];
  readonly mostADay: number[];

  // Each of these has a row of people for every period, or for every day.
  private readonly held: Int32Array[];
  private readonly firmness: Uint8Array[];
  /** The minute at which the person next becomes unavailable. */
  private readonly freeUntil: Float64Array[];
  private readonly dayLoad: Int32Array[];

  constructor(task: RosterTask) {
    const named = indexBy(task.periods, ({ name }) => name);
    const dates = task.posts.map(({ period }) => named.get(period)!.date);
    const [periods, days] = [numbered(task.posts.map(({ period }) => period)), numbered(dates)];
    const rooms = numbered(task.posts.map(({ room }) => room));
    this.people = task.invigilators.toSorted((a, b) => compareText(a.name, b.name));
    this.posts = task.posts.map(({ period, room, start, end, needed }, post) => ({
      period: periods.get(period)!,
      day: days.get(dates[post])!,
      room: rooms.get(room)!,
      start,
      end,
      needed,
      staff: [],
    }));
    const spans = [...groupBy(this.posts.keys(), (post) => this.posts[post].period).values()].map((posts) => {
      const { day, start } = this.posts[posts[0]];
      return { day, start, end: Math.max(...posts.map((post) => this.posts[post].end)), posts };
    });
    this.periods = spans.map((span) => ({
      ...span,
      near: [...spans.keys()].filter(
        (other) => spans[other].start < span.end && span.start < spans[other].end,
      ),
    }));
    this.days = [...groupBy(spans.keys(), (period) => spans[period].day).values()];
    this.postsHeld = this.people.map(() => []);
    this.mostDuties = this.people.map(({ mostDuties }) => mostDuties ?? spans.length);
    this.mostADay = this.people.map(({ mostADay }) => mostADay ?? spans.length);

    const count = this.people.length;
    this.held = spans.map(() => new Int32Array(count).fill(NONE));
    this.firmness = spans.map(() => new Uint8Array(count));
    this.dayLoad = this.days.map(() => new Int32Array(count));
    this.freeUntil = spans.map(() => new Float64Array(count).fill(Infinity));
    const absences = new Map(task.periods.map((row) => [row.name, { from: startMinute(row), ...row }]));
    const orals = groupBy(task.orals, ({ examiner }) => examiner);
    this.people.forEach(({ name, unavailable }, person) => {
      const away = [...unavailable.map((period) => absences.get(period)!), ...(orals.get(name) ?? [])];
      for (const { from, minutes } of away) {
        for (let period = 0; period < spans.length && spans[period].start < from + minutes; period++) {
          if (from < this.freeUntil[period][person]) this.freeUntil[period][person] = from;
        }
      }
    });
  }

  load(person: number): number {
    return this.postsHeld[person].length;
  }

  postIn(person: number, period: number): number {
    return this.held[period][person];
  }

  firmnessOf(person: number, post: number): number {
    return this.firmness[this.posts[post].period][person];
  }

  /** Whether they could at least start a duty in the period. */
  isFreeIn(person: number, period: number): boolean {
    return this.held[period][person] === NONE && this.freeUntil[period][person] > this.periods[period].start;
  }

  isAvailable(person: number, post: number): boolean {
    const { period, end } = this.posts[post];
    return end <= this.freeUntil[period][person];
  }

  isFull(person: number): boolean {
    return this.load(person) >= this.mostDuties[person];
  }

  isDayFull(person: number, day: number): boolean {
    return this.dayLoad[day][person] >= this.mostADay[person];
  }

  /** One person may stay on in a room, but cannot be in two, nor count twice in one period. */
  clash(first: number, second: number): boolean {
    const a = this.posts[first];
    const b = this.posts[second];
    return a.period === b.period || (a.room !== b.room && a.start < b.end && b.start < a.end);
  }

  /** A post of theirs that clashes with this one, or NONE. */
  clashOf(person: number, post: number, except = NONE): number {
    for (const period of this.periods[this.posts[post].period].near) {
      const other = this.held[period][person];
      if (other !== NONE && other !== except && this.clash(post, other)) return other;
    }
    return NONE;
  }

  canTake(person: number, post: number): boolean {
    return (
      this.isAvailable(person, post) &&
      !this.isDayFull(person, this.posts[post].day) &&
      this.clashOf(person, post) === NONE &&
      !this.isFull(person)
    );
  }

  /** The idle periods between their first and last duties of a day, were they to gain one period and lose another. */
  gaps(person: number, day: number, gained = NONE, lost = NONE): number {
    let gaps = 0;
    let idle = NONE;
    for (const period of this.days[day]) {
      if (period === gained || (period !== lost && this.held[period][person] !== NONE)) {
        gaps += Math.max(0, idle);
        idle = 0;
      } else if (idle !== NONE) idle++;
    }
    return gaps;
  }

  take(person: number, post: number, firmness = NEW): void {
    const { period, day, staff } = this.posts[post];
    this.held[period][person] = post;
    this.firmness[period][person] = firmness;
    this.dayLoad[day][person]++;
    this.postsHeld[person].push(post);
    staff.push(person);
  }

  /** Makes all of the steps, or none if together they would break a rule. */
  exchange(steps: readonly Step[]): boolean {
    const dropping = steps.filter(({ drops }) => drops !== NONE);
    const firmness = dropping.map(({ person, drops }) => this.firmnessOf(person, drops));
    for (const { person, drops } of dropping) this.drop(person, drops);
    const taken: Step[] = [];
    for (const step of steps.filter(({ takes }) => takes !== NONE)) {
      if (!this.canTake(step.person, step.takes)) {
        for (const { person, takes } of taken) this.drop(person, takes);
        dropping.forEach(({ person, drops }, index) => this.take(person, drops, firmness[index]));
        return false;
      }
      this.take(step.person, step.takes);
      taken.push(step);
    }
    return true;
  }

  private drop(person: number, post: number): void {
    const { period, day, staff } = this.posts[post];
    this.held[period][person] = NONE;
    this.dayLoad[day][person]--;
    this.postsHeld[person].splice(this.postsHeld[person].indexOf(post), 1);
    staff.splice(staff.indexOf(person), 1);
  }
}
