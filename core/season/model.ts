// The registrar's world as plain, immutable data. Rows refer to each other by the names that the
// registrar uses, so a season reads the same in memory, in SQLite and in the workbook.
import { z } from 'zod';
import type { Rule } from '../rules/rule.ts';

const name = z.string().min(1);
const minutes = z
  .int()
  .min(1)
  .max(24 * 60);

export const studentSchema = z.object({
  id: name,
  name: z.string(),
  programme: z.string(),
  extraTimePercent: z.number().min(0).max(400),
  /** Empty for an ordinary room. */
  roomKind: z.string(),
});

export const examSchema = z.object({
  code: name,
  title: z.string(),
  /** Null takes the season's default length. */
  minutes: minutes.nullable(),
  department: z.string(),
});

export const enrolmentSchema = z.object({ student: name, exam: name });

export const roomSchema = z.object({ name, seats: z.int().min(0).max(1_000_000), kind: z.string() });

/** Date and start are wall-clock values in the season's time zone: `2027-01-25` and `09:00`. */
export const periodSchema = z.object({
  name,
  date: z.iso.date(),
  start: z.iso.time({ precision: -1 }),
  minutes,
});

/** When an exam is sat. An exam without a placement is not in the timetable. */
export const placementSchema = z.object({ exam: name, period: name });

/** Where one student sits one exam. A season without rooms has no seats. */
export const seatSchema = z.object({ student: name, exam: name, room: name, number: z.int().min(1) });

export const settingsSchema = z.object({
  /** Random and never changed: it keeps calendar events' identities apart from other seasons'. */
  uid: name,
  title: z.string(),
  institution: z.string(),
  /** An IANA name, such as `Europe/London`. */
  timeZone: name,
  defaultMinutes: minutes,
});

export type Student = z.infer<typeof studentSchema>;
export type Exam = z.infer<typeof examSchema>;
export type Enrolment = z.infer<typeof enrolmentSchema>;
export type Room = z.infer<typeof roomSchema>;
export type Period = z.infer<typeof periodSchema>;
export type Placement = z.infer<typeof placementSchema>;
export type Seat = z.infer<typeof seatSchema>;
export type Settings = z.infer<typeof settingsSchema>;

export const ROW_TABLES = ['enrolments', 'students', 'exams', 'rooms', 'periods', 'rules'] as const;
export type RowTable = (typeof ROW_TABLES)[number];

/** Marks a row that was added in the app, and that no file has given since. */
export type TypedMark = {
  list: RowTable;
  /** The row's name, a rule's id, or an enrolment's student. */
  name: string;
  /** An enrolment's exam, and otherwise empty. */
  exam: string;
};

export interface Timetable {
  readonly placements: readonly Placement[];
  readonly seats: readonly Seat[];
}

/** A search leaves a pinned exam in its period, rooms and seats. */
export type Pin = { exam: string };

/** A timetable kept under a name. The data may have changed since, so it may name rows that are gone. */
export interface Draft extends Timetable {
  readonly name: string;
}

/** Every name in a row exists in its own table, and no key occurs twice. Row order means nothing. */
export interface Season extends Timetable {
  readonly settings: Settings;
  readonly students: readonly Student[];
  readonly exams: readonly Exam[];
  readonly enrolments: readonly Enrolment[];
  readonly rooms: readonly Room[];
  readonly periods: readonly Period[];
  readonly rules: readonly Rule[];
  readonly typed: readonly TypedMark[];
  readonly pins: readonly Pin[];
  readonly drafts: readonly Draft[];
}

export function emptySeason(settings: Pick<Settings, 'uid' | 'timeZone'> & Partial<Settings>): Season {
  return {
    settings: { title: '', institution: '', defaultMinutes: 120, ...settings },
    students: [],
    exams: [],
    enrolments: [],
    rooms: [],
    periods: [],
    rules: [],
    typed: [],
    pins: [],
    drafts: [],
    placements: [],
    seats: [],
  };
}
