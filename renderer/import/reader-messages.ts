// What the window asks of the worker that holds the opened sheets.
import type { Changes } from '../../core/import/changes.ts';
import type { Choices, ImportPlan } from '../../core/import/plan.ts';
import type { Recalled } from '../../core/import/remember-recall.ts';
import type { Mapping } from '../../core/import/remember-schema.ts';
import type { Row } from '../../core/import/sheet.ts';
import type { ImportEdit } from '../../core/season/edit-schema.ts';
import type { EncodedSeason } from '../../core/season/encoded.ts';

interface Reading {
  plan: ImportPlan;
  /** The code page guessed for a file that names none. The person may choose another. */
  assumedEncoding?: string;
}

export interface Reader {
  /** Comes first. Answers with the mappings that fit the files. */
  open(request: { files: File[]; season: EncodedSeason | null; mappings: Mapping[] }): Promise<Recalled[]>;
  plan(choices: Choices): Promise<Reading>;
  rows(request: { sheet: number; indexes: number[] }): Promise<Row[]>;
  /** What committing the last plan in this way would do. */
  changes(way: Omit<ImportEdit, 'tables'>): Promise<Changes>;
  /** What is worth remembering of the last plan. */
  mappings(choices: Choices): Promise<Mapping[]>;
}

export interface ReaderRequest {
  id: number;
  name: keyof Reader;
  input: unknown;
}

export type ReaderReply = { id: number; value: unknown } | { id: number; failure: string };
