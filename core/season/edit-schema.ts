// What the user can do to a season. One edit is one transaction and one undo step.
import { z } from 'zod';
import {
  enrolmentSchema,
  examSchema,
  periodSchema,
  roomSchema,
  ROW_TABLES,
  ruleSchema,
  settingsSchema,
  studentSchema,
} from './model.ts';

/** With `replaces`, the row of that name is changed, and a new name follows it everywhere; without, one is added. */
const replaces = z.string().optional();

/** What spreadsheets said. A field that they did not give is absent, so that what was typed is kept. */
export const importedTablesSchema = z.object({
  settings: settingsSchema.omit({ uid: true }).partial(),
  students: z.array(studentSchema.partial().required({ id: true })),
  exams: z.array(examSchema.partial().required({ code: true })),
  enrolments: z.array(enrolmentSchema),
  rooms: z.array(roomSchema.partial({ kind: true })),
  periods: z.array(periodSchema),
  rules: z.array(ruleSchema.omit({ id: true })),
});

export const editSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('settings'), settings: settingsSchema.omit({ uid: true }).partial() }),
  z.object({ type: z.literal('student'), row: studentSchema, replaces }),
  z.object({ type: z.literal('exam'), row: examSchema, replaces }),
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
]);

export type ImportedTables = z.infer<typeof importedTablesSchema>;
export type Edit = z.infer<typeof editSchema>;
export type ImportEdit = Extract<Edit, { type: 'import' }>;
