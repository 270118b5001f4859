// The timetable as tables, and the three files that are made from them.
import { groupBy } from '../collections.ts';
import { NO_ROOM } from '../documents/notes.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Season } from '../season/model.ts';
import { clockDate, clockTime, examMinutes, lastEnd } from '../season/time.ts';
import { candidatesByExam, examsWithoutRooms } from '../timetable/candidates.ts';
import { perSeason } from '../timetable/per-season.ts';
import { placedExams, unplacedExams } from '../timetable/placed-exams.ts';
import { timetableByRoom, timetableByStudent } from '../timetable/views.ts';
import { csvBytes } from './csv.ts';
import { type Cell, column, type Table, WHEN } from './table.ts';
import { type NewZipEntry, xlsxBytes } from './xlsx.ts';

/** One row for each exam that has candidates, in time order. Unplaced exams come last, with no date. */
function timetableTable(season: Season): Table {
  const placed = placedExams(season).map(({ exam, period, end, minutes, sittings, rooms }): Cell[] => [
    exam.code,
    exam.title,
    exam.department,
    period.name,
    period.date,
    period.start,
    clockTime(end),
    minutes,
    sittings.length,
    examsWithoutRooms(season).has(exam.code) ? NO_ROOM : rooms.map(({ room }) => room).join('; '),
  ]);
  const unplaced = unplacedExams(season).map((exam): Cell[] => [
    exam.code,
    exam.title,
    exam.department,
    null,
    null,
    null,
    null,
    examMinutes(exam, season.settings),
    candidatesByExam(season).get(exam.code)!.length,
    null,
  ]);
  return {
    name: 'Timetable',
    columns: [
      column('Exam code'),
      column('Title'),
      column('Department'),
      column('Period'),
      ...WHEN,
      column('Minutes', 'number'),
      column('Candidates', 'number'),
      column('Rooms'),
    ],
    rows: [...placed, ...unplaced],
  };
}

/**
 * One row for each enrolment and each further paper, by student and then by time. What is not settled is
 * left empty. A student who is enrolled under two codes of one paper has the same seat in both rows.
 */
const seatsTable = perSeason((season): Table => {
  const enrolments = groupBy(season.enrolments, ({ student }) => student);
  const rows = [...timetableByStudent(season)].flatMap(([id, { sittings, unplaced }]): Cell[][] => {
    const rest = new Set([
      ...unplaced.map(({ code }) => code),
      ...(enrolments.get(id) ?? []).map(({ exam }) => exam),
    ]);
    const settled = sittings.flatMap(({ exam, start, end, room, seat }) => {
      const place = examsWithoutRooms(season).has(exam.code) ? NO_ROOM : room;
      const codes = codesOfPaper(season, exam.code).filter((code) => rest.delete(code) || code === exam.code);
      return codes.map((code) => [id, code, clockDate(start), clockTime(start), clockTime(end), place, seat]);
    });
    return [...settled, ...[...rest].sort().map((code) => [id, code, null, null, null, null, null])];
  });
  return {
    name: 'Seats',
    columns: [column('Student ID'), column('Exam code'), ...WHEN, column('Room'), column('Seat', 'number')],
    rows,
  };
});

/** One row for each exam in each room. The end is that of the last student to finish. */
function roomUseTable(season: Season): Table {
  const rows = timetableByRoom(season).flatMap(({ room, periods }) =>
    periods.flatMap(({ period, exams }) =>
      exams.map(({ exam, sittings }): Cell[] => {
        const end = lastEnd(sittings);
        return [room.name, period.date, period.start, clockTime(end), exam.code, exam.title, sittings.length];
      }),
    ),
  );
  return {
    name: 'Room use',
    columns: [column('Room'), ...WHEN, column('Exam code'), column('Title'), column('Candidates', 'number')],
    rows,
  };
}

export function timetableXlsx(season: Season, newEntry?: NewZipEntry): Uint8Array {
  const roomUse = season.rooms.length > 0 ? [roomUseTable(season)] : [];
  return xlsxBytes([timetableTable(season), ...roomUse, seatsTable(season)], newEntry);
}

export function timetableCsv(season: Season): Uint8Array {
  return csvBytes(timetableTable(season));
}

export function seatsCsv(season: Season): Uint8Array {
  return csvBytes(seatsTable(season));
}
