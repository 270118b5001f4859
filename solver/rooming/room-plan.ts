// The rooms of a timetable whose times are settled, at a cost that also counts how tidy they are.
import type { Booking, Layout, Problem, Tidiness } from '../problem.ts';
import { Seating } from '../search/seating.ts';

/** The price of each seat too many. No tidiness comes near it. */
export const WALL = 2 ** 24;

export class RoomPlan {
  /** A party that is out of its rooms keeps the last that it had. */
  readonly bookings: Booking[][];
  readonly periodOf: number[];
  private readonly seating: Seating;
  private readonly tidiness: Tidiness;
  private untidiness = 0;

  constructor(problem: Problem, tidiness: Tidiness, { periods, bookings }: Layout) {
    const rooms = problem.rooms.map((room) => ({
      ...room,
      periodCosts: problem.periodDays.map(
        (_, period) => (room.periodCosts?.[period] ?? 0) + tidiness.openCost,
      ),
    }));
    this.tidiness = tidiness;
    this.seating = new Seating({
      problem: { ...problem, rooms, mixedLengthCost: problem.mixedLengthCost + tidiness.mixedLengthCost },
      partiesOf: problem.parties.map((_, party) => [party]),
    });
    const { occupancy } = this.seating;
    for (let cell = 0; cell < occupancy.cellCount; cell++) occupancy.weigh(cell, WALL);
    this.periodOf = problem.parties.map(({ exam }) => periods[exam]);
    this.bookings = bookings.map(() => []);
    bookings.forEach((booked, party) => booked.length > 0 && this.book(party, booked));
  }

  get cost(): number {
    return this.seating.energy + this.untidiness;
  }

  freeSeats(period: number, room: number): number {
    const { free, roomCount } = this.seating.occupancy;
    return free[period * roomCount + room];
  }

  book(party: number, bookings: Booking[]): void {
    this.bookings[party] = bookings;
    this.seating.remember(party, bookings);
    this.seating.enter(party, this.periodOf[party]);
    this.untidiness += this.untidinessOf(bookings);
  }

  release(party: number): void {
    this.seating.leave(party, this.periodOf[party]);
    this.untidiness -= this.untidinessOf(this.bookings[party]);
  }

  /** Only for a party that is out of its rooms. */
  price(party: number, bookings: Booking[]): number {
    const before = this.cost;
    this.book(party, bookings);
    const price = this.cost - before;
    this.release(party);
    return price;
  }

  private untidinessOf(bookings: readonly Booking[]): number {
    if (bookings.length < 2) return 0;
    const { buildings, buildingCost, fewestSeats, remainderCost } = this.tidiness;
    const used = new Set(bookings.map(({ room }) => buildings[room]));
    const remainders = bookings.filter(({ seats }) => seats < fewestSeats);
    return (used.size - 1) * buildingCost + remainders.length * remainderCost;
  }
}
