import { existsSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';

/** Sees through links, and through letter case where the file system ignores it. */
export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync.native(a) === realpathSync.native(b);
}

/** Asks no disk, so it serves for a file that has gone. On Windows it ignores letter case. */
export function isSamePath(a: string, b: string): boolean {
  return relative(a, b) === '';
}
