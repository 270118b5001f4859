// The ways in which the system hands over a season, as on a double click.
import { app } from 'electron';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isSeasonPath } from '../store/season-path.ts';

export const seasonAtStart = (): string | undefined => seasonAmong(process.argv, process.cwd());

/** `open` is called for each later start, with no path if it names no season, and for each file that macOS hands over. */
export function onHandOver(open: (path?: string) => Promise<void>): void {
  app.on('second-instance', (_event, args, folder) => open(seasonAmong(args, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open(path);
  });
}

function seasonAmong(args: string[], folder: string): string | undefined {
  const path = args.slice(1).findLast(isSeasonPath);
  // Some Linux file managers hand over an address.
  return path && (path.startsWith('file://') ? fileURLToPath(path) : resolve(folder, path));
}
