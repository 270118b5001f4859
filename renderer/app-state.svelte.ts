// What every screen shares: the open season, where the user is, and what they were last told.
import { createContext } from 'svelte';
import type { OpenSeason, Saved } from '../core/protocol.ts';
import type { Edit } from '../core/season/edit-schema.ts';
import { encodeJson } from '../core/season/encoded.ts';
import { FilesState } from './backups/files-state.svelte.ts';
import { listen, messageOf, openDropped, request } from './bridge.ts';
import { followSeason } from './follow-season.ts';
import { counted, facts } from './format.ts';
import type { Commit } from './import/import-state.svelte.ts';
import { pastedFile } from './import/pasted.ts';
import { firstScreen, screenAfterImport } from './shell/landing.ts';
import { withCaution } from './versions/caution.ts';

export type ScreenName =
  'data' | 'rules' | 'schedule' | 'timetable' | 'review' | 'examDay' | 'publish' | 'orals';

export interface Message {
  tone: 'success' | 'danger';
  text: string;
  /** Something that was saved, which the message offers to show. */
  path?: string;
  undoable?: boolean;
}

/** Something slow that the main process is doing. */
export interface Task {
  title: string;
  cancellable: boolean;
  done?: number;
  total?: number;
}

const isSeasonFile = (file: File): boolean => file.name.toLowerCase().endsWith('.sittings');

export class AppState {
  /** Undefined until the main process has said whether a season is open. */
  open = $state.raw<OpenSeason | null>();
  /** Counts the seasons that have been opened, so that each gets its screens afresh. */
  openings = $state(0);
  screen = $state<ScreenName>('data');
  message = $state.raw<Message | null>(null);
  task = $state.raw<Task | null>(null);
  /** The spreadsheets that the import dialog is showing. */
  importing = $state.raw<File[] | null>(null);
  readonly files: FilesState = new FilesState(this);
  /** What the menu's Print does, while a screen that can print is showing. */
  onprint?: () => void;
  #isCommitting = false;

  /** Follows the main process until the returned function is called. */
  connect(): () => void {
    const stops = [
      followSeason({
        opened: (open) => this.#show(open),
        changed: (change) => {
          if (this.open) this.open = { ...this.open, ...change };
          this.#previewAgain();
          // It is no longer the latest news, and any Undo button would now take back something else.
          if (this.message?.tone === 'success' && !this.message.path) this.message = null;
        },
      }),
      listen('taskProgress', (progress) => {
        if (this.task) this.task = { ...this.task, ...progress };
      }),
      listen('failure', (text) => (this.message = { tone: 'danger', text })),
    ];
    void this.attempt(() => request('followSeason'));
    return () => stops.forEach((stop) => stop());
  }

  #show(open: OpenSeason | null): void {
    const sameSeason = open?.season.settings.uid === this.open?.season.settings.uid;
    if (open && !sameSeason) this.screen = firstScreen(open.season);
    // A file that could not be opened at launch may have left a message by now.
    if (this.open !== undefined) this.message = null;
    this.open = open;
    this.openings++;
    this.#previewAgain();
  }

  /** A menu command or a search can change the season behind the import dialog, whose preview would then be false. */
  #previewAgain(): void {
    if (this.importing && !this.#isCommitting) this.importing = [...this.importing];
  }

  /** Runs an action that has no place of its own to show a failure. */
  async attempt(action: () => Promise<unknown>): Promise<void> {
    if (this.message?.tone === 'danger') this.message = null;
    try {
      await action();
    } catch (error) {
      this.message = { tone: 'danger', text: messageOf(error) };
    }
  }

  /** Shows the progress of printing or saving, and then says where anything was saved. */
  async runTask(
    title: string,
    start: () => Promise<Saved | void>,
    { cancellable = true } = {},
  ): Promise<void> {
    if (this.task) return;
    this.task = { title, cancellable };
    this.message = null;
    await this.attempt(async () => {
      const saved = await start();
      if (!saved) return;
      const text = saved.files === 1 ? 'Saved to' : `Saved ${counted(saved.files, 'file')} to`;
      this.message = { tone: 'success', text: `${text} ${saved.path}`, path: saved.path };
    });
    this.task = null;
  }

  /** A change asks for no confirmation: it says what was done, and offers to take it back. */
  change(edit: Edit, text: string): Promise<void> {
    return this.attempt(async () => {
      const before = this.open?.season;
      await request('edit', edit);
      this.message = { tone: 'success', text: withCaution(text, before, this.open?.season), undoable: true };
    });
  }

  async step(direction: 'undo' | 'redo'): Promise<void> {
    const action = this.open?.history[direction];
    if (!action) return;
    await this.attempt(async () => {
      const before = this.open?.season;
      await request(direction);
      const text = `${direction === 'undo' ? 'Undone' : 'Redone'}: ${action}`;
      this.message = { tone: 'success', text: withCaution(text, before, this.open?.season) };
    });
  }

  /** Files that were dropped or chosen: a season is opened, and spreadsheets are imported. */
  receive(files: File[]): Promise<void> {
    return this.attempt(async () => {
      if (files.length === 0) return;
      if (!files.some(isSeasonFile)) this.#import(files);
      else if (files.length === 1) await openDropped(files[0]);
      else throw new Error('A .sittings file opens by itself. Drop it first, then drop the other files.');
    });
  }

  /** Imports copied cells: this text, or else what the clipboard holds. */
  paste(text?: string): Promise<void> {
    return this.attempt(async () => {
      const cells = text ?? (await request('clipboardText'));
      this.#import([pastedFile(cells, this.importing ?? [])]);
    });
  }

  /** Files join an import that is open. One with a name already there is taken as its corrected copy. */
  #import(files: File[]): void {
    if (this.#isCommitting) return;
    const earlier = this.importing?.filter((old) => !files.some(({ name }) => name === old.name)) ?? [];
    this.importing = [...earlier, ...files];
  }

  /** Rejects when the import is refused, so that its dialog can stay open and say why. */
  async commitImport({ edit, title, mappings, summary }: Commit): Promise<void> {
    const before = this.open?.season;
    this.#isCommitting = true;
    try {
      if (before) await request('edit', encodeJson(edit));
      else await request('newSeason', { title, edit: encodeJson(edit) });
    } finally {
      this.#isCommitting = false;
    }
    this.importing = null;
    if (before && this.open) {
      this.screen = screenAfterImport(before, this.open.season, this.screen);
      const undoable = this.open?.season !== before;
      this.message = {
        tone: 'success',
        text: undoable ? facts('Imported', summary) : 'The import changed nothing.',
        undoable,
      };
    }
    if (mappings.length > 0) await this.attempt(() => request('rememberMappings', mappings));
  }
}

export const [getApp, setApp] = createContext<AppState>();
