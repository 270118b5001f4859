// The columns of the Data screen's tables.
import type { Enrolment, Exam, Period, Plan, Room, Student } from '../../core/season/model.ts';
import { examMinutes, startMinute } from '../../core/season/time.ts';
import { lengthInWords } from '../../core/season/wording.ts';
import { countColumn, type Column } from '../components/table-rows.ts';
import { describeArrangements } from '../describe.ts';
import { counted, formatDate, formatTimeRange } from '../format.ts';
import type { DataState } from './data-state.svelte.ts';

export function studentColumns({ enrolmentsByStudent }: DataState): Column<Student>[] {
  return [
    { title: 'Student ID', text: ({ id }) => id, width: '120px', strong: true },
    { title: 'Name', text: ({ name }) => name, isOptional: true },
    { title: 'Programme', text: ({ programme }) => programme, isOptional: true },
    { title: 'Arrangements', text: describeArrangements, width: '1.4fr' },
    countColumn('Exams', ({ id }) => enrolmentsByStudent.get(id)?.length ?? 0, '80px'),
  ];
}

export function examColumns({ enrolmentsByExam, settings }: DataState): Column<Exam>[] {
  return [
    { title: 'Exam code', text: ({ code }) => code, width: '120px', strong: true },
    { title: 'Title', text: ({ title }) => title, width: '2fr' },
    { title: 'Department', text: ({ department }) => department },
    {
      title: 'Length',
      text: (exam) => lengthInWords(examMinutes(exam, settings)) + (exam.minutes ? '' : ' (default)'),
      order: (exam) => examMinutes(exam, settings),
      width: 'minmax(110px, 0.6fr)',
      numeric: true,
    },
    countColumn('Students', ({ code }) => enrolmentsByExam.get(code)?.length ?? 0),
  ];
}

export function enrolmentColumns({ studentsById, examsByCode }: DataState): Column<Enrolment>[] {
  return [
    { title: 'Student ID', text: ({ student }) => student, width: '120px', strong: true },
    { title: 'Name', text: ({ student }) => studentsById.get(student)?.name ?? '' },
    { title: 'Exam code', text: ({ exam }) => exam, width: '120px', strong: true },
    { title: 'Title', text: ({ exam }) => examsByCode.get(exam)?.title ?? '', width: '1.5fr' },
  ];
}

function describePlan({ rows, columns, blocked }: Plan): string {
  return `${counted(rows, 'row')} of ${columns}${blocked.length > 0 ? `, ${blocked.length} blocked` : ''}`;
}

export const ROOM_COLUMNS: Column<Room>[] = [
  { title: 'Room', text: ({ name }) => name, strong: true },
  countColumn('Seats', ({ seats }) => seats),
  { title: 'Building', text: ({ building }) => building },
  { title: 'Kind', text: ({ kind }) => kind },
  { title: 'Plan', text: ({ plan }) => (plan ? describePlan(plan) : '') },
];

export const PERIOD_COLUMNS: Column<Period>[] = [
  { title: 'Period', text: ({ name }) => name, strong: true },
  { title: 'Date', text: ({ date }) => formatDate(date), order: startMinute },
  {
    title: 'Time',
    text: (period) => formatTimeRange(period, period.minutes),
    order: ({ start }) => startMinute({ date: '1970-01-01', start }),
  },
  {
    title: 'Length',
    text: ({ minutes }) => lengthInWords(minutes),
    order: ({ minutes }) => minutes,
    numeric: true,
  },
];
