// What the user can do to the orals.
import { z } from 'zod';
import { periodSchema } from '../season/model.ts';
import { appointmentSchema, availabilitySchema, meetingSchema } from './model.ts';

const names = z.array(z.string());
const appointmentName = appointmentSchema.omit({ isPinned: true });

export const oralsEditSchema = z.discriminatedUnion('type', [
  /** Sets the pairs' counts. The counts' range is checked with the rest, so that the message names the pair. */
  z.object({ type: z.literal('meetings'), rows: z.array(meetingSchema.extend({ count: z.number() })) }),
  z.object({ type: z.literal('removeMeetings'), pairs: z.array(meetingSchema.omit({ count: true })) }),
  /** A party is a group or an examiner. */
  z.object({ type: z.literal('renameParty'), name: z.string(), to: z.string().min(1) }),
  z.object({ type: z.literal('removeParties'), names }),
  z.object({ type: z.literal('availability'), rows: z.array(availabilitySchema) }),
  /** The group's whole list. A student who is in another group is refused. */
  z.object({ type: z.literal('members'), group: z.string(), students: names }),
  z.object({ type: z.literal('meetingPeriod'), row: periodSchema, replaces: z.string().optional() }),
  z.object({ type: z.literal('setMeetingPeriods'), rows: z.array(periodSchema) }),
  z.object({ type: z.literal('removeMeetingPeriods'), names }),
  /** Places, moves, pins or takes out. One that is put replaces the pair's appointment in that period. */
  z.object({
    type: z.literal('appointments'),
    description: z.string(),
    dropped: z.array(appointmentName),
    put: z.array(appointmentSchema),
  }),
  /** Replaces the whole timetable of orals. */
  z.object({ type: z.literal('setAppointments'), description: z.string(), rows: z.array(appointmentSchema) }),
]);

export type OralsEdit = z.infer<typeof oralsEditSchema>;
