// The season that the window has open. Every change is one transaction, and every edit one undo step.
import { dirname } from 'node:path';
import { fullerHistory } from '../../core/backup.ts';
import { InputError } from '../../core/errors.ts';
import type { FileTrouble, OpenSeason } from '../../core/protocol.ts';
import type { EncodedSeason } from '../../core/season/encoded.ts';
import type { Season, Timetable } from '../../core/season/model.ts';
import { withFields } from '../../core/season/rows.ts';
import { publish } from '../../core/versions/publication.ts';
import type { Backups, Work } from '../backups/backups.ts';
import { isSameFile } from '../files/same-file.ts';
import { sweepLeftovers } from '../files/temporary.ts';
import { SeasonFile } from '../store/season-file.ts';
import { writeSeasonFile } from '../store/write-season-file.ts';
import { type Direction, UndoHistory } from './undo-history.ts';

const UNSAVED = 'The new timetable is not saved. Use Save As to keep it, or Undo to give it up.';

export interface SessionListener {
  /** See `OpenOptions.onRead`. */
  reading?: (encoded: EncodedSeason) => void;
  opened(open: OpenSeason | null): void;
  changed(open: OpenSeason, before: Season): void;
  troubled(trouble: FileTrouble | null): void;
}

export class Session {
  readonly #listener: SessionListener;
  readonly #backups: Backups;
  #file: SeasonFile | null = null;
  /** The season, while it is ahead of its file. */
  #unsaved: Season | null = null;
  #history = new UndoHistory();
  /** Why the season may not change just now. */
  #heldBecause: string | null = null;

  constructor(listener: SessionListener, backups: Backups) {
    this.#listener = listener;
    this.#backups = backups;
  }

  get current(): OpenSeason | null {
    return this.#file && { path: this.#file.path, season: this.season, history: this.#history.descriptions };
  }

  get season(): Season {
    return this.#unsaved ?? this.#openFile.season;
  }

  get isUnsaved(): boolean {
    return this.#unsaved !== null;
  }

  get path(): string {
    return this.#openFile.path;
  }

  /** Why changes cannot be saved just now. */
  get trouble(): FileTrouble | null {
    const failure = this.#file?.trouble;
    return failure ? { message: failure.message, isOutdated: failure.kind === 'changed' } : null;
  }

