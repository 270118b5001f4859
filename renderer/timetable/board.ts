// The timetable as a board of days and periods, for all rooms together or for one.
import { isMust } from '../../core/rules/rule.ts';
import { rulesInForce, rulesOfKind } from '../../core/rules/in-force.ts';
import type { Exam, Period, Room, Season } from '../../core/season/model.ts';
import { examsWithoutRooms } from '../../core/timetable/candidates.ts';
import { timetableByDay, type RoomTimetable } from '../../core/timetable/views.ts';
import { counted, formatNumber } from '../format.ts';

export interface Card {
  exam: Exam;
  students: number;
}

/** How much a card has room to say. Each includes the ones before it. */
export type CardDetail = 'code' | 'size' | 'title';

export interface BoardCell {
  period: Period;
  /** The largest first. */
  cards: Card[];
  /** Where seats are counted, only those who need one. */
  students: number;
  /** The seats of the rooms that are open; null in a season without rooms. */
  seats: number | null;
}

export interface BoardDay {
  date: string;
  cells: BoardCell[];
}

function openSeats(season: Season, rooms: readonly Room[], period: Period): number {
  const closed = rulesOfKind(rulesInForce(season), 'room closed')
    .filter((rule) => isMust(rule) && rule.periods.includes(period.name))
    .flatMap((rule) => rule.rooms);
  return rooms.reduce((sum, { name, seats }) => sum + (closed.includes(name) ? 0 : seats), 0);
}

function cellOf(season: Season, rooms: readonly Room[], period: Period, cards: Card[]): BoardCell {
  const seated = cards.filter(({ exam }) => rooms.length === 0 || !examsWithoutRooms(season).has(exam.code));
  return {
    period,
    cards: cards.sort((a, b) => b.students - a.students),
    students: seated.reduce((sum, { students }) => sum + students, 0),
    seats: rooms.length > 0 ? openSeats(season, rooms, period) : null,
  };
}

/** One room's own share of a period. */
export function roomCell(season: Season, { room, periods }: RoomTimetable, period: Period): BoardCell {
  const exams = periods.find((use) => use.period === period)?.exams ?? [];
  return cellOf(
    season,
    [room],
    period,
    exams.map(({ exam, sittings }) => ({ exam, students: sittings.length })),
  );
}

export function boardDays(season: Season, only?: RoomTimetable): BoardDay[] {
  return timetableByDay(season).map(({ date, periods }) => ({
    date,
    cells: periods.map(({ period, exams }) =>
      only
        ? roomCell(season, only, period)
        : cellOf(
            season,
            season.rooms,
            period,
            exams.map(({ exam, ids }) => ({ exam, students: ids.length })),
          ),
    ),
  }));
}

/** Only these exams' cards. Seat use stays whole. */
export function narrowed(cell: BoardCell, exams: ReadonlySet<string>): BoardCell {
  return { ...cell, cards: cell.cards.filter(({ exam }) => exams.has(exam.code)) };
}

/** The most urgent cards that fit, in their own order. The last place may go to a "more" button. */
export function fitting(
  cards: readonly Card[],
  places: number,
  urgencyOf: (exam: string) => number,
): readonly Card[] {
  if (cards.length <= places) return cards;
  const byUrgency = cards.toSorted((a, b) => urgencyOf(b.exam.code) - urgencyOf(a.exam.code));
  const shown = new Set(byUrgency.slice(0, places - 1));
  return cards.filter((card) => shown.has(card));
}

export function describeUse({ students, seats }: BoardCell): string {
  if (seats === null) return counted(students, 'student');
  if (seats === 0 && students === 0) return 'Closed';
  return `${formatNumber(students)} of ${counted(seats, 'seat')}`;
}
