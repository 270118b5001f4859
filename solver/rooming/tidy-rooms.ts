// The search chooses rooms in a hurry. With the times settled, each period is packed again: a few rooms
// are emptied, their parties are seated afresh, and the result stays unless it is worse.
import { type Booking, type Layout, type Problem, type Tidiness, UNPLACED } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Effort } from '../search/effort.ts';
import { RoomPlan, WALL } from './room-plan.ts';
import { splitOver } from './split.ts';

/** Attempts for each party. Beyond this, little more is found. */
const MOST_ROUNDS = 150;
const MOST_ROOMS_EMPTIED = 3;
/** The largest parties are seated first, give or take this share of their size. */
const SIZE_NOISE = 0.4;
/** Seating a party takes about as long as this many turns of the search. */
const ITERATIONS_A_PARTY = 1;

export function tidyRooms(
  problem: Problem,
  tidiness: Tidiness,
  layout: Layout,
  random: Random,
  effort: Effort,
): Layout {
  const plan = new RoomPlan(problem, tidiness, layout);
  const packer = new Packer(problem, tidiness, plan, random);
  const movable = [...problem.parties.keys()].filter(
    (party) => plan.periodOf[party] !== UNPLACED && problem.parties[party].rooms.length > 1,
  );
  const byPeriod = problem.periodDays.map((): number[] => []);
  for (const party of movable) byPeriod[plan.periodOf[party]].push(party);

  for (let attempt = 0; attempt < MOST_ROUNDS * movable.length && effort.spent() < 1; attempt++) {
    const party = movable[random.below(movable.length)];
    const neighbours = byPeriod[plan.periodOf[party]];
    // Splits matter most, so their rooms are emptied most often.
    const split = random.below(2) === 0 ? neighbours.filter((each) => plan.bookings[each].length > 1) : [];
    const first = split.length > 0 ? split[random.below(split.length)] : party;
    effort.iterations += ITERATIONS_A_PARTY * packer.repack(first, neighbours);
  }
  return { periods: layout.periods, bookings: plan.bookings };
}

class Packer {
  private readonly problem: Problem;
  private readonly tidiness: Tidiness;
  private readonly plan: RoomPlan;
  private readonly random: Random;

  constructor(problem: Problem, tidiness: Tidiness, plan: RoomPlan, random: Random) {
    this.problem = problem;
    this.tidiness = tidiness;
    this.plan = plan;
    this.random = random;
  }

  /** Empties the rooms of one party and some others that it could use. Returns how many parties that took. */
  repack(first: number, neighbours: readonly number[]): number {
    const { plan, random, problem } = this;
    const { rooms } = problem.parties[first];
    const emptied = new Set(plan.bookings[first].map(({ room }) => room));
    for (let more = 1 + random.below(MOST_ROOMS_EMPTIED); more > 0; more--)
      emptied.add(rooms[random.below(rooms.length)]);
    const taken = neighbours
      .filter((party) => plan.bookings[party].some(({ room }) => emptied.has(room)))
      .map((party) => ({
        party,
        before: plan.bookings[party],
        rank: problem.parties[party].size * (1 + SIZE_NOISE * random.fraction()),
      }))
      .sort((a, b) => b.rank - a.rank);

    const limit = plan.cost;
    for (const { party } of taken) plan.release(party);
    let seated = 0;
    while (seated < taken.length && plan.cost <= limit && this.seat(taken[seated].party)) seated++;
    if (seated < taken.length || plan.cost > limit) {
      for (const { party } of taken.slice(0, seated)) plan.release(party);
      for (const { party, before } of taken) plan.book(party, before);
    }
    return taken.length;
  }

  private seat(party: number): boolean {
    const { plan, random } = this;
    const { size, rooms, splittable } = this.problem.parties[party];
    let best: Booking[] | undefined;
    let lowest = WALL;
    const consider = (bookings: Booking[] | undefined): void => {
      const price = bookings ? plan.price(party, bookings) + random.fraction() : WALL;
      if (price < lowest) [best, lowest] = [bookings, price];
    };
    for (const room of rooms)
      if (plan.freeSeats(plan.periodOf[party], room) >= size) consider([{ room, seats: size }]);
    if (splittable && lowest > this.problem.splitCost) this.splitsOf(party).forEach(consider);
    if (best) plan.book(party, best);
    return best !== undefined;
  }

  /** One over all the rooms that would take the party, and one within each building. */
  private splitsOf(party: number): (Booking[] | undefined)[] {
    const { plan } = this;
    const { buildings, fewestSeats } = this.tidiness;
    const { size, rooms } = this.problem.parties[party];
    const offered = rooms
      .map((room) => ({ room, seats: Math.min(size - 1, plan.freeSeats(plan.periodOf[party], room)) }))
      .filter((offer) => offer.seats > 0 && plan.price(party, [offer]) < WALL);
    const within = [...new Set(offered.map(({ room }) => buildings[room]))].map((building) =>
      offered.filter(({ room }) => buildings[room] === building),
    );
    return (within.length > 1 ? [offered, ...within] : within).map((some) =>
      splitOver(some, size, fewestSeats),
    );
  }
}
