// A whole season file at once, which appears under its name only when it is complete.
import Sqlite from 'better-sqlite3';
import { closeSync, existsSync, openSync, rmSync, statSync } from 'node:fs';
import type { Season } from '../../core/season/model.ts';
import { discardAtOnce, move } from '../files/patiently.ts';
import { temporaryBeside } from '../files/temporary.ts';
import { writeFailure } from '../files/write-whole.ts';
import { closingAfter, configure, connect, lock } from './connection.ts';
import { explainingFailures, type FailureKind, FileFailure } from './file-failure.ts';
import { migrate, MIGRATIONS } from './migrations.ts';
import { journalOf } from './season-path.ts';
import { sqlitePath } from './sqlite-path.ts';
import { restamp } from './stamp.ts';
import { writeChanges } from './write-changes.ts';

/** Replaces what is at `path`, if `requireReplaceable` allows. Gives the stamp. */
export function writeSeasonFile(path: string, season: Season): string {
  const temporary = temporaryBeside(path);
  try {
    requireReplaceable(path);
    // The system says better than SQLite why a file cannot be made.
    closeSync(openSync(temporary, 'wx'));
    const stamp = explainingFailures(path, () => fill(temporary, season));
    rmSync(journalOf(path), { force: true });
    move(temporary, path);
    return stamp;
  } catch (error) {
    discardAtOnce(temporary);
    throw writeFailure(path, error);
  }
}

/** An administrator is let through by the system, but the mark is meant for them too. */
export function requireNotMarkedReadOnly(path: string): void {
  if (existsSync(path) && (statSync(path).mode & 0o222) === 0) throw new FileFailure(path, 'readOnly');
}

/** Passes whatever is no season, or is not there. A newer one is somebody's work, and cannot be backed up. */
export function requireReplaceable(path: string): void {
  const obstacles: FailureKind[] = ['inUse', 'readOnly', 'newer'];
  requireNotMarkedReadOnly(path);
  try {
    explainingFailures(path, () => closingAfter(connect(path, 'write', MIGRATIONS), lock));
  } catch (error) {
    if (!(error instanceof FileFailure) || obstacles.includes(error.kind)) throw error;
  }
}

function fill(path: string, season: Season): string {
  return closingAfter(new Sqlite(sqlitePath(path)), (database) => {
    configure(database);
    // An unfinished file is thrown away, so it needs no journal on the disk.
    database.pragma('journal_mode = MEMORY');
    migrate(database, MIGRATIONS);
    return database.transaction(() => {
      writeChanges(database, null, season);
      return restamp(database);
    })();
  });
}
