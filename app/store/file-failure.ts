// Why a season file cannot be opened or saved, in words that name the file and the cure.
import Sqlite from 'better-sqlite3';
import { basename } from 'node:path';
import { ZodError } from 'zod';
import { InputError } from '../../core/errors.ts';

const CAUSES = {
  missing: 'was not found. It may have been moved or removed, or its drive may not be connected.',
  foreign: 'is not a Sittings season.',
  preview: 'was saved by a preview of Sittings. Import its season workbook instead.',
  newer: 'was saved by a newer version of Sittings. Update Sittings to open it.',
  damaged: 'is damaged.',
  denied: 'cannot be opened. Check that you may read and write in its folder.',
  failing: 'cannot be read or written. Check that its drive is connected and has space.',
  full: 'cannot be saved, because the disk is full.',
  readOnly: 'is read-only, or its folder is.',
  inUse: 'is open in another copy of Sittings or another program, perhaps on another computer.',
  changed: 'has been changed or replaced since it was opened here.',
};
export type FailureKind = keyof typeof CAUSES;

/** By the start of the code, so the longer of two comes first. */
const KINDS: Record<string, FailureKind> = {
  SQLITE_NOTADB: 'foreign',
  SQLITE_CORRUPT: 'damaged',
  SQLITE_CANTOPEN: 'denied',
  SQLITE_PERM: 'denied',
  SQLITE_BUSY: 'inUse',
  SQLITE_FULL: 'full',
  SQLITE_IOERR: 'failing',
  SQLITE_READONLY_DBMOVED: 'missing',
  SQLITE_READONLY: 'readOnly',
};

export class FileFailure extends InputError {
  readonly kind: FailureKind;

  constructor(path: string, kind: FailureKind, cause?: unknown) {
    super(`${kind === 'missing' ? path : basename(path)} ${CAUSES[kind]}`, { cause });
    this.kind = kind;
  }
}

function kindOf(error: unknown): FailureKind | undefined {
  if (error instanceof ZodError || error instanceof SyntaxError) return 'damaged';
  if (!(error instanceof Sqlite.SqliteError)) return undefined;
  if (/^no such (table|column)|^unsupported file format/.test(error.message)) return 'damaged';
  return Object.entries(KINDS).find(([prefix]) => error.code.startsWith(prefix))?.[1];
}

export function explainingFailures<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const kind = kindOf(error);
    throw kind ? new FileFailure(path, kind, error) : error;
  }
}
