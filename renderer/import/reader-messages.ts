// What the window asks of the worker that holds the opened sheets.
import type { Choices, ImportPlan } from '../../core/import/plan.ts';
import type { Row } from '../../core/import/sheet.ts';
import type { Season } from '../../core/season/model.ts';

export interface Reading {
  plan: ImportPlan;
  /** Whether a file's encoding is not certain, so that the person may choose another. */
  offersEncoding: boolean;
}

export interface Reader {
  /** Opens the files on the first call; later calls only plan again. */
  plan(request: { files: File[]; season: Season | null; choices: Choices }): Promise<Reading>;
  rows(request: { sheet: number; indexes: number[] }): Promise<Row[]>;
}

export type ReaderRequest = {
  [Name in keyof Reader]: { id: number; name: Name; input: Parameters<Reader[Name]>[0] };
}[keyof Reader];

export type ReaderReply = { id: number; value: unknown } | { id: number; failure: string };
