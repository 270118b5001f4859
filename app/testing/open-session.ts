import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Events, OpenSeason } from '../../core/protocol.ts';
import { Backups } from '../backups/backups.ts';
import { Session } from '../season/session.ts';
import { smallSeason } from './small-season.ts';
import { temporaryFolder } from './temporary-folder.ts';

/** A user's own copy of Sittings, with a new small season open, or else the one at `path`. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- It is the sum of its parts.
export function openSession(path?: string) {
  const folder = temporaryFolder();
  const changes: OpenSeason[] = [];
  const troubles: Events['fileTrouble'][] = [];
  const failures: string[] = [];
  const backupFolder = join(temporaryFolder(), 'backups');
  const backups = new Backups(backupFolder, (message) => failures.push(message));
  const session = new Session(
    {
      opened: () => {},
      changed: (open) => changes.push(open),
      troubled: (trouble) => troubles.push(trouble),
    },
    backups,
  );
  if (path) session.open(path);
  else session.create(join(folder, 'winter.sittings'), smallSeason);
  onTestFinished(() => session.end());
  const retitle = (title: string): void =>
    session.change(`Call it ${title}`, (season) => ({ ...season, settings: { ...season.settings, title } }));
  return { folder, session, changes, troubles, retitle, backups, backupFolder, failures };
}
