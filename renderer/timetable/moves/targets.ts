// Where an exam can be put down: in other periods, or in the other rooms of its own.
import { memoised } from '../../../core/caches.ts';
import { indexBy } from '../../../core/collections.ts';
import { sitsWithTheRest } from '../../../core/season/arrangements.ts';
import type { Season } from '../../../core/season/model.ts';
import { steeringOf } from '../../../core/steer/steering.ts';
import type { Outcome, Tone } from '../../../core/steer/types.ts';
import { placedExamsByCode, type PlacedExam } from '../../../core/timetable/placed-exams.ts';
import { timetableByDay, type RoomTimetable } from '../../../core/timetable/views.ts';
import { formatPeriod } from '../../format.ts';
import { Carry, knownLanes, type Target } from './carry.svelte.ts';
import { hintsOf } from './hints.ts';
import { moving, rerooming, swapping } from './proposals.ts';

export function carryBetweenPeriods(season: Season, exam: string): Carry {
  const hints = indexBy(hintsOf(season, exam).hints, ({ period }) => period);
  const days = timetableByDay(season).map(({ periods }) =>
    periods.map(({ period }): Target => {
      const { tone, summary, isBest, isCurrent } = hints.get(period.name)!;
      const propose = isCurrent ? undefined : () => moving(season, { exam, period: period.name });
      return { id: period.name, label: formatPeriod(period), tone, summary, isBest, propose };
    }),
  );
  return new Carry(exam, knownLanes(days, 'columns'));
}

/** A room in a period, or one exam's card in it. */
export const roomTargetId = (period: string, room: string, exam = ''): string =>
  JSON.stringify([period, room, exam]);

export function toneOf({ blocks, cost }: Pick<Outcome, 'blocks' | 'cost'>): Tone {
  if (blocks.length > 0) return 'blocked';
  return cost < 0 ? 'better' : cost > 0 ? 'worse' : 'same';
}

/** "No change" would be an odd thing to say of another room. */
export function roomVerdict(outcome: Outcome): Pick<Target, 'tone' | 'summary'> {
  const isPlain = outcome.blocks.length + outcome.effects.length === 0;
  return { tone: toneOf(outcome), summary: isPlain ? 'Everyone fits' : outcome.summary };
}

/** Leaves out the rooms that only hold students who are there for their arrangements. */
export function mainRooms({ rooms }: PlacedExam): string[] {
  return rooms
    .filter(({ sittings }) => sittings.some(({ student }) => sitsWithTheRest(student)))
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
  const there = placed.rooms.find(({ room }) => room === from)?.sittings ?? [];
  const alone = there.length === 1 && there[0].student.isAlone ? there[0].student.id : undefined;

  // Every room and every swap is a trial of its own, and a large period has hundreds.
  const targetsIn = memoised(({ room: { name: room }, periods }: RoomTimetable): Target[] => {
    const here = { id: roomTargetId(period, room), label: room };
    if (room === from) return [{ ...here, tone: 'current', summary: 'Here now' }];
    const change = alone
      ? steering.changeForOneAlone(exam, alone, room)
      : steering.changeForRooms(exam, [...new Set(held.map((own) => (own === from ? room : own)))]);
    const isUsed = change.change.seats.some((seat) => seat.exam === exam && seat.room === room);
    const move: Target[] =
      isUsed || change.blocks.length > 0
        ? [{ ...here, ...roomVerdict(change), propose: () => rerooming(exam, change) }]
        : [];
    const sizes = indexBy(
      periods.find((use) => use.period === placed.period)?.exams ?? [],
      (use) => use.exam.code,
    );
    const sizeOf = (other: string): number => sizes.get(other)?.sittings.length ?? 0;
    const exchanges = (alone ? [] : steering.roomSwapsFor(exam, room))
      .sort((a, b) => sizeOf(b.exam) - sizeOf(a.exam))
      .map((swap): Target => ({
        id: roomTargetId(period, room, swap.exam),
        label: `Swap with ${swap.exam}`,
        ...roomVerdict(swap),
        propose: () => swapping(exam, swap),
      }));
    return [...move, ...exchanges];
  });
  const lanes = new Map(rows.map(({ room }, lane) => [room.name, lane]));
  return new Carry(exam, {
    shape: 'rows',
    count: rows.length,
    at: (lane) => targetsIn(rows[lane]),
    laneOf(id) {
      const [itsPeriod, room] = JSON.parse(id) as string[];
      return itsPeriod === period ? (lanes.get(room) ?? -1) : -1;
    },
    start: targetsIn(rows[lanes.get(from)!])[0],
  });
}
