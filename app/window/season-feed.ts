// Keeps the page's copy of the season the same as the main process's.
import type { BrowserWindow } from 'electron';
import type { OpenSeason } from '../../core/protocol.ts';
import { PatchWriter } from '../../core/season/patch.ts';
import { tell } from './main-window.ts';

export class SeasonFeed {
  readonly #window: BrowserWindow;
  /** Absent until the page listens: a large season is slow to send. */
  #writer?: PatchWriter;

  constructor(window: BrowserWindow) {
    this.#window = window;
  }

  /** For a page that has just loaded. */
  start(open: OpenSeason | null): void {
    this.#writer = new PatchWriter();
    const sent = open && { path: open.path, history: open.history, patch: this.#writer.patchTo(open.season) };
    tell(this.#window, 'seasonOpened', sent);
  }

  opened(open: OpenSeason | null): void {
    if (this.#writer) this.start(open);
  }

  changed({ season, history }: OpenSeason): void {
    if (this.#writer) tell(this.#window, 'seasonChanged', { history, patch: this.#writer.patchTo(season) });
  }
}
