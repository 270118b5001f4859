// Connecting to a file, and refusing the ones that are not a whole season of a known format.
import Sqlite, { type Database } from 'better-sqlite3';
import { existsSync } from 'node:fs';
import { FileFailure } from './file-failure.ts';
import { APPLICATION_ID, formatVersion, type Migrations, PREVIEW_APPLICATION_ID } from './migrations.ts';
import { sqlitePath } from './sqlite-path.ts';

/** A save waits this long for somebody who is reading the file, and a reader for a save. */
const WAIT_MILLISECONDS = 15_000;
/** Another writer keeps the lock until it closes the season, so there is little point in waiting. */
const LOCK_WAIT_MILLISECONDS = 200;

/** Writes nothing, so a file that is refused stays as it was. */
export function connect(path: string, access: 'read' | 'write', migrations: Migrations): Database {
  if (!existsSync(path)) throw new FileFailure(path, 'missing');
  const readonly = access === 'read';
  const database = new Sqlite(sqlitePath(path), {
    readonly,
    fileMustExist: true,
    timeout: WAIT_MILLISECONDS,
  });
  try {
    const application = database.pragma('application_id', { simple: true });
    if (application === PREVIEW_APPLICATION_ID) throw new FileFailure(path, 'preview');
    if (application !== APPLICATION_ID) throw new FileFailure(path, 'foreign');
    if (formatVersion(database) > migrations.length) throw new FileFailure(path, 'newer');
    if (formatVersion(database) < 1) throw new FileFailure(path, 'damaged');
    configure(database);
    // The file at rest must be whole, for people copy it while it is open: a rollback journal, never WAL.
    if (!readonly) database.pragma('journal_mode = DELETE');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export function configure(database: Database): void {
  // Removing the journal is what commits, so that too must reach the disk before a save is confirmed.
  database.pragma('synchronous = EXTRA');
  database.pragma('foreign_keys = ON');
  // A student who is removed must not stay readable in the file's free pages.
  database.pragma('secure_delete = ON');
  database.pragma('trusted_schema = OFF');
  database.pragma('cache_size = -65536');
  database.pragma('temp_store = MEMORY');
}

export function closingAfter<Result>(database: Database, work: (database: Database) => Result): Result {
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** Begins a transaction that keeps other writers out, and lets readers in. */
export function lock(database: Database): void {
  database.pragma(`busy_timeout = ${LOCK_WAIT_MILLISECONDS}`);
  try {
    database.exec('BEGIN IMMEDIATE');
  } finally {
    database.pragma(`busy_timeout = ${WAIT_MILLISECONDS}`);
  }
}

/** SQLite passes over CHECK constraints on a connection that only reads, so this vouches for none. */
export function requireWhole(database: Database): void {
  const whole = database.pragma('quick_check', { simple: true }) === 'ok';
  if (!whole || database.prepare('PRAGMA foreign_key_check').get())
    throw new FileFailure(database.name, 'damaged');
}
