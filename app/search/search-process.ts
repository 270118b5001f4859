// The entry of the utility process: one search, which the main process starts and may stop.
import { InputError } from '../../core/errors.ts';
import { makeRoster } from '../../core/invigilation/roster/make-roster.ts';
import { rosterTask } from '../../core/invigilation/roster/task.ts';
import { decodeSeason } from '../../core/season/encoded.ts';
import { unpackSeason } from '../../core/season/packed.ts';
import { checkpoints } from './checkpoints.ts';
import type { FromSearch, ToSearch } from './messages.ts';
import { scheduleSeason } from './schedule.ts';
import { requireValid } from './require-valid.ts';

const stop = new AbortController();
const send = (message: FromSearch): void => process.parentPort.postMessage(message);

process.parentPort.on('message', async ({ data: message }: { data: ToSearch }) => {
  if (message.type === 'stop') return stop.abort();
  try {
    const given = unpackSeason(decodeSeason(message.season));
    const result = await scheduleSeason(given, message.options, {
      workerUrl: new URL(/* @vite-ignore */ 'search-worker.js', import.meta.url),
      signal: stop.signal,
      onProgress: (progress) => send({ type: 'progress', progress }),
      onBest: checkpoints((timetable) => {
        requireValid({ ...given, ...timetable });
        send({ type: 'checkpoint', timetable });
      }),
    });
    const season = { ...given, ...result.timetable };
    requireValid(season);
    const isMending = message.options.repair && season.duties.length > 0;
    const duties = isMending ? makeRoster(rosterTask(season)) : season.duties;
    send({ type: 'done', result: { ...result, duties } });
  } catch (error) {
    const { message: text, stack } = error instanceof Error ? error : new Error(String(error));
    send({ type: 'failed', message: text, stack, isInputError: error instanceof InputError });
  }
});
