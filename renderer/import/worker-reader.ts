import type { Reader, ReaderReply } from './reader-messages.ts';

export type StoppableReader = Reader & { stop(): void };

/** Reads in a worker, so that a large file never freezes the window and can be abandoned at any moment. */
export function startReader(): StoppableReader {
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });
  const waiting = new Map<number, { resolve: (value: never) => void; reject: (error: Error) => void }>();
  let lastId = 0;

  worker.onmessage = ({ data }: MessageEvent<ReaderReply>) => {
    if ('failure' in data) waiting.get(data.id)?.reject(new Error(data.failure));
    else waiting.get(data.id)?.resolve(data.value as never);
    waiting.delete(data.id);
  };
  worker.onerror = () => {
    for (const { reject } of waiting.values())
      reject(new Error('Reading stopped unexpectedly. Close this and try again.'));
    waiting.clear();
  };

  function ask<Value>(name: keyof Reader, input: unknown): Promise<Value> {
    return new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      worker.postMessage({ id: lastId, name, input });
    });
  }

  return {
    open: (input) => ask('open', input),
    plan: (input) => ask('plan', input),
    rows: (input) => ask('rows', input),
    changes: (input) => ask('changes', input),
    mappings: (input) => ask('mappings', input),
    stop: () => worker.terminate(),
  };
}
