// Output is made under a temporary name and then renamed, so a failure never spoils a good file.
import { existsSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { discard, move } from './patiently.ts';
import { sweepLeftovers, temporaryBeside } from './temporary.ts';

const IN_USE = 'it is open in another program, or you may not write there';
const CAUSES: Record<string, string> = {
  EACCES: 'you may not write there',
  EPERM: IN_USE,
  EBUSY: IN_USE,
  EROFS: 'the drive is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'it is too large for that drive',
  EIO: 'the drive failed, or is no longer connected',
  UNKNOWN: 'its drive does not answer',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'part of its path is a file, not a folder',
  EEXIST: 'a file has that name',
  EISDIR: 'a folder has that name',
  ENAMETOOLONG: 'the name is too long',
};

/** The system's failure in words that name the path and the cause. Any other error is returned as it is. */
export function writeFailure(path: string, error: unknown): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError(`${path} could not be written: ${cause}.`, { cause: error }) : error;
}

export async function explainingWriteFailures<Result>(
  path: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Leaves `path` alone. It finds a bad target before a long wait, and not after it. */
export function requireWritable(path: string): Promise<void> {
  return explainingWriteFailures(path, async () => {
    await sweepLeftovers(dirname(path));
    const trial = temporaryBeside(path);
    await writeFile(trial, '');
    await discard(trial);
    if (existsSync(path)) await (await open(path, 'r+')).close();
  });
}

export function replaceFile(path: string, make: (temporary: string) => void | Promise<void>): Promise<void> {
  return explainingWriteFailures(path, async () => {
    await sweepLeftovers(dirname(path));
    const temporary = temporaryBeside(path);
    try {
      await make(temporary);
      move(temporary, path);
    } finally {
      await discard(temporary);
    }
  });
}

export function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  return replaceFile(path, (temporary) => writeFile(temporary, content, { flush: true }));
}
