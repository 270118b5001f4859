// What the user can do to a season. One edit is one transaction and one undo step.
import { z } from 'zod';
import { oralsEditSchema } from '../orals/edit-schema.ts';
import { appointmentSchema, availabilitySchema, meetingSchema, memberSchema } from '../orals/model.ts';
import { ruleSchema } from '../rules/rule.ts';
import {
  dutySchema,
  enrolmentSchema,
  examSchema,
  invigilatorSchema,
  periodSchema,
  roomSchema,
  ROW_TABLES,
  placementSchema,
  seatSchema,
  settingsSchema,
  studentSchema,
  wishSchema,
} from './model.ts';

/** With `replaces`, the row of that name is changed, and a new name follows it everywhere; without, one is added. */
const replaces = z.string().optional();

/** What spreadsheets said. A field that they did not give is absent, so that what was typed is kept. */
export const importedTablesSchema = z.object({
  settings: settingsSchema.omit({ uid: true }).partial(),
  students: z.array(studentSchema.partial().required({ id: true })),
  exams: z.array(examSchema.partial().required({ code: true })),
  enrolments: z.array(enrolmentSchema),
  /** Enrolments of the season that go, whatever the mode. */
  withdrawals: z.array(enrolmentSchema).optional(),
  rooms: z.array(roomSchema.partial().required({ name: true, seats: true })),
  periods: z.array(periodSchema),
  rules: z.array(ruleSchema.omit({ id: true })),
  invigilators: z.array(invigilatorSchema.partial().required({ name: true })),
  wishes: z.array(wishSchema),
  meetings: z.array(meetingSchema),
  meetingPeriods: z.array(periodSchema),
  availability: z.array(availabilitySchema.partial().required({ who: true })),
  members: z.array(memberSchema),
  /** Only the pinned ones are taken. */
  appointments: z.array(appointmentSchema),
});

/** The named exams lose their periods and seats, and take the given ones. */
const timetableChangeSchema = z.object({
  exams: z.array(z.string()),
  placements: z.array(placementSchema),
  seats: z.array(seatSchema),
});

const draftName = z.string().trim().min(1);

const singleEditSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('settings'), settings: settingsSchema.omit({ uid: true }).partial() }),
  z.object({ type: z.literal('student'), row: studentSchema, replaces }),
  z.object({ type: z.literal('exam'), row: examSchema, replaces }),
  z.object({
    type: z.literal('examDetails'),
    codes: z.array(z.string()),
    details: examSchema.pick({ minutes: true, department: true }).partial(),
  }),
  z.object({ type: z.literal('room'), row: roomSchema, replaces }),
  z.object({ type: z.literal('period'), row: periodSchema, replaces }),
  z.object({ type: z.literal('addRooms'), rows: z.array(roomSchema) }),
  z.object({ type: z.literal('setPeriods'), rows: z.array(periodSchema) }),
  z.object({ type: z.literal('rule'), row: ruleSchema.partial({ id: true }) }),
  z.object({ type: z.literal('removeRule'), id: z.int() }),
  z.object({ type: z.literal('enrol'), rows: z.array(enrolmentSchema) }),
  z.object({ type: z.literal('withdraw'), rows: z.array(enrolmentSchema) }),
  z.object({
    type: z.literal('remove'),
    table: z.enum(['students', 'exams', 'rooms', 'periods']),
    names: z.array(z.string()),
  }),
  z.object({
    type: z.literal('import'),
    mode: z.enum(['add', 'replace']),
    tables: importedTablesSchema,
    /** Tables that are only added to, even when the mode is to replace. */
    keep: z.array(z.enum(ROW_TABLES)).optional(),
  }),
  z.object({ type: z.literal('timetable'), description: z.string(), change: timetableChangeSchema }),
  z.object({ type: z.literal('pin'), exams: z.array(z.string()), isPinned: z.boolean() }),
  z.object({ type: z.literal('invigilator'), row: invigilatorSchema, replaces }),
  z.object({ type: z.literal('removeInvigilators'), names: z.array(z.string()) }),
  z.object({
    type: z.literal('duties'),
    description: z.string(),
    dropped: z.array(dutySchema.pick({ invigilator: true, period: true })),
    put: z.array(dutySchema),
  }),
  z.object({
    type: z.literal('wishes'),
    description: z.string(),
    dropped: z.array(wishSchema.omit({ rating: true })),
    put: z.array(wishSchema),
  }),
  ...oralsEditSchema.options,
  z.object({ type: z.literal('keepDraft'), name: draftName }),
  z.object({ type: z.literal('restoreDraft'), name: draftName }),
  z.object({ type: z.literal('removeDraft'), name: draftName }),
  z.object({ type: z.literal('renameDraft'), name: draftName, to: draftName }),
]);

export const editSchema = z.discriminatedUnion('type', [
  ...singleEditSchema.options,
  /** Several edits that stand or fall together, and are undone together. */
  z.object({ type: z.literal('batch'), description: z.string(), edits: z.array(singleEditSchema) }),
]);

export type ImportedTables = z.infer<typeof importedTablesSchema>;
export type TimetableChange = z.infer<typeof timetableChangeSchema>;
export type SingleEdit = z.infer<typeof singleEditSchema>;
export type Edit = z.infer<typeof editSchema>;
export type ImportEdit = Extract<Edit, { type: 'import' }>;
