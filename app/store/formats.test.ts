import Sqlite from 'better-sqlite3';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Backups } from '../backups/backups.ts';
import { formatFiles, migrationHash } from '../testing/format-files.ts';
import { fullSeason } from '../testing/full-season.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { unordered } from '../testing/unordered.ts';
import { closingAfter } from './connection.ts';
import { formatVersion, migrate, MIGRATIONS } from './migrations.ts';
import { readContents } from './read-season-file.ts';
import { SeasonFile } from './season-file.ts';
import { writeSeasonFile } from './write-season-file.ts';

const formatOf = (path: string) => closingAfter(new Sqlite(path), formatVersion);

describe.each(MIGRATIONS.map((_, index) => index + 1))('format %i', (format) => {
  const frozen = () => JSON.parse(readFileSync(formatFiles(format).frozen, 'utf8'));
  function copy() {
    const path = join(temporaryFolder(), 'old.sittings');
    copyFileSync(formatFiles(format).season, path);
    expect(formatOf(path)).toBe(format);
    return path;
  }

  test('has the migration that it was released with', () => {
    expect(migrationHash(format)).toBe(frozen().migration);
  });

  test('has a file that opens whole, and can be saved', () => {
    const file = SeasonFile.open(copy());
    onTestFinished(() => file.close());
    const season = new Map(Object.entries(file.season));
    for (const [name, expected] of Object.entries<object>(frozen().season)) {
      // A later format may add fields, but lose none.
      const rows = [expected].flat().map((row) => expect.objectContaining(row));
      expect([season.get(name)].flat(), name).toEqual(expect.arrayContaining(rows));
      expect([season.get(name)].flat(), name).toHaveLength(rows.length);
    }
    file.save({ ...file.season, pins: [] });
  });

  test('has something in every column of that file', () => {
    const blank = closingAfter(new Sqlite(copy()), (database) =>
      database
        .prepare<[], [string, string]>(
          "SELECT t.name, c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'",
        )
        .raw()
        .all()
        .filter(([table, column]) => {
          const blanks = column === 'position' ? "''" : "'', 0, 'null', '[]'";
          return !database.prepare(`SELECT 1 FROM ${table} WHERE "${column}" NOT IN (${blanks})`).get();
        }),
    );
    expect(blank).toEqual([]);
  });
});

describe('a later format', () => {
  // It rebuilds a table that others refer to.
  const later = [
    ...MIGRATIONS,
    `CREATE TABLE newPeriods (name TEXT PRIMARY KEY, date TEXT, start TEXT, minutes INTEGER);
     INSERT INTO newPeriods SELECT name, date, start, minutes + 1 FROM periods;
     DROP TABLE periods;
     ALTER TABLE newPeriods RENAME TO periods`,
  ];
  function start() {
    const folder = temporaryFolder();
    const path = join(folder, 'old.sittings');
    writeSeasonFile(path, fullSeason);
    const open = (migrations: string[], backupFolder = join(folder, 'backups')) =>
      SeasonFile.open(path, {
        migrations,
        beforeMigration: (contents) =>
          new Backups(backupFolder, () => {}).takeBeforeMigration(path, contents),
      });
    return { folder, path, open, bytes: readFileSync(path) };
  }

  test('is reached after a backup in the old one', async () => {
    const { folder, path, open } = start();
    const file = open(later);
    file.save({ ...file.season, pins: [] });
    file.close();
    open(later).close();
    expect([formatOf(path), file.season.periods[0].minutes]).toEqual([later.length, 181]);
    const backups = new Backups(join(folder, 'backups'), () => {}).folder;
    const [backup, ...others] = await backups.list();
    expect([backup.reason, others]).toEqual(['migration', []]);
    expect(unordered((await backups.read(backup.id)).season)).toEqual(unordered(fullSeason));
  });

  test('is not reached by reading, by a step that fails, or without a backup', () => {
    const { path, open, bytes } = start();
    expect(readContents(path, later).season.periods[0].minutes).toBe(181);
    expect(() => open([...later, 'nonsense'])).toThrow('syntax');
    expect(() => open([...later, 'DELETE FROM rooms'])).toThrow('broke a reference');
    expect(() => open(later, join(path, 'backups'))).toThrow('no backup of it could be made');
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });

  test('is reached by all its steps or none', () => {
    const { path, bytes } = start();
    closingAfter(new Sqlite(path), (database) =>
      expect(() => migrate(database, [...later, 'nonsense'])).toThrow('syntax'),
    );
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });
});
