import type { Database } from 'better-sqlite3';
import { existsSync } from 'node:fs';
import { InputError } from '../../core/errors.ts';
import type { EncodedSeason } from '../../core/season/encoded.ts';
import type { Season } from '../../core/season/model.ts';
import { connect, lock } from './connection.ts';
import { explainingFailures, type FailureKind, FileFailure } from './file-failure.ts';
import { formatVersion, migrate, MIGRATIONS, type Migrations } from './migrations.ts';
import { type Contents, readContents } from './read-season-file.ts';
import { restamp, stampOf } from './stamp.ts';
import { writeChanges } from './write-changes.ts';
import { requireNotMarkedReadOnly, writeSeasonFile } from './write-season-file.ts';

export interface OpenOptions {
  migrations?: Migrations;
  /** Called before a file in an older format is changed. If it throws, the file stays as it was. */
  beforeMigration?: (contents: Contents) => void;
  /** Called with the season as soon as it is read. The file may yet be refused. */
  onRead?: (encoded: EncodedSeason) => void;
}

/** These bar saving, but perhaps not reading. */
const STILL_READABLE: FailureKind[] = ['inUse', 'readOnly', 'denied', 'full', 'failing'];

/**
 * An open `.sittings` file, and the season that it holds.
 *
 * Between saves it keeps an empty write transaction open. That is the lock which tells another copy of
 * Sittings that the season is taken, and the system drops it when this process ends, however it ends.
 */
export class SeasonFile {
  readonly path: string;
  readonly #migrations: Migrations;
  #contents!: Contents;
  #database: Database | null = null;
  #trouble: FileFailure | null = null;

  private constructor(path: string, migrations: Migrations = MIGRATIONS) {
    this.path = path;
    this.#migrations = migrations;
  }

  /** Fails if the path is taken. */
  static create(path: string, season: Season): SeasonFile {
    if (existsSync(path)) throw new InputError(`${path} already exists.`);
    return SeasonFile.replace(path, season);
  }

  static replace(path: string, season: Season): SeasonFile {
    const file = new SeasonFile(path);
    file.#contents = { season, stamp: writeSeasonFile(path, season) };
    file.#ifWritable(() => file.#claim());
    return file;
  }

  /** A file that can be read but not written opens all the same, with its `trouble` set. */
  static open(path: string, { migrations, beforeMigration, onRead }: OpenOptions = {}): SeasonFile {
    const file = new SeasonFile(path, migrations);
    try {
      file.#ifWritable(() => file.#claim());
      file.#contents = readContents(path, migrations, onRead);
      if (!file.#trouble) file.#ifWritable(() => file.#bringUpToDate(beforeMigration));
      if (!file.#trouble) file.#ifWritable(() => file.requireWritable());
      return file;
    } catch (error) {
      file.close();
      throw error;
    }
  }

  get season(): Season {
    return this.#contents.season;
  }

  get stamp(): string {
    return this.#contents.stamp;
  }

  /** Why the last attempt to write failed, if it did. */
  get trouble(): FileFailure | null {
    return this.#trouble;
  }

  /** Whether the last attempt to write found that the file no longer holds this season. */
  get isLost(): boolean {
    return this.#trouble !== null && !STILL_READABLE.includes(this.#trouble.kind);
  }

  /** One transaction: if it fails, the file and `season` are as they were. */
  save(season: Season): void {
    this.#write((database) => {
      writeChanges(database, this.season, season);
      const stamp = restamp(database);
      database.exec('COMMIT');
      this.#contents = { season, stamp };
    });
  }

  /** Fails as `save` would, by making a write and taking it back. */
  requireWritable(): void {
    this.#write(restamp);
  }

  /** Lets go of the file. A later save would take it again. */
  close(): void {
    this.#database?.close();
    this.#database = null;
  }

  /** Connects afresh, since an old connection outlives its file being replaced, and dies when a share drops. */
  #claim(): Database {
    this.close();
    const database = (this.#database = connect(this.path, 'write', this.#migrations));
    try {
      requireNotMarkedReadOnly(this.path);
      lock(database);
      return database;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** What `work` does not commit is taken back. */
  #write(work: (database: Database) => void): void {
    this.#trouble = null;
    try {
      explainingFailures(this.path, () => {
        const database = this.#claim();
        // A difference from a season that the file no longer holds would mix two people's work.
        if (formatVersion(database) !== this.#migrations.length || stampOf(database) !== this.stamp) {
          this.close();
          throw new FileFailure(this.path, 'changed');
        }
        work(database);
      });
    } catch (error) {
      if (error instanceof FileFailure) this.#trouble = error;
      throw error;
    } finally {
      this.#lockAgain();
    }
  }

  #lockAgain(): void {
    const database = this.#database;
    try {
      if (database?.inTransaction) database.exec('ROLLBACK');
      if (database) lock(database);
    } catch {
      // The save itself stands, and the next one will say what is wrong.
      this.close();
    }
  }

  #bringUpToDate(beforeMigration: OpenOptions['beforeMigration']): void {
    const database = this.#database!;
    if (formatVersion(database) === this.#migrations.length) return;
    beforeMigration?.(this.#contents);
    database.exec('ROLLBACK');
    migrate(database, this.#migrations);
  }

  #ifWritable(work: () => void): void {
    try {
      explainingFailures(this.path, work);
    } catch (error) {
      if (!(error instanceof FileFailure && STILL_READABLE.includes(error.kind))) throw error;
      this.#trouble = error;
    }
  }
}
