// The file format, as the steps that build it. A released step is never edited: add another.
import type { Database } from 'better-sqlite3';
import { FORMAT_1 } from './formats/format-1.ts';

/** "Sitg", which tells a season from other programs' SQLite files. */
export const APPLICATION_ID = 0x53697467;
/** "Sitt" marked the formats from before the first release, whose numbers mean something else. */
export const PREVIEW_APPLICATION_ID = 0x53697474;

export const MIGRATIONS: readonly string[] = [FORMAT_1];

export function formatVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** All the steps are one transaction, so after a failure the Sittings that wrote the file can still open it. */
export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): void {
  const steps = migrations.slice(formatVersion(database));
  if (steps.length === 0) return;
  database.transaction(() => {
    for (const step of steps) database.exec(step);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}
