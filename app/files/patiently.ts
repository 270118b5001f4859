// On Windows, virus scanners, indexers and sync clients open each new file for a moment, which bars renaming it.
import { renameSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';

const HELD = ['EPERM', 'EBUSY', 'EACCES'];
const WAITS_IN_MILLISECONDS = [10, 40, 150, 300, 500, 1000];

export function patiently(work: () => void): void {
  for (const wait of WAITS_IN_MILLISECONDS) {
    try {
      return work();
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  work();
}

export function move(from: string, to: string): void {
  patiently(() => renameSync(from, to));
}

const REMOVAL = { recursive: true, force: true, maxRetries: 3 };

/** Clearing up never fails the work itself, nor hides why that failed. What stays is swept up later. */
export function discard(path: string): Promise<void> {
  return rm(path, REMOVAL).catch(() => {});
}

export function discardAtOnce(path: string): void {
  try {
    rmSync(path, REMOVAL);
  } catch {
    // As for `discard`.
  }
}
