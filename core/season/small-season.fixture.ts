// Seasons for tests, written tersely enough to be checked on paper.
import { makeRule, type Rule } from '../rules/rule.ts';
import type { ImportedTables } from './edit-schema.ts';
import {
  emptySeason,
  type Exam,
  makeRoom,
  makeStudent,
  type Period,
  type Room,
  type Season,
  type Student,
  type Wish,
} from './model.ts';

export interface Sketch {
  /** Each student's exams, such as `{ ann: 'A B' }`. */
  sits: Record<string, string>;
  students?: Record<string, Partial<Student>>;
  /** An exam lasts 120 minutes unless changed here. One that nobody sits is added. */
  exams?: Record<string, Partial<Exam>>;
  /** Seats, or seats and kind, or any fields. */
  rooms?: Record<string, number | [number, string] | (Pick<Room, 'seats'> & Partial<Room>)>;
  periods?: Period[];
  rules?: (Pick<Rule, 'kind'> & Partial<Rule>)[];
  wishes?: (Pick<Wish, 'period' | 'rating'> & Partial<Wish>)[];
  /** Each exam's period. */
  placed?: Record<string, string>;
  pinned?: string[];
  /** Such as `ann A Hall 1`. */
  seats?: string[];
}

/** 50% extra time in a two-hour exam runs from Mon1 into Mon2; 25% ends just as Mon2 starts. */
export const PERIODS: Period[] = [
  { name: 'Mon1', date: '2027-01-25', start: '09:00', minutes: 120 },
  { name: 'Mon2', date: '2027-01-25', start: '11:30', minutes: 120 },
  { name: 'Tue1', date: '2027-01-26', start: '09:00', minutes: 180 },
  { name: 'Thu1', date: '2027-01-28', start: '09:00', minutes: 120 },
];

export const NO_TABLES: ImportedTables = {
  settings: {},
  students: [],
  exams: [],
  enrolments: [],
  rooms: [],
  periods: [],
  rules: [],
  invigilators: [],
  wishes: [],
  meetings: [],
  meetingPeriods: [],
  availability: [],
  members: [],
  appointments: [],
};

export function smallSeason(sketch: Sketch): Season {
  const enrolments = Object.entries(sketch.sits).flatMap(([student, exams]) =>
    (exams.match(/\S+/g) ?? []).map((exam) => ({ student, exam })),
  );
  const codes = new Set([...enrolments.map(({ exam }) => exam), ...Object.keys(sketch.exams ?? {})]);
  return {
    ...emptySeason({ uid: 'uid', timeZone: 'Europe/London', title: 'Winter 2027' }),
    students: Object.keys(sketch.sits).map((id) => makeStudent({ id, ...sketch.students?.[id] })),
    exams: [...codes].map((code) => ({
      code,
      title: '',
      minutes: null,
      department: '',
      ...sketch.exams?.[code],
    })),
    enrolments,
    rooms: Object.entries(sketch.rooms ?? {}).map(([name, room]) =>
      makeRoom({
        name,
        ...(typeof room === 'number'
          ? { seats: room }
          : Array.isArray(room)
            ? { seats: room[0], kind: room[1] }
            : room),
      }),
    ),
    periods: sketch.periods ?? PERIODS,
    rules: (sketch.rules ?? []).map((rule, index) => makeRule(rule.kind, { id: index + 1, ...rule })),
    wishes: (sketch.wishes ?? []).map((wish) => ({ department: '', exam: '', ...wish })),
    pins: (sketch.pinned ?? []).map((exam) => ({ exam })),
    placements: Object.entries(sketch.placed ?? {}).map(([exam, period]) => ({ exam, period })),
    seats: (sketch.seats ?? []).map((seat) => {
      const [student, exam, room, number] = seat.split(' ');
      return { student, exam, room, number: Number(number) };
    }),
  };
}
