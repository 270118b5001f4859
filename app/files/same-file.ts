import { existsSync, realpathSync } from 'node:fs';

/** Sees through links, and through letter case where the file system ignores it. */
export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync.native(a) === realpathSync.native(b);
}
