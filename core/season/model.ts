// The registrar's world as plain, immutable data. Rows refer to each other by the names that the
// registrar uses, so a season reads the same in memory, in SQLite and in the workbook.
import { z } from 'zod';
import { NO_ORALS, type Orals } from '../orals/model.ts';
import type { Rule } from '../rules/rule.ts';
import type { Version } from '../versions/version.ts';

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
  /** Rest breaks: minutes for each hour of an exam's standard length. */
  restMinutes: z.int().min(0).max(60),
  /** Sits in a room with nobody else. */
  isAlone: z.boolean(),
});

export const examSchema = z.object({
  code: name,
  title: z.string(),
  /** Null takes the season's default length. */
  minutes: minutes.nullable(),
  department: z.string(),
});

export const enrolmentSchema = z.object({ student: name, exam: name });

/**
 * Desks in rows, of which the first is at the front. Seats are numbered from 1 down each column in turn,
 * and a blocked desk has no number.
 */
export const planSchema = z.object({
  rows: z.int().min(1).max(200),
  columns: z.int().min(1).max(200),
  /** Such as `B3`: a column's letters and a row's number. */
  blocked: z.array(z.string().regex(/^[A-Z]+[1-9]\d*$/)),
});

export const roomSchema = z.object({
  name,
  /** No more than the plan has desks for. */
  seats: z.int().min(0).max(1_000_000),
  kind: z.string(),
  building: z.string(),
  plan: planSchema.nullable(),
});

export const invigilatorSchema = z.object({
  name,
  department: z.string(),
  /** Names of periods. */
  unavailable: z.array(name),
  /** Null for no limit. */
  mostDuties: z.int().min(0).max(10_000).nullable(),
  mostADay: z.int().min(0).max(100).nullable(),
});

/** One invigilator in one room, for the exams that start there in one period. */
export const dutySchema = z.object({ invigilator: name, period: name, room: name, isPinned: z.boolean() });

/** Date and start are wall-clock values in the season's time zone: `2027-01-25` and `09:00`. */
export const periodSchema = z.object({
  name,
  date: z.iso.date(),
  start: z.iso.time({ precision: -1 }),
  minutes,
});

export const BEST_RATING = 9;

/** How much a department, or else one exam, would like a period. The other of the two is empty. */
export const wishSchema = z.object({
  department: z.string(),
  exam: z.string(),
  period: name,
  rating: z.int().min(0).max(BEST_RATING),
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
  /** A `data:` URL of a PNG image, or empty. */
  logo: z.union([
    z.literal(''),
    z
      .string()
      .max(2_000_000)
      .regex(/^data:image\/png;base64,[\w+/=]+$/),
  ]),
  seatOrder: z.enum(['id', 'name']),
  /** A room needs one invigilator for this many candidates, */
  candidatesAnInvigilator: z.int().min(1).max(10_000),
  /** and at least this many. */
  fewestInvigilators: z.int().min(0).max(100),
});

export type Student = z.infer<typeof studentSchema>;
export type Exam = z.infer<typeof examSchema>;
export type Enrolment = z.infer<typeof enrolmentSchema>;
export type Room = z.infer<typeof roomSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Invigilator = z.infer<typeof invigilatorSchema>;
export type Duty = z.infer<typeof dutySchema>;
export type Period = z.infer<typeof periodSchema>;
export type Wish = z.infer<typeof wishSchema>;
export type Placement = z.infer<typeof placementSchema>;
export type Seat = z.infer<typeof seatSchema>;
export type Settings = z.infer<typeof settingsSchema>;

export const ROW_TABLES = [
  'enrolments',
  'students',
  'exams',
  'rooms',
  'periods',
  'rules',
  'invigilators',
  'wishes',
  'meetings',
  'meetingPeriods',
  'availability',
  'members',
  'appointments',
] as const;
export type RowTable = (typeof ROW_TABLES)[number];

/** Marks a row that was added in the app, and that no file has given since. */
export type TypedMark = {
  list: RowTable;
  /** The row's name, a rule's id, an enrolment's student, or the key of a row that has no name. */
  name: string;
  /** An enrolment's exam, and otherwise empty. */
  exam: string;
};

export interface Timetable {
  readonly placements: readonly Placement[];
  readonly seats: readonly Seat[];
}

/** A search leaves a pinned exam in its period, rooms and seats. */
type Pin = { exam: string };

/** A timetable kept under a name. The data may have changed since, so it may name rows that are gone. */
export interface Draft extends Timetable {
  readonly name: string;
}

/** Every name in a row exists in its own table, and no key occurs twice. Row order means nothing. */
export interface Season extends Timetable, Orals {
  readonly settings: Settings;
  readonly students: readonly Student[];
  readonly exams: readonly Exam[];
  readonly enrolments: readonly Enrolment[];
  readonly rooms: readonly Room[];
  readonly periods: readonly Period[];
  readonly rules: readonly Rule[];
  readonly typed: readonly TypedMark[];
  readonly invigilators: readonly Invigilator[];
  readonly duties: readonly Duty[];
  readonly wishes: readonly Wish[];
  readonly pins: readonly Pin[];
  readonly drafts: readonly Draft[];
  /** What has been published, in order. No edit changes it, and it may name rows that are gone. */
  readonly versions: readonly Version[];
}

export function makeStudent(parts: Pick<Student, 'id'> & Partial<Student>): Student {
  return {
    name: '',
    programme: '',
    extraTimePercent: 0,
    roomKind: '',
    restMinutes: 0,
    isAlone: false,
    ...parts,
  };
}

export function makeRoom(parts: Pick<Room, 'name' | 'seats'> & Partial<Room>): Room {
  return { kind: '', building: '', plan: null, ...parts };
}

export function emptySeason(settings: Pick<Settings, 'uid' | 'timeZone'> & Partial<Settings>): Season {
  return {
    settings: {
      title: '',
      institution: '',
      defaultMinutes: 120,
      logo: '',
      seatOrder: 'id',
      candidatesAnInvigilator: 50,
      fewestInvigilators: 1,
      ...settings,
    },
    students: [],
    exams: [],
    enrolments: [],
    rooms: [],
    periods: [],
    rules: [],
    typed: [],
    invigilators: [],
    duties: [],
    wishes: [],
    pins: [],
    drafts: [],
    versions: [],
    placements: [],
    seats: [],
    ...NO_ORALS,
  };
}
