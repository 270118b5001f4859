// A timetable that is cheap to vary: the season's own, and a few papers that differ from it.
import { indexBy } from '../collections.ts';
import type { Candidate } from '../schedule/frame.ts';
import { byExam } from '../season/by-exam.ts';
import type { Period, Season, Seat } from '../season/model.ts';
import { startMinute } from '../season/time.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { delayAcceptedClashes } from '../timetable/supervision.ts';
import { type Ground, groundOf } from './ground.ts';

/** By student ID. */
export type Seats = ReadonlyMap<string, Seat>;
export const NO_SEATS: Seats = new Map();

export interface Placing {
  period: Period;
  slot: number;
  seats: Seats;
  /** Cross-listed codes that are not with the rest of their paper, and their slots if they have any. */
  strays?: ReadonlyMap<string, number | undefined>;
}

export interface Times {
  /** The period's start, from which the seat is held. */
  from: number;
  start: number;
  end: number;
}

interface Base {
  placings: (Placing | undefined)[];
  papersBySlot: number[][];
  pinned: ReadonlySet<number>;
}

export class Layout {
  readonly ground: Ground;
  /** Undefined takes a paper out of the timetable. */
  readonly changes: ReadonlyMap<number, Placing | undefined>;
  private readonly base: Base;
  private sittings?: Map<string, Sitting[]>;

  constructor(ground: Ground, base: Base, changes: Layout['changes'] = new Map()) {
    this.ground = ground;
    this.base = base;
    this.changes = changes;
  }

  with(changes: Iterable<readonly [number, Placing | undefined]>): Layout {
    const all = new Map(this.changes);
    for (const [paper, placing] of changes) all.set(paper, placing);
    return new Layout(this.ground, this.base, all);
  }

  withSeats(paper: number, seats: Seats): Layout {
    return this.with([[paper, { ...this.at(paper)!, seats }]]);
  }

  at(paper: number): Placing | undefined {
    return this.changes.has(paper) ? this.changes.get(paper) : this.base.placings[paper];
  }

  isPinned(paper: number): boolean {
    return this.base.pinned.has(paper);
  }

  papersIn(slot: number): number[] {
    const papers = this.base.papersBySlot[slot].filter((paper) => !this.changes.has(paper));
    for (const [paper, placing] of this.changes) {
      if (placing && slotsOf(placing).includes(slot)) papers.push(paper);
    }
    return papers;
  }

  /** The slot of one of a paper's codes. */
  slotOf(paper: number, code: string): number | undefined {
    const placing = this.at(paper);
    return placing?.strays?.has(code) ? placing.strays.get(code) : placing?.slot;
  }

  timesOf(paper: number, { code, student, ownMinutes, mayClashWith }: Candidate): Times | undefined {
    const slot = this.slotOf(paper, code);
    if (slot === undefined) return undefined;
    const from = this.ground.frame.slots[slot].start;
    if (!mayClashWith) return { from, start: from, end: from + ownMinutes };
    const { start, end } = this.sittingsOf(student.id).find(({ exam }) => exam.code === code)!;
    return { from, start, end };
  }

  /** All of a student's sittings, with the delays of accepted clashes. */
  sittingsOf(id: string): Sitting[] {
    const known = (this.sittings ??= new Map<string, Sitting[]>()).get(id);
    if (known) return known;
    const { season, papers, papersByStudent, slots } = this.ground.frame;
    const sittings = papersByStudent.get(id)!.flatMap((paper): Sitting[] => {
      const { student, code, ownMinutes } = this.ground.candidate(paper, id);
      const slot = this.slotOf(paper, code);
      if (slot === undefined) return [];
      const [exam, period] = [{ ...papers[paper].exam, code }, slots[slot].periods[0]];
      const start = startMinute(period);
      const end = start + ownMinutes;
      return [{ student, exam, period, start, end, room: null, seat: null, isSupervised: false }];
    });
    delayAcceptedClashes(season, [{ sittings }]);
    this.sittings.set(id, sittings);
    return sittings;
  }
}

function slotsOf({ slot, strays }: Placing): number[] {
  return strays ? [...new Set([slot, ...strays.values()])].filter((each) => each !== undefined) : [slot];
}

/** Most papers are where they were before the last edit, and what is known of their bookings is kept. */
const latest = new WeakMap<Ground, { placing: Placing; rows: readonly Seat[] }[]>();

function isSameSeat(a: Seat, b: Seat): boolean {
  return a === b || (a.student === b.student && a.room === b.room && a.number === b.number);
}

export function layoutOf(season: Season): Layout {
  const ground = groundOf(season);
  const { papers, slots, paperIndex } = ground.frame;
  const periods = new Map(season.placements.map(({ exam, period }) => [exam, ground.periodNamed(period)]));
  const seatsByCode = byExam(season.seats);
  const known = latest.get(ground) ?? [];
  latest.set(ground, known);

  const placings = papers.map(({ codes }, paper): Placing | undefined => {
    const first = codes.map((code) => periods.get(code)).find((found) => found !== undefined);
    if (!first) return undefined;
    const rows = ([] as Seat[]).concat(...codes.map((code) => seatsByCode.get(code) ?? []));
    const apart = codes.filter((code) => periods.get(code)?.slot !== first.slot);
    const seats = (): Seats => indexBy(rows, ({ student }) => student);
    if (apart.length > 0)
      return {
        ...first,
        seats: seats(),
        strays: new Map(apart.map((code) => [code, periods.get(code)?.slot])),
      };
    const was = known[paper];
    const isSame =
      was?.placing.period === first.period &&
      was.rows.length === rows.length &&
      rows.every((seat, at) => isSameSeat(seat, was.rows[at]));
    if (!isSame) known[paper] = { placing: { ...first, seats: seats() }, rows };
    return known[paper].placing;
  });
  const papersBySlot = slots.map((): number[] => []);
  placings.forEach((placing, paper) => {
    for (const slot of placing ? slotsOf(placing) : []) papersBySlot[slot].push(paper);
  });
  const pinned = new Set(season.pins.flatMap(({ exam }) => paperIndex.get(exam) ?? []));
  return new Layout(ground, { placings, papersBySlot, pinned });
}