  open(path: string): void {
    this.#switchTo(path, () =>
      SeasonFile.open(path, {
        beforeMigration: (contents) => this.#backups.takeBeforeMigration(path, contents),
        onRead: this.#listener.reading,
      }),
    );
  }

  create(path: string, season: Season): void {
    this.#switchTo(path, () => SeasonFile.create(path, season));
  }

  /** Like `create`, but for a path that the user has agreed to replace. */
  async openAs(path: string, season: Season): Promise<void> {
    await this.#makeWayAt(path);
    this.#switchTo(path, () => SeasonFile.replace(path, season));
  }

  close(): void {
    this.#switchTo(null, () => null);
  }

  /** For quitting, which nothing can refuse. Resolves once the last backup is on disk. */
  end(): Promise<void> {
    this.#leaveFile();
    return this.#backups.idle;
  }

  /** Writes from memory, so it rescues a season whose file has gone. Work carries on in the new file. */
  async saveAs(path: string): Promise<void> {
    await this.#makeWayAt(path);
    const file = this.#inPlaceOf(path, () => SeasonFile.replace(path, this.season));
    this.#openFile.close();
    this.#unsaved = null;
    this.#adopt(file);
  }

  /** Work carries on in the present file. */
  async saveCopy(path: string): Promise<void> {
    if (isSameFile(path, this.path))
      throw new InputError('That is the open season. Give the copy another name.');
    await this.#makeWayAt(path);
    writeSeasonFile(path, this.season);
  }

  /** One undo step, with a backup before it for when Undo has forgotten. */
  async restore(restored: Season): Promise<void> {
    if (restored.settings.uid !== this.season.settings.uid)
      throw new InputError('That is a backup of another season. Open it as a new file instead.');
    await this.holding('A backup is being restored.', () => this.#backups.take(this.#work, 'restore'));
    this.change('Restore backup', ({ versions }) => ({
      ...restored,
      versions: fullerHistory(versions, restored.versions),
    }));
  }

  change(description: string, change: (season: Season) => Season): void {
    const before = this.season;
    const after = change(before);
    if (after === before) return;
    this.#save(after);
    this.#record(description, before);
  }

  /** For a timetable that took long to find: if the file refuses it, it stays in memory for Save As. */
  keepTimetable(timetable: Timetable): void {
    this.#refuseIfHeld();
    const before = this.season;
    const after = { ...before, ...timetable };
    try {
      this.#save(after);
    } catch (error) {
      this.#unsaved = after;
      throw new InputError(`${(error as Error).message} ${UNSAVED}`, { cause: error });
    } finally {
      this.#record('Schedule', before);
      if (this.isUnsaved) void this.#backups.take(this.#work, 'rescued');
    }
  }

  /** What people have been told cannot be taken back, so this is no undo step. */
  publish(note: string): void {
    const before = this.season;
    const after = publish(before, new Date(), note);
    if (after === before) return;
    this.#save(after);
    this.#announce(before);
    void this.#backups.take(this.#work, 'published');
  }

  /** A timetable that is waiting is saved first: a smaller write might pass, and hide that it is still unsaved. */
  requireWritable(): void {
    if (this.#unsaved) this.#save(this.#unsaved);
    else this.#writing((file) => file.requireWritable());
  }

  undo(): void {
    this.#step('undo');
  }

  redo(): void {
    this.#step('redo');
  }

  /** Refuses every change until `work` ends, so that its result still belongs to the season. */
  async holding<Result>(reason: string, work: () => Promise<Result>): Promise<Result> {
    this.#refuseIfHeld();
    this.#heldBecause = reason;
    try {
      return await work();
    } finally {
      this.#heldBecause = null;
    }
  }

  get #openFile(): SeasonFile {
    if (!this.#file) throw new InputError('Open a season first.');
    return this.#file;
  }

  get #work(): Work {
    return {
      file: this.#openFile,
      lastChange: this.#history.descriptions.undo,
      unsaved: this.#unsaved ?? undefined,
    };
  }

  #refuseIfHeld(): void {
    if (this.#heldBecause) throw new InputError(this.#heldBecause);
  }

  /** The open season stays open if the next one is refused. */
  #switchTo(path: string | null, next: () => SeasonFile | null): void {
    this.#refuseIfHeld();
    if (this.isUnsaved) throw new InputError(UNSAVED);
    const file = this.#inPlaceOf(path, next);
    this.#leaveFile();
    this.#history = new UndoHistory();
    this.#adopt(file);
  }

  /** The open file would stand in its own way: it holds the lock, and Windows cannot replace it. */
  #inPlaceOf<Next>(path: string | null, next: () => Next): Next {
    if (!path || !this.#file || !isSameFile(path, this.#file.path)) return next();
    this.#file.close();
    try {
      return next();
    } catch (error) {
      this.#lockAgain();
      throw error;
    }
  }

  #lockAgain(): void {
    try {
      this.requireWritable();
    } catch {
      // The listener has heard of the trouble.
    }
  }

  #leaveFile(): void {
    if (!this.#file) return;
    void this.#backups.take({ ...this.#work, unsaved: undefined }, 'closed');
    this.#file.close();
  }

  #adopt(file: SeasonFile | null): void {
    this.#file = file;
    this.#listener.opened(this.current);
    this.#listener.troubled(this.trouble);
    if (!file) return;
    this.#backups.takeWhenDue(this.#work);
    void sweepLeftovers(dirname(file.path));
  }

  /** A backup that is under way holds its file open. */
  async #makeWayAt(path: string): Promise<void> {
    await this.holding('The season is being saved.', () => this.#backups.idle);
    this.#backups.takeBeforeReplacing(path);
  }

  #step(direction: Direction): void {
    const [before, next] = [this.season, this.#history.next(direction)];
    if (!next) return;
    this.#save(withFields(next, { versions: before.versions }));
    this.#history.stepped(direction, before);
    this.#announce(before);
  }

  #save(season: Season): void {
    this.#refuseIfHeld();
    // Undoing what was never saved must work without the file.
    if (season !== this.#openFile.season) this.#writing((file) => file.save(season));
    this.#unsaved = null;
  }

  #writing(write: (file: SeasonFile) => void): void {
    const before = this.trouble?.message;
    try {
      write(this.#openFile);
    } finally {
      if (this.trouble?.message !== before) this.#listener.troubled(this.trouble);
    }
  }

  #record(description: string, before: Season): void {
    this.#history.record(description, before);
    this.#announce(before);
  }

  #announce(before: Season): void {
    this.#listener.changed(this.current!, before);
    this.#backups.takeWhenDue(this.#work);
  }
}
