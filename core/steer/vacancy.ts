// The seats that are free for one paper. A seat is free only if that very number is, for the whole of a
// student's stay, so that nobody else has to be renumbered.
import { groupBy } from '../collections.ts';
import { isMust, type Rule } from '../rules/rule.ts';
import type { Room } from '../season/model.ts';
import { type Booking, bookingsDuring, overlap, privaciesBroken, type Stay } from './bookings.ts';
import type { Ground } from './ground.ts';
import type { Layout } from './layout.ts';
import { mayShare } from './needs.ts';

export class Vacancy {
  private readonly ground: Ground;
  private readonly byRoom: Map<string, Booking[]>;

  /** The paper's own seats count as free. */
  constructor(layout: Layout, paper: number) {
    const { frame, longest, excused } = (this.ground = layout.ground);
    const from = frame.slots[layout.at(paper)!.slot].start;
    const delayedEnds = excused[paper].map((candidate) => layout.timesOf(paper, candidate)?.end ?? 0);
    const around = bookingsDuring(layout, from, Math.max(from + longest[paper], ...delayedEnds));
    this.byRoom = groupBy(
      around.filter((booking) => booking.paper !== paper),
      ({ room }) => room,
    );
  }

  book(booking: Booking): void {
    this.byRoom.set(booking.room, [...(this.byRoom.get(booking.room) ?? []), booking]);
  }

  company(room: string, stay: Stay): Booking[] {
    return this.byRoom.get(room)?.filter((booking) => overlap(booking, stay)) ?? [];
  }

  /** By seat number, 1 where it is taken. */
  takenNumbers(room: Room, stay: Stay): Uint8Array {
    const taken = new Uint8Array(room.seats + 1);
    for (const { seats } of this.company(room.name, stay)) for (const { number } of seats) taken[number] = 1;
    return taken;
  }

  freeSeats(room: Room, stay: Stay): number {
    const company = this.company(room.name, stay);
    // Only those who come later can be given a number that somebody else has had.
    const taken = company.some(({ from }) => from > stay.from)
      ? this.takenNumbers(room, stay).reduce((sum, isTaken) => sum + isTaken, 0)
      : company.reduce((sum, { seats }) => sum + seats.length, 0);
    return Math.max(0, room.seats - taken);
  }

  /** The rules that close the room, or keep it for others or others from it. */
  rulesAgainst(room: string, stay: Stay): Rule[] {
    const rules = this.ground.closuresDuring(room, stay.from, stay.until);
    for (const other of this.company(room, stay)) rules.push(...privaciesBroken(this.ground, stay, other));
    return rules.length > 1 ? [...new Set(rules)] : rules;
  }

  isBarred(room: string, stay: Stay): boolean {
    return (
      this.company(room, stay).some(({ need }) => !mayShare(need, stay.need)) ||
      this.rulesAgainst(room, stay).some(isMust)
    );
  }
}
