import Sqlite, { type Database } from 'better-sqlite3';
import { closeSync, openSync, rmSync } from 'node:fs';
import type { Season } from '../../core/season/model.ts';
import { configure, connectToSeason, explainingFailures, refusal } from './connection.ts';
import { formatVersion, migrate } from './migrations.ts';
import { readSeason } from './tables.ts';
import { writeChanges } from './write-changes.ts';

/** An open `.sittings` file, and the season that it holds. */
export class SeasonFile {
  readonly path: string;
  readonly #database: Database;
  readonly #dataVersion: unknown;
  #season: Season;

  private constructor(path: string, database: Database, season: Season) {
    this.path = path;
    this.#database = database;
    this.#dataVersion = database.pragma('data_version', { simple: true });
    this.#season = season;
  }

  /** Fails if the path is taken. */
  static create(path: string, season: Season): SeasonFile {
    closeSync(openSync(path, 'wx'));
    try {
      return SeasonFile.#start(
        path,
        () => new Sqlite(path),
        (database) => {
          writeChanges(database, null, season);
          return season;
        },
      );
    } catch (error) {
      rmSync(path, { force: true });
      throw error;
    }
  }

  static open(path: string): SeasonFile {
    return SeasonFile.#start(path, () => connectToSeason(path, { readonly: false }), readSeason);
  }

  /** Opens a copy made at `path`. The source is only read, even if its format is older. */
  static openCopy(source: string, path: string): SeasonFile {
    explainingFailures(source, () => {
      const database = connectToSeason(source, { readonly: true });
      try {
        database.prepare('VACUUM INTO ?').run(path);
      } finally {
        database.close();
      }
    });
    return SeasonFile.open(path);
  }

  static #start(path: string, connect: () => Database, load: (database: Database) => Season): SeasonFile {
    return explainingFailures(path, () => {
      const database = connect();
      try {
        configure(database);
        migrate(database);
        return database.transaction(() => new SeasonFile(path, database, load(database)))();
      } catch (error) {
        database.close();
        throw error;
      }
    });
  }

  get season(): Season {
    return this.#season;
  }

  /** One transaction: if it fails, the file and `season` are as they were. */
  save(season: Season): void {
    const write = this.#database.transaction(() => {
      this.#requireUnchanged();
      writeChanges(this.#database, this.#season, season);
    });
    explainingFailures(this.path, () => write.immediate());
    this.#season = season;
  }

  /** Fails as `save` would, by making a write and taking it back. */
  requireWritable(): void {
    const database = this.#database;
    explainingFailures(this.path, () => {
      database.exec('BEGIN IMMEDIATE');
      try {
        this.#requireUnchanged();
        database.pragma(`user_version = ${formatVersion(database)}`);
      } finally {
        if (database.inTransaction) database.exec('ROLLBACK');
      }
    });
  }

  close(): void {
    this.#database.close();
  }

  /** A difference from a season that the file no longer holds would mix two people's work. */
  #requireUnchanged(): void {
    if (this.#database.pragma('data_version', { simple: true }) !== this.#dataVersion) {
      throw refusal(this.path, 'was changed by another program. Open it again to see those changes.');
    }
  }
}
