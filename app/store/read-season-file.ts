// Reading and copying a season file without changing it, whatever its format and whoever has it open.
import Sqlite, { type Database } from 'better-sqlite3';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { EncodedSeason } from '../../core/season/encoded.ts';
import type { Season } from '../../core/season/model.ts';
import { discardAtOnce } from '../files/patiently.ts';
import { closingAfter, connect, requireWhole } from './connection.ts';
import { explainingFailures } from './file-failure.ts';
import { formatVersion, migrate, MIGRATIONS, type Migrations } from './migrations.ts';
import { readEncodedSeason, checkedSeason } from './read-season.ts';
import { journalOf } from './season-path.ts';
import { sqlitePath } from './sqlite-path.ts';
import { stampOf } from './stamp.ts';

export interface Contents {
  season: Season;
  stamp: string;
}

export function readSeasonFile(path: string): Season {
  return readContents(path).season;
}

/** A file in an older format is read through a copy, which is brought up to date. */
export function readContents(
  path: string,
  migrations: Migrations = MIGRATIONS,
  onRead?: (encoded: EncodedSeason) => void,
): Contents {
  const contentsOf = (database: Database): Contents => {
    const [encoded, stamp] = database.transaction(
      () => [readEncodedSeason(database), stampOf(database)] as const,
    )();
    onRead?.(encoded);
    return { season: checkedSeason(encoded), stamp };
  };
  return reading(path, migrations, (database) => {
    if (formatVersion(database) === migrations.length) return contentsOf(database);
    return withScratchFor(path, (copy) => {
      copyInto(copy, database);
      return closingAfter(connect(copy, 'write', migrations), (copied) => {
        migrate(copied, migrations);
        return contentsOf(copied);
      });
    });
  });
}

/** The copy has the format of the source. */
export function copySeasonFile(source: string, target: string): void {
  reading(source, MIGRATIONS, (database) => copyInto(target, database));
}

function copyInto(target: string, database: Database): void {
  database.prepare('VACUUM INTO ?').run(sqlitePath(target));
}

/** Copies a little at a time, starting again after any save, and gives the stamp of what it copied. */
export async function copyInBackground(source: string, target: string): Promise<string> {
  const database = connect(source, 'read', MIGRATIONS);
  await database.backup(sqlitePath(target)).finally(() => database.close());
  return closingAfter(connect(target, 'read', MIGRATIONS), stampOf);
}

function reading<Result>(path: string, migrations: Migrations, work: (database: Database) => Result): Result {
  const checked = (database: Database): Result => {
    requireWhole(database);
    return work(database);
  };
  return explainingFailures(path, () => {
    try {
      return closingAfter(connect(path, 'read', migrations), checked);
    } catch (error) {
      if (!(error instanceof Sqlite.SqliteError && error.code === 'SQLITE_READONLY_ROLLBACK')) throw error;
      // A crash left a save half done. Only a writer can take that back, so it is done in a copy.
      return withScratchFor(path, (copy) => {
        writeFileSync(copy, readFileSync(path));
        writeFileSync(journalOf(copy), readFileSync(journalOf(path)));
        return closingAfter(connect(copy, 'write', migrations), checked);
      });
    }
  });
}

/** The copy has the file's own name, which is the one that a refusal gives. */
function withScratchFor<Result>(path: string, work: (copy: string) => Result): Result {
  const scratch = mkdtempSync(join(tmpdir(), 'sittings-'));
  try {
    return work(join(scratch, basename(path)));
  } finally {
    discardAtOnce(scratch);
  }
}
