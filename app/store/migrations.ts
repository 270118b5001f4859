// The file format, as the steps that build it. A released step is never edited: add another.
import type { Database } from 'better-sqlite3';
import { FORMAT_1 } from './formats/format-1.ts';

/** "Sitg", which tells a season from other programs' SQLite files. */
export const APPLICATION_ID = 0x53697467;
/** "Sitt" marked the formats from before the first release, whose numbers mean something else. */
export const PREVIEW_APPLICATION_ID = 0x53697474;

export type Migrations = readonly string[];

/**
 * A new kind of rule, a wider range or a new shape of stored JSON needs a step too, even an empty one: an earlier
 * Sittings would call the file damaged, and not newer. A step runs on a copy and then on the file, so it must give
 * the same result each time.
 */
export const MIGRATIONS: Migrations = [FORMAT_1];

export function formatVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** All the steps are one transaction, so after a failure the Sittings that wrote the file can still open it. */
export function migrate(database: Database, migrations: Migrations): void {
  // A step may rebuild a table that others refer to, so references are checked only at the end.
  database.pragma('foreign_keys = OFF');
  try {
    database
      .transaction(() => {
        for (const step of migrations.slice(formatVersion(database))) database.exec(step);
        if (database.prepare('PRAGMA foreign_key_check').get())
          throw new Error('A migration broke a reference.');
        database.pragma(`application_id = ${APPLICATION_ID}`);
        database.pragma(`user_version = ${migrations.length}`);
      })
      .immediate();
  } finally {
    database.pragma('foreign_keys = ON');
  }
}
