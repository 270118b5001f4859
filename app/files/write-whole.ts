// Output is made under a temporary name and then renamed, so a failure never spoils a good file.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';

const IN_USE = 'it is open in another program, or you may not write there';
const CAUSES: Record<string, string> = {
  EACCES: 'you may not write there',
  EPERM: IN_USE,
  EBUSY: IN_USE,
  EROFS: 'the drive is read-only',
  ENOSPC: 'the disk is full',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'part of its path is a file, not a folder',
  EEXIST: 'a file has that name',
  EISDIR: 'a folder has that name',
  ENAMETOOLONG: 'the name is too long',
};

export async function explainingWriteFailures<Result>(
  path: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new InputError(`${path} could not be written: ${cause}.`) : error;
  }
}

/** On the same drive as `path`, which renaming needs. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.sittings-${randomUUID().slice(0, 8)}.partial`);
}

/** Changes nothing. It finds a bad target before a long wait, and not after it. */
export function requireWritable(path: string): Promise<void> {
  return explainingWriteFailures(path, async () => {
    const trial = temporaryBeside(path);
    await writeFile(trial, '');
    await rm(trial);
    if (existsSync(path)) await (await open(path, 'r+')).close();
  });
}

export function replaceFile(path: string, make: (temporary: string) => void | Promise<void>): Promise<void> {
  return explainingWriteFailures(path, async () => {
    const temporary = temporaryBeside(path);
    try {
      await make(temporary);
      await rename(temporary, path);
    } finally {
      await rm(temporary, { force: true });
    }
  });
}

export function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  return replaceFile(path, (temporary) => writeFile(temporary, content, { flush: true }));
}
