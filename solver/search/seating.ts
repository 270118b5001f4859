// Which rooms each party is in, and the choice of rooms when it arrives in a period.
import type { Booking } from '../problem.ts';
import type { Model } from './model.ts';
import { Occupancy } from './occupancy.ts';

/** A party's bookings, as room and seats in turn. */
class Bookings {
  readonly entries: Int32Array;
  length = 0;

  constructor(most: number) {
    this.entries = new Int32Array(2 * most);
  }

  add(room: number, seats: number): void {
    this.entries[this.length++] = room;
    this.entries[this.length++] = seats;
  }

  includes(room: number): boolean {
    for (let i = 0; i < this.length; i += 2) if (this.entries[i] === room) return true;
    return false;
  }
}

interface Seated {
  readonly index: number;
  readonly size: number;
  readonly splittable: boolean;
  /** Smallest first, so that the first free room found leaves the large ones for large exams. */
  readonly rooms: Int32Array;
  /** Where in `rooms` those that could hold the whole party begin, if any can. */
  readonly firstToFit: number;
  readonly roomCosts: Int32Array;
  readonly overstays: number[][] | undefined;
  booked: Bookings;
  /** The bookings before the last choice, kept so that it can be taken back without copying. */
  earlier: Bookings;
}

export class Seating {
  readonly occupancy: Occupancy;
  private readonly parties: Seated[];
  private readonly partiesOf: Seated[][];
  private readonly splitCost: number;
  private bookingCost = 0;
  /** The second result of `cheapestRoom`. */
  private cheapestPrice = 0;

  constructor({ problem, partiesOf }: Pick<Model, 'problem' | 'partiesOf'>) {
    const { rooms } = problem;
    this.occupancy = new Occupancy(problem);
    const usualCosts = Int32Array.from(rooms, ({ cost }) => cost);
    this.splitCost = problem.splitCost;
    // Most parties share one list of rooms, which is sorted once.
    const bySeats = new Map<number[], Int32Array>();
    this.parties = problem.parties.map(
      ({ size, splittable, overstays, roomCosts, rooms: allowed }, index) => {
        if (!bySeats.has(allowed))
          bySeats.set(allowed, Int32Array.from(allowed.toSorted((a, b) => rooms[a].seats - rooms[b].seats)));
        const sorted = bySeats.get(allowed)!;
        const usable = splittable ? sorted : sorted.filter((room) => rooms[room].seats >= size);
        const most = splittable ? Math.max(1, Math.min(size, usable.length)) : 1;
        return {
          index,
          size,
          splittable,
          rooms: usable,
          firstToFit: Math.max(
            0,
            usable.findIndex((room) => rooms[room].seats >= size),
          ),
          roomCosts: roomCosts ? usualCosts.map((cost, room) => cost + roomCosts[room]) : usualCosts,
          overstays,
          booked: new Bookings(most),
          earlier: new Bookings(most),
        };
      },
    );
    this.partiesOf = partiesOf.map((parties) => parties.map((party) => this.parties[party]));
  }

  get energy(): number {
    return this.bookingCost + this.occupancy.energy;
  }

  /** Takes a vertex out of its rooms, but remembers them. */
  leave(vertex: number, period: number): void {
    this.changeAll(vertex, period, -1);
  }

  /** Puts a vertex in the rooms that it remembers. */
  enter(vertex: number, period: number): void {
    this.changeAll(vertex, period, 1);
  }

  /** Puts a vertex in the rooms that cost least now. */
  choose(vertex: number, period: number): void {
    const parties = this.partiesOf[vertex];
    for (let i = 0; i < parties.length; i++) {
      swapBookings(parties[i]);
      this.book(parties[i], period);
    }
  }

  /** Takes back `choose`. */
  unchoose(vertex: number, period: number): void {
    this.leave(vertex, period);
    const parties = this.partiesOf[vertex];
    for (let i = 0; i < parties.length; i++) swapBookings(parties[i]);
  }

  /** What `leave` would save; nearly, if two parties of the vertex share a room. */
  refund(vertex: number, period: number): number {
    const { occupancy } = this;
    const parties = this.partiesOf[vertex];
    let refund = 0;
    for (let p = 0; p < parties.length; p++) {
      const party = parties[p];
      const { entries, length } = party.booked;
      for (let i = 0, first = 0; i < length; first += entries[i + 1], i += 2) {
        const cell = period * occupancy.roomCount + entries[i];
        refund +=
          this.bookingPrice(party, entries[i], first) +
          occupancy.refund(cell, party.index, entries[i + 1], true);
        for (let later = 1, left; (left = staying(party, period, later, first)) > 0; later++) {
          refund += occupancy.refund(
            cell + later * occupancy.roomCount,
            party.index,
            Math.min(left, entries[i + 1]),
            false,
          );
        }
      }
    }
    return refund;
  }

  /** What `choose` would cost. Any answer from `limit` up only means that it is too much. */
  quote(vertex: number, period: number, limit: number): number {
    const parties = this.partiesOf[vertex];
    if (parties.length === 0) return 0;
    if (parties.length === 1) {
      const party = parties[0];
      this.cheapestRoom(party, period, 0);
      if (!party.splittable || Math.min(limit, this.cheapestPrice) <= this.splitCost)
        return this.cheapestPrice;
    }
    const before = this.energy;
    this.choose(vertex, period);
    const price = this.energy - before;
    this.unchoose(vertex, period);
    return price;
  }

