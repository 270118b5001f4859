import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const cacheFolder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'sittings');

/**
 * The path of a cache entry. If it is missing, `make` builds it in a scratch folder and returns its path
 * there, so an interrupted run never leaves half an entry.
 */
export async function cached(
  name: string,
  make: (scratch: string) => string | Promise<string>,
): Promise<string> {
  const entry = join(cacheFolder, name);
  if (existsSync(entry)) return entry;
  mkdirSync(cacheFolder, { recursive: true });
  const scratch = mkdtempSync(join(cacheFolder, 'unfinished-'));
  try {
    const made = await make(scratch);
    // Another checkout may have finished first.
    if (!existsSync(entry)) renameSync(made, entry);
    return entry;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
