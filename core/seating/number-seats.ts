// Gives seat numbers to students who already have rooms.
import { compareText, groupBy } from '../collections.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Room, Season, Seat } from '../season/model.ts';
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
 * stay: then the room is numbered afresh until it is next empty. In an overfull room, numbers run past its last seat.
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
        const keeping = numberRoom(room, withKeepableSeats(spell, room.seats), arrivalOf);
        const fits = (numbered: Seat[]): boolean => numbered.every(({ number }) => number <= room.seats);
        if (fits(keeping)) return keeping;
        const afresh = numberRoom(
          room,
          spell.map((stay) => ({ ...stay, number: undefined })),
          arrivalOf,
        );
        return fits(afresh) ? afresh : keeping;
      }),
    );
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
