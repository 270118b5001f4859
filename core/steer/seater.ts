// Seats one paper's candidates around everybody else.
import { groupBy } from '../collections.ts';
import { rulesOfKind } from '../rules/in-force.ts';
import { isMust } from '../rules/rule.ts';
import { costOfBreak } from '../schedule/costs.ts';
import type { Candidate, Paper } from '../schedule/frame.ts';
import { rulesAgainstRoom } from '../schedule/terms/rooms.ts';
import type { Room, Seat } from '../season/model.ts';
import type { Stay } from './bookings.ts';
import { chooseRooms, intake, type Offer } from './choose-rooms.ts';
import { type Layout, NO_SEATS, type Seats } from './layout.ts';
import { Vacancy } from './vacancy.ts';

interface Group extends Stay {
  waiting: Candidate[];
}

export function mustBeWhole({ rules }: Paper): boolean {
  return rulesOfKind(rules, 'in one room').length > 0;
}

export class Seater {
  readonly seats = new Map<string, Seat>();
  private readonly layout: Layout;
  private readonly index: number;
  private readonly paper: Paper;
  private readonly vacancy: Vacancy;
  private readonly formerSeats: Seats;
  /** By kind of room, with ordinary candidates last, since they have the most choice. The longest stay first. */
  private readonly parties: Map<string, Group[]>;

  /** A student who comes back to the room of their former seat has it again, if it is free. */
  constructor(layout: Layout, paper: number, formerSeats: Seats = NO_SEATS) {
    this.layout = layout;
    this.index = paper;
    this.paper = layout.ground.frame.papers[paper];
    this.vacancy = new Vacancy(layout, paper);
    this.formerSeats = formerSeats;
    const from = layout.ground.frame.slots[layout.at(paper)!.slot].start;
    const byKind = groupBy(
      this.paper.needsRooms ? this.paper.candidates : [],
      ({ student }) => student.roomKind,
    );
    this.parties = new Map(
      [...byKind]
        .sort(([a], [b]) => Number(a === '') - Number(b === ''))
        .map(([roomKind, candidates]) => [
          roomKind,
          [...groupBy(candidates, (candidate) => layout.timesOf(paper, candidate)!.end)]
            .sort(([a], [b]) => b - a)
            .map(([until, waiting]) => ({ paper, roomKind, from, until, waiting })),
        ]),
    );
  }

  get roomKinds(): string[] {
    return [...this.parties.keys()];
  }

  /** Gives back each former seat that is still free and allowed. */
  keepSeats(roomKinds = this.roomKinds): this {
    for (const roomKind of roomKinds) {
      const rooms = this.layout.ground.openRooms(this.index, roomKind);
      for (const group of this.parties.get(roomKind)!) {
        const used = new Set(group.waiting.map(({ student }) => this.formerSeats.get(student.id)?.room));
        for (const room of rooms) {
          if (used.has(room.name) && !this.vacancy.isBarred(room.name, group))
            this.giveBack(group, room, Infinity);
        }
      }
    }
    return this;
  }

  /** Seats those who are still waiting, as far as the musts allow. */
  chooseRooms(formerRooms: (roomKind: string) => readonly string[]): this {
    for (const [roomKind, groups] of this.parties) {
      const sizes = groups.map(({ waiting }) => waiting.length);
      if (sizes.every((size) => size === 0)) continue;
      const offers = this.layout.ground
        .openRooms(this.index, roomKind)
        .map((room) => this.offerOf(room, groups));
      const isWhole = roomKind === '' && mustBeWhole(this.paper);
      const wish = { sizes, formerRooms: formerRooms(roomKind), mustBeWhole: isWhole };
      for (const offer of chooseRooms(offers, wish)) this.admit(groups, offer);
    }
    return this;
  }

  /** Fills a room whatever the rules say, but never beyond its seats. */
  fill(roomKind: string, room: Room): void {
    const groups = this.parties.get(roomKind) ?? [];
    this.admit(groups, { room, cost: 0, free: groups.map((group) => this.vacancy.freeSeats(room, group)) });
  }

  private offerOf(room: Room, groups: readonly Group[]): Offer {
    const against = groups.map((group) => this.vacancy.rulesAgainst(room.name, group));
    const unwanted = groups[0].roomKind === '' ? rulesAgainstRoom(this.paper.preferences, room) : [];
    const wishes = [...unwanted, ...against[0].filter((rule) => !isMust(rule))];
    return {
      room,
      cost: wishes.reduce((sum, rule) => sum + costOfBreak(rule), 0),
      free: groups.map((group, at) => (against[at].some(isMust) ? 0 : this.vacancy.freeSeats(room, group))),
    };
  }

  private admit(groups: readonly Group[], offer: Offer): void {
    const counts = intake(
      offer,
      groups.map(({ waiting }) => waiting.length),
    );
    groups.forEach((group, at) => {
      if (counts[at] === 0) return;
      const newcomers = counts[at] - this.giveBack(group, offer.room, counts[at]);
      const taken = this.vacancy.takenNumbers(offer.room, group);
      const numbered: [Candidate, number][] = [];
      for (let number = 1; numbered.length < newcomers && number <= offer.room.seats; number++) {
        if (!taken[number]) numbered.push([group.waiting[numbered.length], number]);
      }
      this.seat(group, offer.room, numbered);
    });
  }

  /** Returns how many have their former seat in the room again. */
  private giveBack(group: Group, room: Room, most: number): number {
    if (this.formerSeats.size === 0) return 0;
    const taken = this.vacancy.takenNumbers(room, group);
    const numbered: [Candidate, number][] = [];
    for (const candidate of group.waiting) {
      const seat = this.formerSeats.get(candidate.student.id);
      if (seat?.room !== room.name || seat.number > room.seats || taken[seat.number]) continue;
      if (numbered.length < most) numbered.push([candidate, seat.number]);
      taken[seat.number] = 1;
    }
    this.seat(group, room, numbered);
    return numbered.length;
  }

  private seat(group: Group, { name: room }: Room, numbered: readonly [Candidate, number][]): void {
    if (numbered.length === 0) return;
    const seats = numbered.map(([{ student, code }, number]) => ({
      student: student.id,
      exam: code,
      room,
      number,
    }));
    for (const seat of seats) this.seats.set(seat.student, seat);
    const { paper, roomKind, from, until } = group;
    this.vacancy.book({ paper, roomKind, from, until, room, seats });
    const isDone = seats.length === group.waiting.length;
    group.waiting = isDone ? [] : group.waiting.filter(({ student }) => !this.seats.has(student.id));
  }
}
