// Everything about where some papers are sat.
import { groupBy } from '../collections.ts';
import { rulesOfKind } from '../rules/in-force.ts';
import type { Rule } from '../rules/rule.ts';
import { rulesAgainstRoom } from '../schedule/terms/rooms.ts';
import { counted, listed } from '../season/wording.ts';
import { type Booking, bookingsDuring, bookingsOf, roomsOf } from './bookings.ts';
import { breakOf, type Finding } from './finding.ts';
import type { Layout } from './layout.ts';
import { isTheRest, mayShare, partiesAmong, THE_REST } from './needs.ts';
import { rivalsInTheWay } from './room-bounds.ts';
import { Vacancy } from './vacancy.ts';

/** A room as a slot starts. */
export interface Spot {
  room: string;
  slot: number;
}

/** Each spot in which one of the papers has somebody, in any of the layouts. */
export function spotsOf(layouts: readonly Layout[], papers: readonly number[]): Spot[] {
  const spots = new Map<string, Spot>();
  for (const layout of layouts) {
    for (const { room, from, until } of papers.flatMap((paper) => bookingsOf(layout, paper))) {
      layout.ground.frame.slots.forEach(({ start }, slot) => {
        if (from <= start && start < until) spots.set(`${slot} ${room}`, { room, slot });
      });
    }
  }
  return [...spots.values()];
}

/** Rules about a room's use are looked at in the given spots. */
export function roomFindings(layout: Layout, papers: readonly number[], spots: readonly Spot[]): Finding[] {
  const seated = papers.filter((paper) => layout.at(paper) && layout.ground.frame.papers[paper].needsRooms);
  return [
    ...seated.flatMap((paper) => [
      ...missingSeats(layout, paper),
      ...wrongSeats(layout, paper),
      ...wrongRooms(layout, paper),
    ]),
    ...[...groupBy(spots, ({ slot }) => slot)].flatMap(([slot, own]) => misusedRooms(layout, slot, own)),
  ];
}

function missingSeats(layout: Layout, paper: number): Finding[] {
  const { frame, longest } = layout.ground;
  const { seats, slot } = layout.at(paper)!;
  const { candidates, exam } = frame.papers[paper];
  const unseated = candidates.filter(
    ({ student, code }) => !seats.has(student.id) && layout.slotOf(paper, code) !== undefined,
  );
  if (unseated.length === 0) return [];
  const { start } = frame.slots[slot];
  const around = new Set(
    bookingsDuring(layout, start, start + longest[paper]).map((booking) => booking.paper),
  );
  around.delete(paper);
  const rivals = rivalsInTheWay(layout, paper, [...around]);
  return partiesAmong(unseated).map(({ need: { roomKind: kind, alone }, candidates: own }) => {
    const students = own.map(({ student }) => student.id);
    const where = kind === '' ? '' : ` of the kind "${kind}"`;
    const words = (): string =>
      alone === null
        ? `${exam.code} has no seat${where && ` in a room${where}`} for ${counted(students.length, 'candidate')}.`
        : `${exam.code} has no empty room${where} for ${alone}, who sits alone.`;
    const key = `none ${paper} ${kind} ${alone}`;
    return { kind: 'seats', key, count: students.length, papers: [paper], rivals, students, words };
  });
}

/** Seats that the room does not have, or that somebody else holds. */
function wrongSeats(layout: Layout, paper: number): Finding[] {
  const vacancy = new Vacancy(layout, paper);
  return bookingsOf(layout, paper).flatMap((booking): Finding[] => {
    const { room, seats } = booking;
    const taken = vacancy.takenNumbers(layout.ground.rooms.get(room)!, booking);
    const students = seats
      .filter(({ number }) => number >= taken.length || taken[number])
      .map(({ student }) => student);
    if (students.length === 0) return [];
    const rivals = vacancy.company(room, booking).map((other) => other.paper);
    const words = (): string => `${room} has no seat of their own for ${listed(students)}.`;
    const key = `taken ${paper} ${room} ${students[0]}`;
    return [{ kind: 'seats', key, count: students.length, papers: [paper], rivals, students, words }];
  });
}

function wrongRooms(layout: Layout, paper: number): Finding[] {
  const { frame, rooms } = layout.ground;
  const own = frame.papers[paper];
  const findings: Finding[] = [];
  const ordinary = roomsOf(layout, paper, THE_REST);
  for (const room of ordinary) {
    for (const rule of rulesAgainstRoom([...own.rules, ...own.preferences], rooms.get(room)!))
      findings.push(breakOf(rule, `${paper} ${room}`, [paper]));
  }
  if (ordinary.length > 1) {
    findings.push({ kind: 'split', key: paper, count: ordinary.length - 1, papers: [paper], students: [] });
    findings.push(...rulesOfKind(own.rules, 'in one room').map((rule) => breakOf(rule, paper, [paper])));
  }
  for (const { room: name, need, seats } of bookingsOf(layout, paper)) {
    const [room, { roomKind }] = [rooms.get(name)!, need];
    if (room.kind === roomKind || layout.ground.openRooms(paper, need).includes(room)) continue;
    // A must that bars the room has been found above.
    if (isTheRest(need) && rulesAgainstRoom(own.rules, room).length > 0) continue;
    const students = seats.map(({ student }) => student);
    const reason = roomKind === '' ? `is kept as "${room.kind}"` : `is not of the kind "${roomKind}"`;
    const words = (): string => `${name} ${reason}, so it does not suit ${listed(students)}.`;
    const key = `kind ${paper} ${name} ${students[0]}`;
    findings.push({ kind: 'seats', key, count: students.length, papers: [paper], students, words });
  }
  return findings;
}

function misusedRooms(layout: Layout, slot: number, spots: readonly Spot[]): Finding[] {
  const { frame, privacies } = layout.ground;
  const { start } = frame.slots[slot];
  const byRoom = groupBy(bookingsDuring(layout, start, start + 1), ({ room }) => room);
  return spots.flatMap(({ room }) => {
    const present = byRoom.get(room);
    if (!present) return [];
    const broken = (rule: Rule, culprits: readonly Booking[]): Finding =>
      breakOf(rule, `${slot} ${room}`, [...new Set(culprits.map(({ paper }) => paper))]);
    const intrusions = privacies.flatMap(({ rule, owners }) => {
      const hosts = present.filter(({ paper, need }) => owners.has(paper) && isTheRest(need));
      const intruders = present.filter(({ paper }) => !owners.has(paper));
      return hosts.length > 0 && intruders.length > 0 ? broken(rule, [...hosts, ...intruders]) : [];
    });
    return [
      ...layout.ground.closuresDuring(room, start, start + 1).map((rule) => broken(rule, present)),
      ...intrusions,
      ...present.flatMap((own) => lostSolitude(own, present, start)),
    ];
  });
}

/** Found only as one of the two arrives, so that a long stay is not reported again in each slot. */
function lostSolitude(own: Booking, present: readonly Booking[], start: number): Finding[] {
  const { alone } = own.need;
  if (alone === null) return [];
  const others = present.filter(
    ({ need, from }) => !mayShare(need, own.need) && Math.max(from, own.from) === start,
  );
  if (others.length === 0) return [];
  const papers = [...new Set([own, ...others].map(({ paper }) => paper))];
  const words = (): string => `${alone} sits alone, but would share ${own.room}.`;
  const key = `alone ${own.paper} ${alone} ${own.room} ${start}`;
  return [{ kind: 'seats', key, count: 1, papers, students: [alone], words }];
}
