// The search has a process to itself, so neither its load nor a crash can reach the window or the file.
import { utilityProcess } from 'electron';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { SearchOptions, SearchProgress } from '../../core/schedule/search-types.ts';
import { encodeForWork } from '../../core/season/encoded.ts';
import type { Season, Timetable } from '../../core/season/model.ts';
import type { SearchAnswer, FromSearch, ToSearch } from './messages.ts';

/** The search's process died, or met a fault of its own. */
export class SearchCrash extends InputError {
  /** Checked, and the last that it had handed over. */
  readonly best?: Timetable;

  constructor(why: string, best: Timetable | undefined, cause?: Error) {
    const outcome = best
      ? 'The best timetable that it had handed over is kept; Undo takes it back.'
      : 'Nothing was changed; try again.';
    super(`The search ended unexpectedly (${why}). ${outcome}`, { cause });
    this.best = best;
  }
}

/** Resolves with a checked timetable. Aborting ends the search early, with the best so far. */
export function searchInOwnProcess(
  season: Season,
  options: SearchOptions,
  hooks: { signal: AbortSignal; onProgress: (progress: SearchProgress) => void },
): Promise<SearchAnswer> {
  const child = utilityProcess.fork(join(import.meta.dirname, 'search-process.js'), [], {
    serviceName: 'Sittings search',
  });
  const send = (message: ToSearch): void => child.postMessage(message);
  const stop = (): void => send({ type: 'stop' });

  let best: Timetable | undefined;

  return new Promise<SearchAnswer>((resolve, reject) => {
    child.on('message', (message: FromSearch) => {
      if (message.type === 'progress') hooks.onProgress(message.progress);
      else if (message.type === 'checkpoint') best = message.timetable;
      else if (message.type === 'done') resolve(message.result);
      else if (message.isInputError) reject(new InputError(message.message));
      else {
        const cause = Object.assign(new Error(message.message), { stack: message.stack });
        reject(new SearchCrash(message.message, best, cause));
      }
    });
    child.on('exit', (code) => reject(new SearchCrash(`code ${code}`, best)));
    send({ type: 'start', season: encodeForWork(season), options });
    hooks.signal.addEventListener('abort', stop);
  }).finally(() => {
    hooks.signal.removeEventListener('abort', stop);
    child.kill();
  });
}
