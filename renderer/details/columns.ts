// The columns of the lists that are drawn from a timetable.
import type { ExamPair } from '../../core/check/spread.ts';
import { MINUTES_A_DAY } from '../../core/season/time.ts';
import type { PlacedExam, Sitting } from '../../core/timetable/placed-exams.ts';
import type { StudentTimetable } from '../../core/timetable/views.ts';
import { countColumn, type Column } from '../components/table-rows.ts';
import { describeRooms, describeTimes } from '../describe.ts';
import { formatDay, formatPeriod } from '../format.ts';

export function studentColumns<Row>(studentOf: (row: Row) => Sitting['student']): Column<Row>[] {
  return [
    { title: 'Student ID', text: (row) => studentOf(row).id, width: 'minmax(112px, 1fr)', strong: true },
    { title: 'Name', text: (row) => studentOf(row).name, width: '2fr', isOptional: true },
  ];
}

export const STUDENT_COLUMNS: Column<StudentTimetable>[] = [
  ...studentColumns<StudentTimetable>(({ student }) => student),
  countColumn('Exams', ({ sittings, unplaced }) => sittings.length + unplaced.length, '80px'),
];

export const PAIR_COLUMNS: Column<ExamPair>[] = [
  ...studentColumns<ExamPair>(({ first }) => first.student),
  ...(['first', 'second'] as const).flatMap((which): Column<ExamPair>[] => [
    {
      title: which === 'first' ? 'First exam' : 'Second exam',
      text: (pair) => pair[which].exam.code,
      width: '128px',
    },
    { title: 'Starts', text: (pair) => formatPeriod(pair[which].period), order: (pair) => pair[which].start },
  ]),
];

export function examColumns(withRooms: boolean): Column<PlacedExam>[] {
  return [
    { title: 'Exam code', text: ({ exam }) => exam.code, width: '112px', strong: true },
    { title: 'Title', text: ({ exam }) => exam.title, width: '3fr' },
    {
      title: 'Day',
      text: ({ period }) => formatDay(period.date),
      order: ({ start }) => start,
      width: '112px',
    },
    { title: 'Time', text: describeTimes, order: ({ start }) => start % MINUTES_A_DAY, width: '164px' },
    countColumn('Students', ({ sittings }) => sittings.length),
    ...(withRooms ? [{ title: 'Rooms', text: describeRooms, width: '2fr' }] : []),
  ];
}

export function candidateColumns(withRooms: boolean): Column<Sitting>[] {
  const seatColumns: Column<Sitting>[] = [
    { title: 'Room', text: ({ room }) => room ?? 'No seat yet' },
    {
      title: 'Seat',
      text: ({ seat }) => String(seat ?? ''),
      order: ({ seat }) => seat ?? 0,
      width: '80px',
      numeric: true,
    },
  ];
  return [
    ...studentColumns<Sitting>(({ student }) => student),
    { title: 'Own time', text: describeTimes, order: ({ end }) => end },
    ...(withRooms ? seatColumns : []),
  ];
}
