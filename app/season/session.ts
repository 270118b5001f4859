// The season that the window has open. Every change is one transaction, and every edit one undo step.
import { statSync } from 'node:fs';
import { InputError } from '../../core/errors.ts';
import type { Events, History, OpenSeason } from '../../core/protocol.ts';
import type { Season, Timetable } from '../../core/season/model.ts';
import { withFields } from '../../core/season/rows.ts';
import { publish } from '../../core/versions/publication.ts';
import { replaceFile } from '../files/write-whole.ts';
import { SeasonFile } from '../store/season-file.ts';

export const UNDO_STEPS = 50;

const UNSAVED = 'The new timetable is not saved. Use Save As to keep it, or Undo to give it up.';

export interface SessionListener {
  opened(open: Events['seasonOpened']): void;
  changed(change: Events['seasonChanged']): void;
}

/** Seasons share the rows that a change left alone, so keeping a whole one costs little. */
interface Step {
  description: string;
  season: Season;
}

export class Session {
  readonly #listener: SessionListener;
  #file: SeasonFile | null = null;
  /** The season, while it is ahead of its file. */
  #unsaved: Season | null = null;
  #undo: Step[] = [];
  #redo: Step[] = [];
  /** Why the season may not change just now. */
  #heldBecause: string | null = null;

  constructor(listener: SessionListener) {
    this.#listener = listener;
  }

  get current(): OpenSeason | null {
    return this.#file && { path: this.#file.path, season: this.season, history: this.#history };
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

  open(path: string): void {
    this.#switchTo(() => SeasonFile.open(path));
  }

  create(path: string, season: Season): void {
    this.#switchTo(() => SeasonFile.create(path, season));
  }

  close(): void {
    this.#switchTo(() => null);
  }

  /** Writes from memory, so it rescues a season whose file has gone. Work carries on in the new file. */
  async saveAs(path: string): Promise<void> {
    const file = this.#openFile;
    if (!this.isUnsaved && path === file.path && statSync(path, { throwIfNoEntry: false })) return;
    await this.holding('The season is being saved.', () =>
      replaceFile(path, (temporary) => SeasonFile.create(temporary, this.season).close()),
    );
    this.#file = SeasonFile.open(path);
    this.#unsaved = null;
    file.close();
    this.#listener.opened(this.current);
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
    }
  }

  /** What people have been told cannot be taken back, so this is no undo step. */
  publish(note: string): void {
    const before = this.season;
    const after = publish(before, new Date(), note);
    if (after === before) return;
    this.#save(after);
    this.#announce(before);
  }

  requireWritable(): void {
    this.#openFile.requireWritable();
  }

  undo(): void {
    this.#step(this.#undo, this.#redo);
  }

  redo(): void {
    this.#step(this.#redo, this.#undo);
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

  get #history(): History {
    return { undo: this.#undo.at(-1)?.description ?? null, redo: this.#redo.at(-1)?.description ?? null };
  }

  #refuseIfHeld(): void {
    if (this.#heldBecause) throw new InputError(this.#heldBecause);
  }

  /** The open season stays open if the next one is refused. */
  #switchTo(next: () => SeasonFile | null): void {
    this.#refuseIfHeld();
    if (this.isUnsaved) throw new InputError(UNSAVED);
    const file = next();
    this.#file?.close();
    this.#file = file;
    this.#undo = [];
    this.#redo = [];
    this.#listener.opened(this.current);
  }

  #step(from: Step[], to: Step[]): void {
    const step = from.at(-1);
    if (!step) return;
    const before = this.season;
    this.#save(withFields(step.season, { versions: before.versions }));
    from.pop();
    to.push({ description: step.description, season: before });
    this.#announce(before);
  }

  #save(season: Season): void {
    this.#refuseIfHeld();
    // Undoing what was never saved must work without the file.
    if (season !== this.#openFile.season) this.#openFile.save(season);
    this.#unsaved = null;
  }

  #record(description: string, before: Season): void {
    this.#undo = [...this.#undo, { description, season: before }].slice(-UNDO_STEPS);
    this.#redo = [];
    this.#announce(before);
  }

  #announce(before: Season): void {
    const changed = Object.entries(this.season).filter(
      ([name, table]) => table !== before[name as keyof Season],
    );
    this.#listener.changed({ tables: Object.fromEntries(changed), history: this.#history });
  }
}
