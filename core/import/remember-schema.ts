// What is kept of the person's choices about one sheet, so that they can serve next term's file.
import { z } from 'zod';
import { ROLE_LABELS, SIDES, SOURCES, TABLES, type Role } from './layout.ts';

export const mappingSchema = z.object({
  /** The file that it was made for. It is shown, and never compared. */
  file: z.string(),
  /** Set when the choices hold only for a sheet of this name. */
  sheetName: z.string().nullable(),
  /** Null for a sheet with no header row, and for one that was skipped. */
  headings: z.array(z.string()).nullable(),
  /** The commonest form of each column's values, such as `A9` for `MAR101`. */
  forms: z.array(z.string()),
  /** The question about the sheet that the person settled, without the values that it quoted. */
  settled: z.string(),
  layout: z.object({
    table: z.enum(TABLES),
    columns: z.array(z.enum(Object.keys(ROLE_LABELS) as Role[])),
    studentFrom: z.enum(SOURCES),
    examFrom: z.enum(SOURCES),
    fillDown: z.enum(SIDES).nullable().optional(),
    lists: z.boolean().optional(),
  }),
  /** The first heading row, counted from the header row. */
  headingOffset: z.int().optional(),
  statuses: z.array(z.tuple([z.string(), z.boolean()])),
  encoding: z.string().optional(),
});

export type Mapping = z.infer<typeof mappingSchema>;

/** The same for two mappings that would claim the same sheets. */
export function mappingKey({ sheetName, headings, forms }: Mapping): string {
  return JSON.stringify([sheetName, headings, headings ? null : forms]);
}
