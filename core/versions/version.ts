// A published version, as the season keeps it: its difference from the one before. It copies what it says
// and refers to no row of the season, so that no later edit can alter it.
import { z } from 'zod';
import { memoised } from '../caches.ts';
import { InputError } from '../errors.ts';
import { longList } from '../long-list.ts';

const whenSchema = z.object({
  /** A wall-clock minute: see `clockTime`. */
  start: z.int(),
  /** The same moment in milliseconds from 1970, UTC, by the time zone as it then was. */
  instant: z.int(),
  minutes: z.int(),
});

const headingSchema = whenSchema.extend({ code: z.string(), title: z.string(), needsRoom: z.boolean() });

/** What many candidates of one exam have in common. */
const termsSchema = z.object({
  room: z.string().nullable(),
  /** Minutes after the exam's start, for one who sits another paper first. */
  delay: z.int(),
  /** The student's own length. */
  minutes: z.int(),
  hasExtraTime: z.boolean(),
  hasRestBreaks: z.boolean(),
  isSupervised: z.boolean(),
});

const dutySchema = whenSchema.extend({
  invigilator: z.string(),
  room: z.string(),
  exams: z.array(z.string()),
});

const meetingSchema = whenSchema.extend({
  group: z.string(),
  examiner: z.string(),
  /** Tells it from the pair's other meetings, and stays with it when it moves. */
  number: z.int(),
  /** The IDs of the group's members, or of the single candidate, in order. */
  students: z.array(z.string()),
});

const differenceSchema = z.object({
  /** Each exam that is new or differs, with only the candidates who are new or differ. */
  exams: z.array(
    headingSchema.extend({
      groups: z.array(
        termsSchema.extend({
          students: longList<string>((id) => typeof id === 'string'),
          seats: longList<number | null>((seat) => seat === null || Number.isInteger(seat)),
        }),
      ),
      withdrawn: z.array(z.string()),
    }),
  ),
  removedExams: z.array(z.string()),
  duties: z.array(dutySchema),
  removedDuties: z.array(dutySchema),
  /** Each meeting that is new or differs. */
  meetings: z.array(meetingSchema),
  /** By `meetingKey`. */
  removedMeetings: z.array(z.string()),
});

export const versionSchema = z.object({
  /** From 1, without gaps. */
  number: z.int().min(1),
  publishedAt: z.iso.datetime(),
  note: z.string(),
  /** The season's title at the time. */
  title: z.string(),
  /** The JSON of a `Difference`, which is large and seldom needed: see `differenceOf`. */
  difference: z.string(),
});

export type ExamHeading = z.infer<typeof headingSchema>;
export type Terms = z.infer<typeof termsSchema>;
export type ToldDuty = z.infer<typeof dutySchema>;
export type ToldMeeting = z.infer<typeof meetingSchema>;
export type Difference = z.infer<typeof differenceSchema>;
export type Version = z.infer<typeof versionSchema>;

/** Opening a file does not wait for this, so it is here that damage within a version is found. */
export const differenceOf = memoised(({ number, difference }: Version): Difference => {
  try {
    return differenceSchema.parse(JSON.parse(difference));
  } catch (cause) {
    const cure = 'Choose Restore a Backup in the File menu, and open one as a new file.';
    throw new InputError(`Version ${number} is damaged in the season's file. ${cure}`, { cause });
  }
});
