// The entry of the utility process: one search, which the main process starts and may stop.
import { InputError } from '../../core/errors.ts';
import type { FromSearch, ToSearch } from './messages.ts';
import { scheduleSeason } from './schedule.ts';
import { requireValid } from './require-valid.ts';

const stop = new AbortController();
const send = (message: FromSearch): void => process.parentPort.postMessage(message);

process.parentPort.on('message', async ({ data: message }: { data: ToSearch }) => {
  if (message.type === 'stop') return stop.abort();
  try {
    const result = await scheduleSeason(message.season, message.options, {
      workerUrl: new URL(/* @vite-ignore */ 'search-worker.js', import.meta.url),
      signal: stop.signal,
      onProgress: (progress) => send({ type: 'progress', progress }),
    });
    requireValid({ ...message.season, ...result.timetable });
    send({ type: 'done', result });
  } catch (error) {
    const text = error instanceof Error ? error.message : String(error);
    send({ type: 'failed', message: text, isInputError: error instanceof InputError });
  }
});
