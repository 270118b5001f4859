// Gives seat numbers to students who already have rooms.
import { compareText, groupBy } from '../collections.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Room, Season, Seat } from '../season/model.ts';
import { enrolmentKey } from '../season/rows.ts';
import { type Arrival, nextSeats } from './next-seats.ts';
import { seatRanks } from './seat-order.ts';

/** One student's time in a room, in wall-clock minutes. */
export interface Stay {
  student: string;
  exam: string;
  room: string;
  start: number;
  end: number;
  /** A seat to keep. */
  number?: number;
}

/**
 * Seats that are to be kept are kept, unless that leaves somebody in the room without one for their whole
 * stay: then as few as will do are given up. In an overfull room, numbers run past its last seat.
 */
export function numberSeats(season: Season, stays: readonly Stay[]): Seat[] {
  const ranks = seatRanks(season);
  const papers = new Map(season.exams.map(({ code }) => [code, codesOfPaper(season, code)[0]]));
  const arrivalOf: ArrivalOf = ({ student, exam, end }) => ({
    paper: papers.get(exam)!,
    exam,
    rank: ranks.get(student)!,
    end,
  });
  const byRoom = groupBy(stays, ({ room }) => room);
  return season.rooms
    .toSorted((a, b) => compareText(a.name, b.name))
    .flatMap((room) =>
      busySpells((byRoom.get(room.name) ?? []).sort((a, b) => a.start - b.start)).flatMap((spell) => {
        const numbered = (own: readonly Stay[]): Seat[] => numberRoom(room, own, arrivalOf);
        return numberSpell(withKeepableSeats(spell, room.seats), room.seats, numbered);
      }),
    );
}

/** After this many seats have been given up one by one, the rest are given up together. */
const MOST_RELEASES = 20;

function numberSpell(spell: Stay[], seats: number, numbered: (stays: readonly Stay[]) => Seat[]): Seat[] {
  const isOver = ({ number }: Seat): boolean => number > seats;
  const keeping = numbered(spell);
  let [stays, result] = [spell, keeping];
  for (let releases = 0; result.some(isOver); releases++) {
    if (releases > MOST_RELEASES || stays.every(({ number }) => number === undefined)) return keeping;
    const { student, exam } = result.find(isOver)!;
    const seatless = stays.find((stay) => stay.student === student && stay.exam === exam)!;
    const blockers = releases < MOST_RELEASES ? blockersOf(seatless, stays, result) : undefined;
    stays = stays.map((stay) => ((blockers?.includes(stay) ?? true) ? { ...stay, number: undefined } : stay));
    result = numbered(stays);
  }
  return result;
}

/** The fewest later keepers of one seat that is free when a student arrives. */
function blockersOf(
  { start, end }: Stay,
  stays: readonly Stay[],
  seats: readonly Seat[],
): Stay[] | undefined {
  const present = new Set(stays.filter((stay) => stay.start <= start && start < stay.end).map(enrolmentKey));
  const taken = new Set(seats.flatMap((seat) => (present.has(enrolmentKey(seat)) ? seat.number : [])));
  const later = stays.filter(
    (stay) => stay.number !== undefined && !taken.has(stay.number) && start < stay.start && stay.start < end,
  );
  return [...groupBy(later, ({ number }) => number).values()].sort((a, b) => a.length - b.length)[0];
}

/** Divides a room's stays, in time order, wherever it is empty. */
function busySpells(stays: readonly Stay[]): Stay[][] {
  const spells: Stay[][] = [];
  let emptyFrom = -Infinity;
  for (const stay of stays) {
    if (stay.start >= emptyFrom) spells.push([]);
    spells.at(-1)!.push(stay);
    emptyFrom = Math.max(emptyFrom, stay.end);
  }
  return spells;
}

/** A seat cannot be kept if it is gone, or if somebody who keeps it is still in it. */
function withKeepableSeats(stays: readonly Stay[], seats: number): Stay[] {
  const keptUntil: number[] = [];
  return stays.map((stay) => {
    if (stay.number === undefined) return stay;
    if (stay.number > seats || keptUntil[stay.number] > stay.start) return { ...stay, number: undefined };
    keptUntil[stay.number] = stay.end;
    return stay;
  });
}

type ArrivalOf = (stay: Stay) => Arrival;

/** In time order, those who start together take seats that nobody else needs during their stay. */
function numberRoom(room: Room, stays: readonly Stay[], arrivalOf: ArrivalOf): Seat[] {
  const moments = [...groupBy(stays, ({ start }) => start)].map(([start, own]) => ({
    start,
    kept: own.filter(({ number }) => number !== undefined),
    waiting: own.filter(({ number }) => number === undefined),
  }));
  let present: Stay[] = [];
  return moments.flatMap(({ start, kept, waiting }, index) => {
    present = present.filter(({ end }) => end > start);
    let seated = kept;
    if (waiting.length > 0) {
      const lastEnd = waiting.reduce((last, { end }) => Math.max(last, end), start);
      let holders = present;
      for (let next = index; moments[next]?.start < lastEnd; next++)
        holders = holders.concat(moments[next].kept);
      const holdings = holders.map((stay) => ({
        paper: arrivalOf(stay).paper,
        start: stay.start,
        numbers: [stay.number!],
      }));
      const numbers = nextSeats(room, start, waiting.map(arrivalOf), holdings);
      seated = kept.concat(waiting.map((stay, at) => ({ ...stay, number: numbers[at] })));
    }
    present = present.concat(seated);
    return seated.map(({ student, exam, number }) => ({ student, exam, room: room.name, number: number! }));
  });
}
