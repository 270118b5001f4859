// The window's search: one at a time, on the open season, which takes its result.
import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { InputError } from '../../core/errors.ts';
import type { RequestInput, Responses } from '../../core/protocol.ts';
import type { SearchProgress } from '../../core/schedule/search-types.ts';
import type { Session } from '../season/session.ts';
import { searchInOwnProcess } from './search-client.ts';

const SEARCHING = 'A search is running. Stop it, or wait for it to end, and then try again.';

export class SeasonSearch {
  readonly #session: Session;
  #running: AbortController | null = null;
  #waiting: (() => void)[] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  get isRunning(): boolean {
    return this.#running !== null;
  }

  async run(
    request: RequestInput<'search'>,
    onProgress: (progress: SearchProgress) => void,
  ): Promise<Responses['search']> {
    if (this.isRunning) throw new InputError(SEARCHING);
    const session = this.#session;
    session.requireWritable();
    const { signal } = (this.#running = new AbortController());
    try {
      const options = { ...request, threads: availableParallelism(), seed: randomInt(2 ** 31) };
      const { timetable, ...outcome } = await session.holding(SEARCHING, () =>
        searchInOwnProcess(session.season, options, { signal, onProgress }),
      );
      session.keepTimetable(timetable);
      return outcome;
    } finally {
      this.#running = null;
      for (const resolve of this.#waiting.splice(0)) resolve();
    }
  }

  /** Resolves once the season has the best timetable so far, or the search has failed. */
  async stop(): Promise<void> {
    if (!this.#running) return;
    this.#running.abort();
    await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }
}
