// Seats one paper's candidates around everybody else.
import { groupBy } from '../collections.ts';
import { rulesOfKind } from '../rules/in-force.ts';
import { isMust } from '../rules/rule.ts';
import { costOfBreak, SPLIT_COST, TIDINESS } from '../schedule/costs.ts';
import type { Candidate, Paper } from '../schedule/frame.ts';
import { rulesAgainstRoom } from '../schedule/terms/rooms.ts';
import type { Room, Seat } from '../season/model.ts';
import { nextSeats } from '../seating/next-seats.ts';
import { seatRanks } from '../seating/seat-order.ts';
import type { Stay } from './bookings.ts';
import { chooseRooms, intake, type Offer } from './choose-rooms.ts';
import { type Layout, NO_SEATS, type Seats } from './layout.ts';
import { isTheRest, type Need } from './needs.ts';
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
  /** In the order of `partiesAmong`, each with its longest stay first. */
  private readonly parties: Map<Need, Group[]>;

  /** A student who comes back to the room of their former seat has it again, if it is free. */
  constructor(layout: Layout, paper: number, formerSeats: Seats = NO_SEATS) {
    const { ground } = layout;
    this.layout = layout;
    this.index = paper;
    this.paper = ground.frame.papers[paper];
    this.vacancy = new Vacancy(layout, paper);
    this.formerSeats = formerSeats;
    const from = ground.frame.slots[layout.at(paper)!.slot].start;
    this.parties = new Map(
      (this.paper.needsRooms ? ground.partiesOf(paper) : []).map(({ need, candidates }) => [
        need,
        [...groupBy(candidates, (candidate) => layout.timesOf(paper, candidate)!.end)]
          .sort(([a], [b]) => b - a)
          .map(([until, waiting]) => ({ paper, need, from, until, waiting })),
      ]),
    );
  }

  /** The methods below take only these very objects. */
  get needs(): Need[] {
    return [...this.parties.keys()];
  }

  /** Gives back each former seat that is still free and allowed. */
  keepSeats(needs = this.needs): this {
    for (const need of needs) {
      const rooms = this.layout.ground.openRooms(this.index, need);
      for (const group of this.parties.get(need)!) {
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
  chooseRooms(formerRooms: (need: Need) => readonly string[], needs = this.needs): this {
    for (const need of needs) {
      const groups = this.parties.get(need)!;
      const sizes = groups.map(({ waiting }) => waiting.length);
      if (sizes.every((size) => size === 0)) continue;
      const offers = this.layout.ground.openRooms(this.index, need).map((room) => this.offerOf(room, groups));
      const isWhole = isTheRest(need) && mustBeWhole(this.paper);
      const wish = { sizes, formerRooms: formerRooms(need), mustBeWhole: isWhole };
      for (const offer of chooseRooms(offers, wish)) this.admit(groups, offer);
    }
    return this;
  }

  /** Fills a room whatever the rules say, but never beyond its seats. */
  fill(need: Need, room: Room): void {
    const groups = this.parties.get(need)!;
    this.admit(groups, { room, free: groups.map((group) => this.vacancy.freeSeats(room, group)) });
  }

  private offerOf(room: Room, groups: readonly Group[]): Offer {
    const [longest] = groups;
    const unwanted = isTheRest(longest.need) ? rulesAgainstRoom(this.paper.preferences, room) : [];
    const wishes = [
      ...unwanted,
      ...this.vacancy.rulesAgainst(room.name, longest).filter((rule) => !isMust(rule)),
    ];
    return {
      room,
      cost: wishes.reduce((sum, rule) => sum + costOfBreak(rule), 0),
      untidiness: this.untidinessOf(room, longest),
      free: groups.map((group) =>
        this.vacancy.isBarred(room.name, group) ? 0 : this.vacancy.freeSeats(room, group),
      ),
    };
  }

  private untidinessOf({ name }: Room, stay: Stay): number {
    const { rules, preferences, minutes } = this.paper;
    if (stay.need.alone !== null) {
      // One student should not take a room that is named for the rest.
      const naming = rulesOfKind([...rules, ...preferences], 'only in rooms');
      return naming.some(({ rooms }) => rooms.includes(name)) ? SPLIT_COST : 0;
    }
    const { papers } = this.layout.ground.frame;
    const starting = this.vacancy.company(name, stay).filter(({ from }) => from === stay.from);
    if (starting.length === 0) return TIDINESS.openCost;
    return starting.some(({ paper }) => papers[paper].minutes === minutes) ? 0 : TIDINESS.mixedLengthCost;
  }

  private admit(groups: readonly Group[], { room, free }: Pick<Offer, 'room' | 'free'>): void {
    const { papers, season } = this.layout.ground.frame;
    const counts = intake(
      { free },
      groups.map(({ waiting }) => waiting.length),
    );
    const newcomers = groups.map((group, at) => {
      const left = counts[at] === 0 ? 0 : counts[at] - this.giveBack(group, room, counts[at]);
      return group.waiting.slice(0, left);
    });
    const [ranks, paper] = [seatRanks(season), this.paper.exam.code];
    const arrivals = groups.flatMap(({ until: end }, at) =>
      newcomers[at].map(({ student, code }) => ({ paper, exam: code, rank: ranks.get(student.id)!, end })),
    );
    if (arrivals.length === 0) return;
    const holdings = this.vacancy.company(room.name, groups[0]).map((booking) => ({
      paper: papers[booking.paper].exam.code,
      start: booking.from,
      numbers: booking.seats.map(({ number }) => number),
    }));
    const numbers = nextSeats(room, groups[0].from, arrivals, holdings);
    let next = 0;
    groups.forEach((group, at) => {
      const numbered = newcomers[at].map((candidate): [Candidate, number] => [candidate, numbers[next++]]);
      this.seat(
        group,
        room,
        numbered.filter(([, number]) => number <= room.seats),
      );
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
    const { paper, need, from, until } = group;
    this.vacancy.book({ paper, need, from, until, room, seats });
    const isDone = seats.length === group.waiting.length;
    group.waiting = isDone ? [] : group.waiting.filter(({ student }) => !this.seats.has(student.id));
  }
}
