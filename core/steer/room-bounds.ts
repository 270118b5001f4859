// Quick counts of seats as a period starts, which rule out changes of rooms that cannot make way for a paper.
import { groupBy } from '../collections.ts';
import { isMust } from '../rules/rule.ts';
import type { Room } from '../season/model.ts';
import { type Booking, bookingsDuring, bookingsOf, privaciesBroken, type Stay } from './bookings.ts';
import type { Ground } from './ground.ts';
import type { Layout } from './layout.ts';
import { isTheRest, mayShare } from './needs.ts';
import { mustBeWhole } from './seater.ts';

export class RoomBounds {
  private readonly ground: Ground;
  private readonly present: Map<string, Booking[]>;
  private readonly parties: { stay: Stay; size: number; rooms: Room[]; isWhole: boolean }[];
  private readonly closed: Room[];

  constructor(layout: Layout, paper: number) {
    const ground = (this.ground = layout.ground);
    const own = ground.frame.papers[paper];
    const from = ground.frame.slots[layout.at(paper)!.slot].start;
    const until = from + 1;
    const others = bookingsDuring(layout, from, until).filter((booking) => booking.paper !== paper);
    this.present = groupBy(others, ({ room }) => room);
    this.closed = ground.frame.rooms.filter(({ name }) =>
      ground.closuresDuring(name, from, until).some(isMust),
    );
    this.parties = ground.partiesOf(paper).map(({ need, candidates }) => ({
      stay: { paper, need, from, until },
      size: candidates.length,
      rooms: ground.openRooms(paper, need).filter((room) => !this.closed.includes(room)),
      isWhole: isTheRest(need) && mustBeWhole(own),
    }));
  }

  /** Whether the paper's own rooms would have enough seats if these papers left. */
  mayFitWithout(lifted: readonly number[]): boolean {
    return this.parties.every(({ stay, size, rooms, isWhole }) => {
      let total = 0;
      for (const room of rooms) {
        let free = room.seats;
        for (const other of this.present.get(room.name) ?? []) {
          if (lifted.includes(other.paper)) continue;
          const isBarred =
            !mayShare(stay.need, other.need) || privaciesBroken(this.ground, stay, other).some(isMust);
          free -= isBarred ? Infinity : other.seats.length;
        }
        total = Math.max(total, isWhole ? free : total + free);
      }
      return total >= size;
    });
  }

  /** Whether enough seats are free in the paper's rooms and in those to which these papers could give way. */
  hasSpareSeats(movable: readonly number[]): boolean {
    return this.parties.every(({ size, rooms }) => {
      const reach = new Set(rooms);
      let spare = 0;
      for (const room of reach) {
        if (this.closed.includes(room)) continue;
        spare += room.seats;
        for (const { paper, need, seats } of this.present.get(room.name) ?? []) {
          spare -= seats.length;
          if (movable.includes(paper))
            for (const other of this.ground.openRooms(paper, need)) reach.add(other);
        }
      }
      return spare >= size;
    });
  }
}

/** Those of the papers that are in a room which this one may use. */
export function rivalsInTheWay(layout: Layout, paper: number, others: readonly number[]): number[] {
  const { ground } = layout;
  const open = ground.partiesOf(paper).flatMap(({ need }) => ground.openRooms(paper, need));
  const wanted = new Set(open.map(({ name }) => name));
  return others.filter((other) => bookingsOf(layout, other).some(({ room }) => wanted.has(room)));
}
