// Which seats come next for students who enter a room together. The search and the board both number seats here.
import { compareText, groupBy } from '../collections.ts';
import type { Room } from '../season/model.ts';
import { inColumns } from './in-columns.ts';
import { inRuns } from './in-runs.ts';

export interface Arrival {
  /** The same for cross-listed codes. */
  paper: string;
  exam: string;
  /** See `seatRanks`. */
  rank: number;
  end: number;
}

/** Seats that others have, or will have, at some time while the arrivals are there. */
export interface Holding {
  paper: string;
  start: number;
  numbers: readonly number[];
}

/** A number for each arrival. Those for whom no seat is free for long enough get numbers past the room's last. */
export function nextSeats(
  room: Room,
  start: number,
  arrivals: readonly Arrival[],
  holdings: readonly Holding[],
): number[] {
  const freeUntil: number[] = [];
  const paperAt: string[] = [];
  for (const holding of holdings) {
    for (const number of holding.numbers) {
      freeUntil[number] = Math.min(freeUntil[number] ?? Infinity, holding.start);
      if (holding.start <= start) paperAt[number] = holding.paper;
    }
  }
  const lasts = (number: number, end: number): boolean => !(freeUntil[number] < end);

  const firstEnd = arrivals.reduce((first, { end }) => Math.min(first, end), Infinity);
  // In a vast room, nobody needs a seat beyond these.
  const last = room.plan ? room.seats : Math.min(room.seats, freeUntil.length + arrivals.length);
  const free: number[] = [];
  for (let number = 1; number <= last; number++) if (lasts(number, firstEnd)) free.push(number);
  for (let number = last + 1; free.length < arrivals.length; number++) {
    if (lasts(number, firstEnd)) free.push(number);
  }

  const order = [...arrivals.keys()].sort((a, b) => inSeatingOrder(arrivals[a], arrivals[b]));
  const papers = [...groupBy(order, (index) => arrivals[index].paper)];
  const sizes = papers.map(([paper, { length }]) => ({ paper, size: length }));
  const shares = inColumns(room, free, sizes, paperAt) ?? inRuns(free, sizes);
  const numbers = new Array<number>(arrivals.length);
  papers.forEach(([, own], paper) => own.forEach((index, place) => (numbers[index] = shares[paper][place])));
  const isSettled = arrivals.every(({ end }, index) => lasts(numbers[index], end));
  return isSettled ? numbers : forWholeStays(arrivals, numbers, free, lasts);
}

function inSeatingOrder(a: Arrival, b: Arrival): number {
  return compareText(a.paper, b.paper) || compareText(a.exam, b.exam) || a.rank - b.rank;
}

/**
 * Whoever would still be in their seat when its next holder comes takes another: a spare one, or else that of
 * somebody who leaves sooner. A seat that does for a long stay does for a short one, so the longest choose first.
 */
function forWholeStays(
  arrivals: readonly Arrival[],
  wanted: readonly number[],
  free: readonly number[],
  lasts: (number: number, end: number) => boolean,
): number[] {
  const isWanted = new Set(wanted);
  const sparesFirst = [...free.filter((number) => !isWanted.has(number)), ...wanted];
  const numbers = new Array<number>(arrivals.length);
  const taken = new Set<number>();
  let beyond = free.at(-1)!;
  for (const [end, own] of [...groupBy(arrivals.keys(), (index) => arrivals[index].end)].sort(
    ([a], [b]) => b - a,
  )) {
    const isOpen = (number: number): boolean => !taken.has(number) && lasts(number, end);
    const take = (index: number, number: number): void => void taken.add((numbers[index] = number));
    const displaced = own.filter((index) => !isOpen(wanted[index]));
    for (const index of own) if (isOpen(wanted[index])) take(index, wanted[index]);
    const others = sparesFirst.filter(isOpen);
    while (others.length < displaced.length) if (isOpen(++beyond)) others.push(beyond);
    displaced.forEach((index, place) => take(index, others[place]));
  }
  return numbers;
}
