import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { searchInOwnProcess } from '../search/search-client.ts';
import { tell } from '../window/main-window.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';

const SEARCHING = 'A search is running. Stop it, or wait for it to end, and then try again.';

export function searchHandlers({ window, session }: Context): Pick<Handlers, 'search' | 'stopSearch'> {
  let running: AbortController | undefined;
  return {
    async search({ seconds }) {
      const { timetable, ...outcome } = await session.holding(SEARCHING, () => {
        running = new AbortController();
        const options = { seconds, threads: availableParallelism(), seed: randomInt(2 ** 31) };
        return searchInOwnProcess(session.season, options, {
          signal: running.signal,
          onProgress: (progress) => tell(window, 'searchProgress', progress),
        });
      });
      session.change('Schedule', (season) => ({ ...season, ...timetable }));
      return outcome;
    },
    stopSearch: () => running?.abort(),
  };
}
