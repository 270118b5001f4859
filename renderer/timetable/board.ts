// The timetable as a board of days and periods, for all rooms together or for one.
import { indexBy } from '../../core/collections.ts';
import type { Exam, Period, Room, Season } from '../../core/season/model.ts';
import { timetableByDay, type RoomTimetable } from '../../core/timetable/views.ts';
import { matcher, searchable } from '../components/table-rows.ts';

export interface BoardCell {
  period: Period;
  /** The largest first. */
  exams: { exam: Exam; students: number }[];
  students: number;
  /** The seats of the rooms that are open; null in a season without rooms. */
  seats: number | null;
}

export interface BoardDay {
  date: string;
  cells: BoardCell[];
}

type Use = { exam: Exam; sittings: readonly unknown[] };

function openSeats(season: Season, rooms: readonly Room[], period: Period): number {
  const closed = season.rules
    .filter(({ kind, periods }) => kind === 'room closed' && periods.includes(period.name))
    .flatMap((rule) => rule.rooms);
  return rooms.reduce((sum, { name, seats }) => sum + (closed.includes(name) ? 0 : seats), 0);
}

export function board(season: Season, only?: RoomTimetable): BoardDay[] {
  const rooms = only ? [only.room] : season.rooms;
  const inRoom = only && indexBy(only.periods, ({ period }) => period.name);
  const cell = (period: Period, uses: readonly Use[]): BoardCell => {
    const exams = uses.map(({ exam, sittings }) => ({ exam, students: sittings.length }));
    return {
      period,
      exams: exams.sort((a, b) => b.students - a.students),
      students: exams.reduce((sum, { students }) => sum + students, 0),
      seats: rooms.length > 0 ? openSeats(season, rooms, period) : null,
    };
  };
  return timetableByDay(season).map(({ date, periods }) => ({
    date,
    cells: periods.map(({ period, exams }) =>
      cell(period, inRoom ? (inRoom.get(period.name)?.exams ?? []) : exams),
    ),
  }));
}

/** Only the exams that match, and only their days, so that no match is left out of sight. Seat use stays whole. */
export function narrowed(days: readonly BoardDay[], query: string): readonly BoardDay[] {
  if (query.trim() === '') return days;
  const matches = matcher(query);
  const narrow = (cell: BoardCell): BoardCell => ({
    ...cell,
    exams: cell.exams.filter(({ exam }) =>
      matches(searchable(`${exam.code} ${exam.title} ${exam.department}`)),
    ),
  });
  return days
    .map(({ date, cells }) => ({ date, cells: cells.map(narrow) }))
    .filter(({ cells }) => cells.some(({ exams }) => exams.length > 0));
}
