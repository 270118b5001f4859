// Orals and classes. Groups and examiners exist by being named in the meetings, and no name is on both sides.
import { z } from 'zod';
import { type Side, SIDES } from '../../solver/meetings/problem.ts';
import type { Period } from '../season/model.ts';

export { type Side, SIDES };

const name = z.string().min(1);

export const MOST_MEETINGS = 1000;

/** How many times a pair must meet. A count of 0 only keeps the two on the list. */
export const meetingSchema = z.object({
  group: name,
  examiner: name,
  count: z.int().min(0).max(MOST_MEETINGS),
});

export const availabilitySchema = z.object({
  /** A group or an examiner. */
  who: name,
  /** Names of the orals' periods. */
  unavailable: z.array(name),
  /** Null for no limit. */
  mostADay: z.int().min(1).max(MOST_MEETINGS).nullable(),
});

/** A student is in at most one group. A group whose name is a student's ID needs no row. */
export const memberSchema = z.object({ group: name, student: name });

/** One meeting in the timetable. A pinned one is what the workbook calls fixed. */
export const appointmentSchema = z.object({
  group: name,
  examiner: name,
  period: name,
  isPinned: z.boolean(),
});

export type Meeting = z.infer<typeof meetingSchema>;
export type Availability = z.infer<typeof availabilitySchema>;
export type Member = z.infer<typeof memberSchema>;
export type Appointment = z.infer<typeof appointmentSchema>;

export type Pair = Pick<Meeting, Side>;
export type AppointmentName = Omit<Appointment, 'isPinned'>;

export interface Orals {
  readonly meetings: readonly Meeting[];
  /** Apart from the written exams' periods, since orals are shorter. None overlap. */
  readonly meetingPeriods: readonly Period[];
  readonly availability: readonly Availability[];
  readonly members: readonly Member[];
  readonly appointments: readonly Appointment[];
}

/** The tables that say when each student has orals, and so bear on the written exams. */
export const ORAL_TIMES = ['meetings', 'meetingPeriods', 'members', 'appointments'] as const;

export const NO_ORALS: Orals = {
  meetings: [],
  meetingPeriods: [],
  availability: [],
  members: [],
  appointments: [],
};

export const pairKey = ({ group, examiner }: Pair): string => JSON.stringify([group, examiner]);

export const appointmentKey = ({ group, examiner, period }: AppointmentName): string =>
  JSON.stringify([group, examiner, period]);
