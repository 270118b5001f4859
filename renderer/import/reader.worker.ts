import { InputError } from '../../core/errors.ts';
import { createReader } from './file-reader.ts';
import type { ReaderReply, ReaderRequest } from './reader-messages.ts';

const reader = createReader();

async function answer({ id, name, input }: ReaderRequest): Promise<ReaderReply> {
  try {
    return { id, value: await reader[name](input as never) };
  } catch (error) {
    const failure =
      error instanceof InputError ? error.message : `The files could not be read: ${String(error)}`;
    return { id, failure };
  }
}

// One at a time, so that answers keep the order of their requests.
let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<ReaderRequest>) => {
  queue = queue.then(async () => postMessage(await answer(data)));
});
