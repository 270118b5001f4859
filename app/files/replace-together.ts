// Replaces several files as one, so that new results never lie among old ones.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { discard, move } from './patiently.ts';
import { unusedPath } from './unused-path.ts';
import { explainingWriteFailures } from './write-whole.ts';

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
  // No temporary name: after a kill it holds the only copy of the old files, and must not be swept up.
  const aside = unusedPath(folder, 'replaced results');
  const moved: [from: string, to: string][] = [];
  const moveOne = (name: string, from: string, to: string): Promise<void> =>
    explainingWriteFailures(join(folder, name), async () => {
      move(join(from, name), join(to, name));
      moved.push([join(from, name), join(to, name)]);
    });

  const present = outgoing.filter((name) => existsSync(join(folder, name)));
  try {
    await explainingWriteFailures(folder, async () => {
      for (const part of new Set(present.map(dirname))) mkdirSync(join(aside, part), { recursive: true });
    });
    for (const name of present) await moveOne(name, folder, aside);
    for (const name of incoming) await moveOne(name, staging, folder);
  } catch (error) {
    // If this fails too, `aside` stays.
    for (const [from, to] of moved.reverse()) move(to, from);
    await discard(aside);
    throw error;
  }
  await discard(aside);
}
