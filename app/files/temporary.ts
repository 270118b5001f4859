// A temporary name says which process made it, so that what a killed one left can be told from work in hand.
import { createHash, randomUUID } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { discard } from './patiently.ts';

const COMPUTER = createHash('sha256').update(hostname()).digest('hex').slice(0, 6);
const TEMPORARY = /^\.sittings-([\da-f]{6})-(\d+)-[\da-f]{6}\.partial(-journal)?$/;
const ABANDONED_AFTER_MILLISECONDS = 24 * 3_600_000;

/** On the same drive as `path`, which renaming needs. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.sittings-${COMPUTER}-${process.pid}-${randomUUID().slice(0, 6)}.partial`);
}

function isRunning(processId: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function isOld(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => null);
  return found !== null && Date.now() - found.mtimeMs > ABANDONED_AFTER_MILLISECONDS;
}

/** Never fails. On a share, another computer's work is left alone for a day. */
export async function sweepLeftovers(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const [, computer, processId] = TEMPORARY.exec(name) ?? [];
    if (!computer) continue;
    const path = join(folder, name);
    if ((computer === COMPUTER && !isRunning(Number(processId))) || (await isOld(path))) await discard(path);
  }
}
