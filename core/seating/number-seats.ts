// Gives seat numbers to students who already have rooms.
import { compareText, groupBy } from '../collections.ts';
import type { Room, Seat } from '../season/model.ts';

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
export function numberSeats(rooms: readonly Room[], stays: readonly Stay[]): Seat[] {
  const byRoom = groupBy(stays, ({ room }) => room);
  return rooms.flatMap(({ name, seats }) =>
    busySpells((byRoom.get(name) ?? []).toSorted(inSeatingOrder)).flatMap((spell) => {
      const keeping = numberRoom(withKeepableSeats(spell, seats));
      const fits = (numbered: Seat[]): boolean => numbered.every(({ number }) => number <= seats);
      if (fits(keeping)) return keeping;
      const afresh = numberRoom(spell.map((stay) => ({ ...stay, number: undefined })));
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

function inSeatingOrder(a: Stay, b: Stay): number {
  return a.start - b.start || compareText(a.exam, b.exam) || compareText(a.student, b.student);
}

/** In time order, each student takes the lowest seat that nobody else needs during their stay. */
function numberRoom(stays: readonly Stay[]): Seat[] {
  const kept = groupBy(stays, ({ number }) => number);
  const takenUntil: number[] = [];
  const isFree = (number: number, { start, end }: Stay): boolean =>
    !(takenUntil[number] > start) &&
    !kept.get(number)?.some((other) => other.start < end && start < other.end);

  let [now, lowest] = [NaN, 1];
  return stays.map((stay) => {
    const { student, exam, room } = stay;
    if (stay.number !== undefined) return { student, exam, room, number: stay.number };
    if (stay.start !== now) [now, lowest] = [stay.start, 1];
    while (!isFree(lowest, { ...stay, end: now + 1 })) lowest++;
    let number = lowest;
    while (!isFree(number, stay)) number++;
    takenUntil[number] = stay.end;
    return { student, exam, room, number };
  });
}
