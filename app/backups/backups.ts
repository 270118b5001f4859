// When backups are taken, and how: one at a time, and in the background wherever that can be.
import type { Backup } from '../../core/backup.ts';
import { InputError } from '../../core/errors.ts';
import { faultOf } from '../../core/fault.ts';
import type { Season } from '../../core/season/model.ts';
import { discard, discardAtOnce } from '../files/patiently.ts';
import { logFault } from '../log/log.ts';
import { FileFailure } from '../store/file-failure.ts';
import { type Contents, copyInBackground, copySeasonFile, readContents } from '../store/read-season-file.ts';
import type { SeasonFile } from '../store/season-file.ts';
import { writeSeasonFile } from '../store/write-season-file.ts';
import { BackupFolder } from './backup-folder.ts';
import { isLasting } from './thinning.ts';

/** The window draws a change first. */
const SHORTEST_WAIT = 2000;
export const MILLISECONDS_BETWEEN_BACKUPS = 5 * 60_000;

export interface Work {
  file: SeasonFile;
  lastChange: string | null;
  /** The season, if it is ahead of its file. */
  unsaved?: Season;
}

export class Backups {
  readonly folder: BackupFolder;
  readonly #onFailure: (message: string) => void;
  #queue: Promise<void> = Promise.resolve();
  #timer?: NodeJS.Timeout;
  #waiting?: Work;
  #last?: { file: SeasonFile; at: number };
  #isFailing = false;

  /** `onFailure` hears only the first of a run of failures. */
  constructor(folder: string, onFailure: (message: string) => void) {
    this.folder = new BackupFolder(folder);
    this.#onFailure = onFailure;
  }

  /** Resolves once no backup is being taken. */
  get idle(): Promise<void> {
    const queue = this.#queue;
    // Another may have fallen due meanwhile.
    return queue.then(() => (queue === this.#queue ? undefined : this.idle));
  }

  takeWhenDue(work: Work): void {
    this.#waiting = work;
    const due = this.#last?.file === work.file ? this.#last.at + MILLISECONDS_BETWEEN_BACKUPS : 0;
    const wait = Math.max(SHORTEST_WAIT, Math.min(due - Date.now(), MILLISECONDS_BETWEEN_BACKUPS));
    this.#timer ??= setTimeout(() => this.take(this.#waiting!, 'automatic'), wait).unref();
  }

  /** Never rejects: work goes on without backups. */
  take(work: Work, reason: Backup['reason']): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = this.#waiting = undefined;
    return (this.#queue = this.#queue
      .then(() => this.#take(work, reason))
      .catch((error: Error) => {
        logFault('backup', faultOf(error));
        if (!this.#isFailing) this.#onFailure(`No backup could be made. ${error.message}`);
        this.#isFailing = true;
      }));
  }

  takeBeforeMigration(path: string, contents: Contents): void {
    this.#takeAtOnce(path, contents, 'migration');
  }

  /** A file that is no readable season has nothing that a backup could bring back. */
  takeBeforeReplacing(path: string): void {
    try {
      this.#takeAtOnce(path, readContents(path), 'replaced');
    } catch (error) {
      if (!(error instanceof FileFailure)) throw error;
    }
  }

  /** In the file's own format, and on disk when this returns. */
  #takeAtOnce(path: string, { season, stamp }: Contents, reason: 'migration' | 'replaced'): void {
    let copy: string | undefined;
    try {
      copySeasonFile(path, (copy = this.folder.temporary()));
      this.folder.add(copy, season, { path, stamp, reason, lastChange: null });
    } catch (error) {
      if (copy) discardAtOnce(copy);
      const advice = "Check that this computer's disk has space.";
      throw new InputError(`${path} was left as it is, for no backup of it could be made first. ${advice}`, {
        cause: error,
      });
    }
  }

  async #take({ file, lastChange, unsaved }: Work, reason: Backup['reason']): Promise<void> {
    const { path } = file;
    // A routine backup of the same state will be thinned, so it cannot stand in for one that must last.
    const mustLast = isLasting(reason) || file.isLost;
    const serves = (backup: Backup): boolean =>
      backup.stamp === file.stamp && (isLasting(backup.reason) || !mustLast);
    if (!unsaved && (await this.folder.of(path)).some(serves)) return;
    const copy = this.folder.temporary();
    try {
      const isCopied = !unsaved && (await copyInBackground(path, copy).catch(() => null)) === file.stamp;
      const season = unsaved ?? file.season;
      // The file has gone, or holds something else, so only memory has this season.
      if (!isCopied) writeSeasonFile(copy, season);
      const stamp = unsaved ? '' : file.stamp;
      this.folder.add(copy, season, { path, stamp, reason: isCopied ? reason : 'rescued', lastChange });
    } finally {
      await discard(copy);
    }
    this.#last = { file, at: Date.now() };
    this.#isFailing = false;
    await this.folder.tidy();
  }
}
