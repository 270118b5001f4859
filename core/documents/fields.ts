// Columns that several documents have, so that each is written and headed in one way.
import type { Exam, Season, Student } from '../season/model.ts';
import { clockDate, clockTime } from '../season/time.ts';
import { examsWithoutRooms } from '../timetable/candidates.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { bold, type Content, html, lines, userText } from './html.ts';
import type { Field } from './listing.ts';
import { NO_ROOM, TO_BE_ANNOUNCED } from './notes.ts';
import { shortDate, timeSpan } from './when.ts';

/** Null for an exam that has no period yet. */
interface Timed {
  start: number | null;
  end: number | null;
}

export const WIDTH = { date: 31, time: 23, code: 25, id: 27, room: 36, seat: 12, count: 22 };

export const DATE: Field<Pick<Timed, 'start'>> = {
  header: 'Date',
  type: 'date',
  value: ({ start }) => (start === null ? null : clockDate(start)),
};
export const PRINTED_DATE = { ...DATE, width: WIDTH.date };

const START: Field<Pick<Timed, 'start'>> = {
  header: 'Start',
  type: 'time',
  value: ({ start }) => (start === null ? null : clockTime(start)),
};

/** One column on paper, and two in a workbook. */
export const TIMES: Field<Timed>[] = [
  {
    header: 'Time',
    width: WIDTH.time,
    show: ({ start, end }) => (start === null || end === null ? 'Not yet set' : timeSpan({ start, end })),
  },
  START,
  { header: 'End', type: 'time', value: ({ end }) => (end === null ? null : clockTime(end)) },
];

/** The period's own date and start, which say nothing of any one student's times. */
export const PERIOD: Field<Pick<Sitting, 'period'>>[] = [
  { header: 'Date', type: 'date', value: ({ period }) => period.date },
  { header: 'Start', type: 'time', value: ({ period }) => period.start },
];

export const EXAM_CODE: Field<{ exam: Exam }> = { header: 'Exam code', value: ({ exam }) => exam.code };
export const EXAM_TITLE: Field<{ exam: Exam }> = { header: 'Title', value: ({ exam }) => exam.title };
export const PRINTED_CODE = { ...EXAM_CODE, width: WIDTH.code };

export function examInWords({ code, title }: Pick<Exam, 'code' | 'title'>): Content {
  return [bold(userText(code)), ' ', userText(title)];
}

/** One column on paper, and two in a workbook. */
export const EXAM: Field<{ exam: Exam }>[] = [
  { header: 'Exam', width: 0, show: ({ exam }) => examInWords(exam) },
  EXAM_CODE,
  EXAM_TITLE,
];

export const STUDENT_ID: Field<{ student: Student }> = {
  header: 'Student ID',
  value: ({ student }) => student.id,
};
export const NAME: Field<{ student: Student }> = { header: 'Name', value: ({ student }) => student.name };
const PROGRAMME: Field<{ student: Student }> = {
  header: 'Programme',
  value: ({ student }) => student.programme,
};

/** One column on paper, and three in a workbook. */
export const STUDENT: Field<{ student: Student }>[] = [
  {
    header: 'Student',
    width: 40,
    show: ({ student }) => lines([bold(userText(student.id)), userText(student.name)]),
  },
  STUDENT_ID,
  NAME,
  PROGRAMME,
];

export const ROOM: Field<Pick<Sitting, 'room'>> = { header: 'Room', value: ({ room }) => room };
export const SEAT: Field<Pick<Sitting, 'seat'>> = {
  header: 'Seat',
  type: 'number',
  value: ({ seat }) => seat,
};
export const PRINTED_SEAT = { ...SEAT, width: WIDTH.seat };

export function tickBox(header: string, width: number): Field<unknown> {
  return { header, width, show: () => html`<span class="box"></span>` };
}

/** Lines to write on. */
export function blanks(...labels: string[]): Content {
  return labels.map((label) => html`<span class="blank">${label}</span>`);
}

/** What to tell a student about their room. Empty in a season without rooms. */
function roomInWords(season: Season, { exam, room }: Pick<Sitting, 'exam' | 'room'>): string {
  if (season.rooms.length === 0) return '';
  return room ?? (examsWithoutRooms(season).has(exam.code) ? NO_ROOM : TO_BE_ANNOUNCED);
}

/** A student's room and seat, unless the season has no rooms. */
export function placeFields(season: Season): Field<Pick<Sitting, 'exam' | 'room' | 'seat'>>[] {
  if (season.rooms.length === 0) return [];
  return [{ header: 'Room', width: WIDTH.room, value: (row) => roomInWords(season, row) }, PRINTED_SEAT];
}

/** `Mon 25 Jan 2027, 09:00–11:00, Great Hall, seat 4`. */
export function sittingInWords(
  season: Season,
  sitting: Timed & Pick<Sitting, 'exam' | 'room' | 'seat'>,
): string {
  const { start, end, seat } = sitting;
  if (start === null || end === null) return TO_BE_ANNOUNCED;
  return [
    shortDate(clockDate(start)),
    timeSpan({ start, end }),
    roomInWords(season, sitting),
    seat && `seat ${seat}`,
  ]
    .filter(Boolean)
    .join(', ');
}
