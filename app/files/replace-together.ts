// Replaces several files as one, so that new results never lie among old ones.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { explainingWriteFailures, temporaryBeside } from './write-whole.ts';

export interface Replacement {
  /** What goes, by its path within the folder. */
  outgoing: string[];
  /** What comes, by its path within both `staging` and the folder. */
  incoming: string[];
}

/** Old files are set aside, not overwritten, so that a failure halfway can put every one back. */
export async function replaceTogether(
  folder: string,
  staging: string,
  { outgoing, incoming }: Replacement,
): Promise<void> {
  const aside = temporaryBeside(staging);
  const moved: [from: string, to: string][] = [];
  const move = (target: string, from: string, to: string): Promise<void> =>
    explainingWriteFailures(target, async () => {
      renameSync(from, to);
      moved.push([from, to]);
    });

  await explainingWriteFailures(folder, async () => mkdirSync(aside));
  try {
    for (const [index, name] of outgoing.entries()) {
      const target = join(folder, name);
      if (existsSync(target)) await move(target, target, join(aside, String(index)));
    }
    for (const name of incoming) await move(join(folder, name), join(staging, name), join(folder, name));
  } catch (error) {
    // If this fails too, `aside` stays, for it holds the only copy of the old files.
    for (const [from, to] of moved.reverse()) renameSync(to, from);
    rmSync(aside, { recursive: true });
    throw error;
  }
  rmSync(aside, { recursive: true });
}
