// The window's search: one at a time, on the open season, which takes its result. A repair waits to be accepted.
import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { InputError } from '../../core/errors.ts';
import type { RequestInput, Responses } from '../../core/protocol.ts';
import type { SearchOptions, SearchProgress } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { afterChange, changeBetween } from '../../core/season/timetable-change.ts';
import type { Session } from '../season/session.ts';
import type { SearchAnswer } from './messages.ts';
import { SearchCrash, searchInOwnProcess } from './search-client.ts';

const SEARCHING = 'A search is running. Stop it, or wait for it to end, and then try again.';
/** Only a repair that is finding no room for some exam goes on for this long. */
const MOST_REPAIR_SECONDS = 60;

type OnProgress = (progress: SearchProgress) => void;

export class SeasonSearch {
  readonly #session: Session;
  #running: AbortController | null = null;
  #waiting: (() => void)[] = [];
  /** The repair that the user is looking at. */
  #proposal: { before: Season; after: Season } | null = null;

  constructor(session: Session) {
    this.#session = session;
  }

  get isRunning(): boolean {
    return this.#running !== null;
  }

  run(request: RequestInput<'search'>, onProgress: OnProgress): Promise<Responses['search']> {
    return this.#search(request, onProgress, ({ timetable, unplaced, causes, bound, elapsedSeconds }) => {
      this.#session.keepTimetable(timetable);
      return { unplaced, causes, bound, elapsedSeconds };
    });
  }

  proposeRepair(onProgress: OnProgress): Promise<Responses['repair']> {
    const request = { seconds: MOST_REPAIR_SECONDS, repair: true };
    return this.#search(request, onProgress, ({ timetable, ...result }) => {
      const before = this.#session.season;
      const change = changeBetween(before, timetable);
      this.#proposal = {
        before,
        after: { ...before, ...afterChange(before, change), duties: result.duties },
      };
      return { ...result, change };
    });
  }

  acceptRepair(): void {
    const proposal = this.#proposal;
    this.#session.change('Repair', (season) => {
      if (season !== proposal?.before)
        throw new InputError('The season has changed since this repair was found. Repair it again.');
      return proposal.after;
    });
    this.#proposal = null;
  }

  async #search<Outcome>(
    request: Omit<SearchOptions, 'threads' | 'seed'>,
    onProgress: OnProgress,
    take: (result: SearchAnswer) => Outcome,
  ): Promise<Outcome> {
    if (this.isRunning) throw new InputError(SEARCHING);
    const session = this.#session;
    session.requireWritable();
    this.#proposal = null;
    const { signal } = (this.#running = new AbortController());
    try {
      const options = { ...request, threads: availableParallelism(), seed: randomInt(2 ** 31) };
      return take(
        await session.holding(SEARCHING, () =>
          searchInOwnProcess(session.season, options, { signal, onProgress }),
        ),
      );
    } catch (error) {
      if (error instanceof SearchCrash && error.best) session.keepTimetable(error.best);
      throw error;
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
