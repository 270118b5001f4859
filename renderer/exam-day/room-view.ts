// One room as one period starts: its desks or its numbered seats, and who is in each.
import { occupanciesByRoom } from '../../core/check/occupancy.ts';
import { compareText, groupBy } from '../../core/collections.ts';
import { codesOfPaper } from '../../core/rules/in-force.ts';
import type { Period, Room, Season } from '../../core/season/model.ts';
import { clockTime, startMinute } from '../../core/season/time.ts';
import { type Desk, desksOf } from '../../core/seating/plan.ts';
import type { Sitting } from '../../core/timetable/placed-exams.ts';
import { describeArrangements } from '../describe.ts';
import { facts, formatTime } from '../format.ts';

export interface Holder {
  sitting: Sitting;
  /** The index of their paper among the room's. */
  paper: number;
  /** Still writing an exam of an earlier period. */
  isOverstaying: boolean;
  /** Empty for none. */
  arrangements: string;
}

export interface SeatView {
  number: number;
  holder?: Holder;
}

export interface DeskView extends Desk {
  holder?: Holder;
}

export interface RoomView {
  papers: { name: string; exam: string; title: string; students: number }[];
  holders: Holder[];
  /** Row by row. Null when the room is shown as a list. */
  rows: DeskView[][] | null;
  /** A seat that is given twice is here twice. */
  seats: SeatView[];
}

/** The grid is not virtual, and the list is. */
const MOST_DESKS_DRAWN = 3000;
/** Past the last seat in use. */
const MOST_FREE_SEATS_LISTED = 2000;

export function presentIn(season: Season, room: Room, period: Period): readonly Sitting[] {
  const start = startMinute(period);
  return (
    occupanciesByRoom(season)
      .get(room.name)
      ?.find(({ slot }) => slot.start === start)?.sittings ?? []
  );
}

export function roomView(season: Season, room: Room, period: Period): RoomView {
  const present = presentIn(season, room, period);
  const papers = [...groupBy(present, ({ exam }) => codesOfPaper(season, exam.code)[0])]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, sittings]) => sittings);
  const holders = papers.flatMap((sittings, paper) =>
    sittings.map((sitting) => ({
      sitting,
      paper,
      isOverstaying: startMinute(sitting.period) < startMinute(period),
      arrangements: facts(describeArrangements(sitting.student), sitting.isSupervised && 'Supervised clash'),
    })),
  );
  const byNumber = groupBy(holders, ({ sitting }) => sitting.seat!);
  const highest = [...byNumber.keys()].reduce((most, number) => Math.max(most, number), 0);
  const listed = Math.min(room.seats, highest + MOST_FREE_SEATS_LISTED);
  const numbers = new Set([...Array.from({ length: listed }, (_, index) => index + 1), ...byNumber.keys()]);

  const desks = desksOf(room).map((desk) => ({ ...desk, holder: byNumber.get(desk.seat ?? 0)?.[0] }));
  // A plan would hide a student whose seat is given twice, or is not on it.
  const isDrawn =
    room.plan &&
    desks.length <= MOST_DESKS_DRAWN &&
    desks.filter(({ holder }) => holder).length === holders.length;
  return {
    papers: papers.map((sittings) => ({
      name: [...new Set(sittings.map(({ exam }) => exam.code))].join('/'),
      exam: sittings[0].exam.code,
      title: sittings[0].exam.title,
      students: sittings.length,
    })),
    holders,
    rows: isDrawn ? [...groupBy(desks, ({ row }) => row).values()] : null,
    seats: [...numbers].flatMap(
      (number): SeatView[] => byNumber.get(number)?.map((holder) => ({ number, holder })) ?? [{ number }],
    ),
  };
}

/** What is special about a student here. */
export function notesOn({ sitting, isOverstaying, arrangements }: Holder): string {
  return facts(isOverstaying && `Still writing until ${formatTime(clockTime(sitting.end))}`, arrangements);
}

/** There are only so many tints, and each desk also shows its exam's code. */
export const tintOf = (paper: number): string => `var(--paper-${paper % 6})`;
