// The timetable as tables, and the three files that are made from them.
import type { Season } from '../season/model.ts';
import { clockTime, examMinutes } from '../season/time.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { placedExams, unplacedExams } from '../timetable/placed-exams.ts';
import { timetableByRoom, timetableByStudent } from '../timetable/views.ts';
import { csvBytes } from './csv.ts';
import { type Cell, column, type Table } from './table.ts';
import { xlsxBytes } from './xlsx.ts';

const WHEN = [column('Date', 'date'), column('Start', 'time'), column('End', 'time')];

/** One row for each exam that has candidates, in time order. Unplaced exams come last, with no date. */
export function timetableTable(season: Season): Table {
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
    rooms.map(({ room }) => room).join('; '),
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

/** One row for each enrolment, by student and then by time. What is not settled is left empty. */
export function seatsTable(season: Season): Table {
  const rows = [...timetableByStudent(season)].flatMap(([id, { sittings, unplaced }]): Cell[][] => [
    ...sittings.map(({ exam, period, end, room, seat }) => [
      id,
      exam.code,
      period.date,
      period.start,
      clockTime(end),
      room,
      seat,
    ]),
    ...unplaced.map(({ code }) => [id, code, null, null, null, null, null]),
  ]);
  return {
    name: 'Seats',
    columns: [column('Student ID'), column('Exam code'), ...WHEN, column('Room'), column('Seat', 'number')],
    rows,
  };
}

/** One row for each exam in each room. The end is that of the last student to finish. */
function roomUseTable(season: Season): Table {
  const rows = timetableByRoom(season).flatMap(({ room, periods }) =>
    periods.flatMap(({ period, exams }) =>
      exams.map(({ exam, sittings }): Cell[] => {
        const end = sittings.reduce((latest, sitting) => Math.max(latest, sitting.end), -Infinity);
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

export function timetableXlsx(season: Season): Uint8Array {
  const roomUse = season.rooms.length > 0 ? [roomUseTable(season)] : [];
  return xlsxBytes([timetableTable(season), ...roomUse, seatsTable(season)]);
}

export function timetableCsv(season: Season): Uint8Array {
  return csvBytes(timetableTable(season));
}

export function seatsCsv(season: Season): Uint8Array {
  return csvBytes(seatsTable(season));
}