  /** Whether a vertex is in a room that has an excess. */
  isTroubled(vertex: number, period: number): boolean {
    const { occupancy } = this;
    for (const party of this.partiesOf[vertex]) {
      const { entries, length } = party.booked;
      for (let i = 0, first = 0; i < length; first += entries[i + 1], i += 2) {
        for (let later = 0; later === 0 || staying(party, period, later, first) > 0; later++) {
          if (occupancy.excess((period + later) * occupancy.roomCount + entries[i]) > 0) return true;
        }
      }
    }
    return false;
  }

  bookingsOf(party: number): Booking[] {
    const { entries, length } = this.parties[party].booked;
    const bookings: Booking[] = [];
    for (let i = 0; i < length; i += 2) bookings.push({ room: entries[i], seats: entries[i + 1] });
    return bookings;
  }

  /** Only for a party that is out of its rooms. */
  remember(party: number, bookings: readonly Booking[]): void {
    const { booked } = this.parties[party];
    booked.length = 0;
    for (const { room, seats } of bookings) booked.add(room, seats);
  }

  /** Fills the emptiest rooms until the rest is cheaper to seat in one than to split again. */
  private book(party: Seated, period: number): void {
    const { free: freeSeats, roomCount } = this.occupancy;
    party.booked.length = 0;
    let seated = 0;
    do {
      let room = this.cheapestRoom(party, period, seated);
      let seats = party.size - seated;
      if (party.splittable && this.cheapestPrice > this.splitCost) {
        const part = this.emptiestRoom(party, period, seated);
        const free = part < 0 ? 0 : freeSeats[period * roomCount + part];
        if (free > 0 && free < seats && party.booked.length + 2 < party.booked.entries.length) {
          room = part;
          seats = free;
        }
      }
      party.booked.add(room, seats);
      this.change(party, period, room, seated, seats, 1);
      seated += seats;
    } while (seated < party.size);
  }

  /** The best room for all of a party but the `first` who have seats. */
  private cheapestRoom(party: Seated, period: number, first: number): number {
    const { rooms } = party;
    const { free, weights, roomCount } = this.occupancy;
    const seats = party.size - first;
    let cheapest = -1;
    let lowest = Infinity;
    // Rooms with space come first: one of them usually costs nothing, and ends the search.
    for (let pass = 0; pass < 2 && lowest > 0; pass++) {
      for (let i = first === 0 ? party.firstToFit : 0; i < rooms.length && lowest > 0; i++) {
        const room = rooms[i];
        const cell = period * roomCount + room;
        const short = seats - Math.max(0, free[cell]);
        if (pass === 0 ? short > 0 : short <= 0 || short * weights[cell] >= lowest) continue;
        if (party.roomCosts[room] >= lowest || (first > 0 && party.booked.includes(room))) continue;
        const price = this.price(party, period, room, first, seats);
        if (price < lowest) {
          lowest = price;
          cheapest = room;
        }
      }
    }
    this.cheapestPrice = lowest;
    return cheapest;
  }

  /** The room with the most free seats, among those that the party can fill for less than it would pay unsplit. */
  private emptiestRoom(party: Seated, period: number, first: number): number {
    const { free: freeSeats, roomCount } = this.occupancy;
    let emptiest = -1;
    let most = 0;
    for (let i = party.rooms.length - 1; i >= 0; i--) {
      const room = party.rooms[i];
      const free = freeSeats[period * roomCount + room];
      if (free > most && this.price(party, period, room, first, free) + this.splitCost < this.cheapestPrice) {
        most = free;
        emptiest = room;
      }
    }
    return emptiest;
  }

  private bookingPrice(party: Seated, room: number, first: number): number {
    return party.roomCosts[room] + (first > 0 ? this.splitCost : 0);
  }

  private price(party: Seated, period: number, room: number, first: number, seats: number): number {
    const { occupancy } = this;
    const cell = period * occupancy.roomCount + room;
    let price = party.roomCosts[room] + occupancy.price(cell, party.index, seats, true);
    if (party.overstays === undefined) return price;
    for (let later = 1, left; (left = staying(party, period, later, first)) > 0; later++) {
      price += occupancy.price(cell + later * occupancy.roomCount, party.index, Math.min(left, seats), false);
    }
    return price;
  }

  private change(
    party: Seated,
    period: number,
    room: number,
    first: number,
    seats: number,
    sign: number,
  ): void {
    const { occupancy } = this;
    const cell = period * occupancy.roomCount + room;
    this.bookingCost += sign * this.bookingPrice(party, room, first);
    occupancy.change(cell, party.index, seats, true, sign);
    if (party.overstays === undefined) return;
    for (let later = 1, left; (left = staying(party, period, later, first)) > 0; later++) {
      occupancy.change(cell + later * occupancy.roomCount, party.index, Math.min(left, seats), false, sign);
    }
  }

  private changeAll(vertex: number, period: number, sign: number): void {
    const parties = this.partiesOf[vertex];
    for (let p = 0; p < parties.length; p++) {
      const { entries, length } = parties[p].booked;
      for (let i = 0, first = 0; i < length; first += entries[i + 1], i += 2) {
        this.change(parties[p], period, entries[i], first, entries[i + 1], sign);
      }
    }
  }
}

/** How many of a party, not counting the `first` of them, are still seated `later` periods after its start. */
function staying({ overstays }: Seated, period: number, later: number, first: number): number {
  return overstays !== undefined && later <= overstays[period].length
    ? overstays[period][later - 1] - first
    : 0;
}

function swapBookings(party: Seated): void {
  const { booked } = party;
  party.booked = party.earlier;
  party.earlier = booked;
}
