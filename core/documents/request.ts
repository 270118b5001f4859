// What the window asks for when it wants a document.
import { z } from 'zod';
import { DOCUMENT_KINDS } from './catalogue.ts';

export const documentRequestSchema = z.object({
  document: z.enum(DOCUMENT_KINDS),
  paper: z.enum(['A4', 'Letter', 'A3']),
  filter: z
    .object({ day: z.iso.date(), department: z.string(), programme: z.string(), room: z.string() })
    .partial()
    .optional(),
  /** One student's ID or anyone else's name, for a document that has a file for each. */
  person: z.string().optional(),
  /** Set by `documentBatches`: the sheets from `from` up to but not including `to`, of `total`. */
  sheets: z.object({ from: z.int().min(0), to: z.int().min(0), total: z.int().min(0) }).optional(),
});

export type DocumentRequest = z.infer<typeof documentRequestSchema>;
export type Paper = DocumentRequest['paper'];
export type Filter = NonNullable<DocumentRequest['filter']>;
