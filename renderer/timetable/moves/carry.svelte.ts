// An exam that has been picked up, and every place where it could be put down.
import { groupBy, indexBy } from '../../../core/collections.ts';
import type { Season } from '../../../core/season/model.ts';
import { steeringOf } from '../../../core/steer/steering.ts';
import type { Outcome, Tone } from '../../../core/steer/types.ts';
import { placedExamsByCode, type PlacedExam } from '../../../core/timetable/placed-exams.ts';
import { timetableByDay, type RoomTimetable } from '../../../core/timetable/views.ts';
import { formatPeriod } from '../../format.ts';
import { moving, rerooming, swapping, type Proposal } from './proposals.ts';

export interface Target {
  id: string;
  label: string;
  tone: Tone;
  summary: string;
  isBest?: boolean;
  /** Absent where the exam is already. */
  propose?: () => Proposal;
}

export type Direction = readonly [right: number, down: number];

export class Carry {
  /** Undefined while the pointer is over no target. */
  target = $state.raw<Target>();
  readonly exam: string;
  readonly targets: ReadonlyMap<string, Target>;
  readonly #lanes: readonly (readonly Target[])[];
  readonly #areRows: boolean;

  constructor(exam: string, lanes: readonly (readonly Target[])[], shape: 'columns' | 'rows') {
    this.exam = exam;
    this.#lanes = lanes.filter((lane) => lane.length > 0);
    this.#areRows = shape === 'rows';
    this.targets = indexBy(lanes.flat(), ({ id }) => id);
    this.target = lanes.flat().find(({ tone }) => tone === 'current') ?? this.#lanes.at(0)?.[0];
  }

  pointAt(id: string | undefined): void {
    this.target = id === undefined ? undefined : this.targets.get(id);
  }

  step([right, down]: Direction): void {
    const [across, along] = this.#areRows ? [down, right] : [right, down];
    const within = <Item>(items: readonly Item[], index: number): Item =>
      items[Math.max(0, Math.min(index, items.length - 1))];
    const lane = this.#lanes.findIndex((targets) => targets.includes(this.target!));
    const place = this.#lanes[lane]?.indexOf(this.target!) ?? 0;
    this.target = within(within(this.#lanes, lane + across), place + along);
  }
}

export function carryBetweenPeriods(season: Season, exam: string): Carry {
  const hints = indexBy(steeringOf(season).hintsFor(exam).hints, ({ period }) => period);
  const days = timetableByDay(season).map(({ periods }) =>
    periods.map(({ period }): Target => {
      const { tone, summary, isBest, isCurrent } = hints.get(period.name)!;
      const propose = isCurrent ? undefined : () => moving(season, { exam, period: period.name });
      return { id: period.name, label: formatPeriod(period), tone, summary, isBest, propose };
    }),
  );
  return new Carry(exam, days, 'columns');
}

/** A room in a period, or one exam's card in it. */
export const roomTargetId = (period: string, room: string, exam = ''): string =>
  JSON.stringify([period, room, exam]);

export function toneOf({ blocks, cost }: Outcome): Tone {
  if (blocks.length > 0) return 'blocked';
  return cost < 0 ? 'better' : cost > 0 ? 'worse' : 'same';
}

/** Leaves out the rooms that only hold students who need their kind. */
export function mainRooms({ rooms }: PlacedExam): string[] {
  return rooms
    .filter(({ sittings }) => sittings.some(({ student }) => student.roomKind === ''))
    .map(({ room }) => room);
}

/** The part of an exam that sits in `from` can go to another room, or the exam can swap rooms with another. */
export function carryBetweenRooms(
  season: Season,
  exam: string,
  from: string,
  rows: readonly RoomTimetable[],
): Carry {
  const steering = steeringOf(season);
  const placed = placedExamsByCode(season).get(exam)!;
  const period = placed.period.name;
  const held = [...new Set([...mainRooms(placed), from])];
  const swaps = groupBy(
    steering.roomSwapsFor(exam).flatMap((swap) => swap.rooms.map((room) => ({ room, swap }))),
    ({ room }) => room,
  );

  const lanes = rows.map(({ room: { name: room }, periods }): Target[] => {
    const here = { id: roomTargetId(period, room), label: room };
    if (room === from) return [{ ...here, tone: 'current', summary: 'Here now' }];
    const change = steering.changeForRooms(exam, [
      ...new Set(held.map((own) => (own === from ? room : own))),
    ]);
    const isUsed = change.change.seats.some((seat) => seat.exam === exam && seat.room === room);
    const move: Target[] =
      isUsed || change.blocks.length > 0
        ? [{ ...here, tone: toneOf(change), summary: change.summary, propose: () => rerooming(exam, change) }]
        : [];
    const sizes = indexBy(
      periods.find((use) => use.period === placed.period)?.exams ?? [],
      (use) => use.exam.code,
    );
    const sizeOf = (other: string): number => sizes.get(other)?.sittings.length ?? 0;
    const exchanges = (swaps.get(room) ?? [])
      .sort((a, b) => sizeOf(b.swap.exam) - sizeOf(a.swap.exam))
      .map(({ swap }): Target => ({
        id: roomTargetId(period, room, swap.exam),
        label: `Swap with ${swap.exam}`,
        tone: toneOf(swap),
        summary: swap.summary,
        propose: () => swapping(exam, swap),
      }));
    return [...move, ...exchanges];
  });
  return new Carry(exam, lanes, 'rows');
}
