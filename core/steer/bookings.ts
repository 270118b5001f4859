// Who holds which seats, and when.
import type { Rule } from '../rules/rule.ts';
import type { Seat } from '../season/model.ts';
import type { Ground } from './ground.ts';
import type { Layout, Placing } from './layout.ts';
import { isSameNeed, isTheRest, type Need } from './needs.ts';

/** Candidates of one paper with the same need, for the same time. */
export interface Stay {
  paper: number;
  need: Need;
  from: number;
  until: number;
}

export interface Booking extends Stay {
  room: string;
  seats: Seat[];
}

const known = new WeakMap<Placing, Booking[]>();

export function bookingsOf(layout: Layout, paper: number): Booking[] {
  const placing = layout.at(paper);
  if (!placing || placing.seats.size === 0) return [];
  if (known.has(placing)) return known.get(placing)!;
  const bookings: Booking[] = [];
  for (const { need, candidates } of layout.ground.partiesOf(paper)) {
    for (const candidate of candidates) {
      const [seat, times] = [placing.seats.get(candidate.student.id), layout.timesOf(paper, candidate)];
      if (!seat || !times) continue;
      const [{ room }, { from, end: until }] = [seat, times];
      const booking = bookings.find(
        (each) => each.room === room && each.until === until && each.from === from && each.need === need,
      );
      if (booking) booking.seats.push(seat);
      else bookings.push({ paper, need, from, until, room, seats: [seat] });
    }
  }
  // With an accepted clash, how long a seat is held depends on where other papers are.
  if (layout.ground.excused[paper].length === 0) known.set(placing, bookings);
  return bookings;
}

export function overlap(a: Pick<Stay, 'from' | 'until'>, b: Pick<Stay, 'from' | 'until'>): boolean {
  return a.from < b.until && b.from < a.until;
}

export function bookingsDuring(layout: Layout, from: number, until: number): Booking[] {
  const { frame, longestStay } = layout.ground;
  const papers = new Set<number>();
  frame.slots.forEach(({ start }, slot) => {
    if (start < until && from < start + longestStay)
      for (const paper of layout.papersIn(slot)) papers.add(paper);
  });
  const during: Booking[] = [];
  for (const paper of papers) {
    for (const booking of bookingsOf(layout, paper))
      if (overlap(booking, { from, until })) during.push(booking);
  }
  return during;
}

/** The rooms of a paper's candidates, or of those with one need, the fullest first. */
export function roomsOf(layout: Layout, paper: number, only?: Need): string[] {
  const seated = new Map<string, number>();
  for (const { room, seats, need } of bookingsOf(layout, paper)) {
    if (!only || isSameNeed(need, only)) seated.set(room, (seated.get(room) ?? 0) + seats.length);
  }
  return [...seated].sort((a, b) => b[1] - a[1]).map(([room]) => room);
}

/** The rules broken if these two share a room. Students who are there for their arrangements do not claim a room. */
export function privaciesBroken({ privacies }: Ground, a: Stay, b: Stay): Rule[] {
  const broken: Rule[] = [];
  for (const { rule, owners } of privacies) {
    const [owner, other] = owners.has(a.paper) ? [a, b] : [b, a];
    if (isTheRest(owner.need) && owners.has(owner.paper) && !owners.has(other.paper)) broken.push(rule);
  }
  return broken;
}
