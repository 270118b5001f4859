// The search has a process to itself, so neither its load nor a crash can reach the window or the file.
import { utilityProcess } from 'electron';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { SearchOptions, SearchProgress } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import type { Found, FromSearch, ToSearch } from './messages.ts';

/** Resolves with a checked timetable. Aborting ends the search early, with the best so far. */
export function searchInOwnProcess(
  season: Season,
  options: SearchOptions,
  hooks: { signal: AbortSignal; onProgress: (progress: SearchProgress) => void },
): Promise<Found> {
  const child = utilityProcess.fork(join(import.meta.dirname, 'search-process.js'), [], {
    serviceName: 'Sittings search',
  });
  const send = (message: ToSearch): void => child.postMessage(message);
  const stop = (): void => send({ type: 'stop' });

  return new Promise<Found>((resolve, reject) => {
    child.on('message', (message: FromSearch) => {
      if (message.type === 'progress') hooks.onProgress(message.progress);
      else if (message.type === 'done') resolve(message.result);
      else reject(message.isInputError ? new InputError(message.message) : new Error(message.message));
    });
    child.on('exit', (code) =>
      reject(new InputError(`The search ended unexpectedly (code ${code}). Nothing was changed; try again.`)),
    );
    // The search has no use for what may be the largest part of the season.
    send({ type: 'start', season: { ...season, drafts: [], versions: [] }, options });
    hooks.signal.addEventListener('abort', stop);
  }).finally(() => {
    hooks.signal.removeEventListener('abort', stop);
    child.kill();
  });
}
