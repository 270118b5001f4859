// Opening a file, and refusing the ones that are not a whole season of a known format.
import Sqlite, { type Database } from 'better-sqlite3';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { ZodError } from 'zod';
import { InputError } from '../../core/errors.ts';
import { APPLICATION_ID, formatVersion, MIGRATIONS, PREVIEW_APPLICATION_ID } from './migrations.ts';

const NOT_A_SEASON = 'is not a Sittings season.';
const DAMAGED = 'is damaged. Open an earlier copy of it.';

const CAUSES: Record<string, string> = {
  SQLITE_NOTADB: NOT_A_SEASON,
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_CANTOPEN: 'cannot be opened. Check that you may read and write in its folder.',
  SQLITE_BUSY: 'is being used by another program. Close it there and try again.',
  SQLITE_FULL: 'cannot be saved, because the disk is full.',
  SQLITE_IOERR: 'cannot be read or written. Check that its drive is still connected.',
  SQLITE_READONLY_DBMOVED: 'was moved or removed while it was open. Use Save As to keep your work.',
  SQLITE_READONLY: 'is read-only. Use Save As to work on a copy.',
};

export function refusal(path: string, cause: string): InputError {
  return new InputError(`${basename(path)} ${cause}`);
}

/** Puts SQLite's failures into words that name the file and the cure. */
export function explainingFailures<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof ZodError) throw refusal(path, DAMAGED);
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    const code = Object.keys(CAUSES).find((prefix) => error.code.startsWith(prefix));
    throw code ? refusal(path, CAUSES[code]) : error;
  }
}

/** The file at rest must be whole, for people copy it while it is open: a rollback journal, never WAL. */
export function configure(database: Database): void {
  database.pragma('journal_mode = DELETE');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');
  database.pragma('trusted_schema = OFF');
  database.pragma('cache_size = -65536');
  database.pragma('temp_store = MEMORY');
}

/** Writes nothing, so a file that is refused stays as it was. */
export function connectToSeason(path: string, options: { readonly: boolean }): Database {
  if (!existsSync(path)) throw new InputError(`${path} was not found. It may have been moved or renamed.`);
  const database = new Sqlite(path, { ...options, fileMustExist: true });
  try {
    const application = database.pragma('application_id', { simple: true });
    if (application === PREVIEW_APPLICATION_ID) {
      throw refusal(path, 'was saved by a preview of Sittings. Import its season workbook instead.');
    }
    if (application !== APPLICATION_ID) throw refusal(path, NOT_A_SEASON);
    if (formatVersion(database) > MIGRATIONS.length) {
      throw refusal(path, 'was saved by a newer version of Sittings. Update Sittings to open it.');
    }
    const whole = database.pragma('quick_check', { simple: true }) === 'ok';
    if (!whole || database.prepare('PRAGMA foreign_key_check').get()) throw refusal(path, DAMAGED);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
