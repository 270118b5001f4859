import { setImmediate } from 'node:timers/promises';

/** How long work reports to whoever started it, and learns that it is no longer wanted. */
export interface Task {
  signal?: AbortSignal;
  onProgress?: (progress: { done: number; total: number }) => void;
}

/** Lets the process answer the window, and throws if what it heard was Cancel. */
export async function pause({ signal }: Task): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}
