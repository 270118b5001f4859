// Keeps the page's copy of the season the same as the main process's: whole once, and then by patches.
import type { BrowserWindow } from 'electron';
import type { OpenSeason } from '../../core/protocol.ts';
import { type EncodedSeason, encodeJson } from '../../core/season/encoded.ts';
import type { Season } from '../../core/season/model.ts';
import { packSeason } from '../../core/season/packed.ts';
import { patchBetween } from '../../core/season/patch.ts';
import { encodingOf } from '../store/read-season.ts';
import { tell } from './main-window.ts';

export class SeasonFeed {
  readonly #window: BrowserWindow;
  /** Until the page listens, a large season would be sent for nothing. */
  #isFollowed = false;
  #sentAhead?: EncodedSeason;
  #shown?: Season;

  constructor(window: BrowserWindow) {
    this.#window = window;
  }

  /** For a page that has just loaded. It is told what `current` gives, unless that has itself opened a season. */
  start(current: () => OpenSeason | null): void {
    this.#isFollowed = true;
    this.#sentAhead = this.#shown = undefined;
    const open = current();
    if (!this.#shown) this.opened(open);
  }

  /** The page parses a file's contents while this process is still checking it. */
  reading(encoded: EncodedSeason): void {
    if (!this.#isFollowed) return;
    tell(this.#window, 'seasonComing', encoded);
    this.#sentAhead = encoded;
  }

  opened(open: OpenSeason | null): void {
    if (!this.#isFollowed) return;
    const encoded = open && encodingOf(open.season);
    if (encoded && encoded !== this.#sentAhead) this.reading(encoded);
    this.#sentAhead = undefined;
    this.#shown = open?.season;
    tell(this.#window, 'seasonOpened', open && { path: open.path, history: open.history });
  }

  changed({ season, history }: OpenSeason): void {
    if (!this.#shown) return;
    const patch = patchBetween(packSeason(this.#shown), packSeason(season));
    this.#shown = season;
    tell(this.#window, 'seasonChanged', { patch: encodeJson(patch), history });
  }
}
