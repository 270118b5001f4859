import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './temporary-folder.ts';

const MAIN = join(import.meta.dirname, '../cli/main.ts');

interface Folder {
  path(name: string): string;
  text(name: string): string;
  /** A short run of the real command, whose results go to `out` unless the arguments say otherwise. */
  schedule(...args: string[]): SpawnSyncReturns<string>;
  meetings(...args: string[]): SpawnSyncReturns<string>;
}

export function inFolder(files: Record<string, string>): Folder {
  const cwd = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const run = (verb: string, ...args: string[]): SpawnSyncReturns<string> =>
    spawnSync(process.execPath, [MAIN, verb, '--out=out', '--seconds=0.2', ...args], {
      cwd,
      encoding: 'utf8',
    });
  return {
    path: (name) => join(cwd, name),
    text: (name) => readFileSync(join(cwd, name), 'utf8'),
    schedule: (...args) => run('schedule', '--threads=1', ...args),
    meetings: (...args) => run('meetings', ...args),
  };
}
