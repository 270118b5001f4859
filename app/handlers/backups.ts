// Listing backups, and bringing one back.
import { isSamePath } from '../files/same-file.ts';
import { chooseSeasonBeside } from '../window/dialogs.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';

type BackupRequest = 'backups' | 'restoreBackup' | 'openBackup';

export function backupHandlers({ window, session, backups }: Context): Pick<Handlers, BackupRequest> {
  return {
    async backups({ path }) {
      await backups.idle;
      const all = await backups.folder.list();
      return all.map((backup) => ({ ...backup, isOfFile: path !== null && isSamePath(backup.path, path) }));
    },
    async restoreBackup({ id }) {
      await session.restore((await backups.folder.read(id)).season);
    },
    async openBackup({ id }) {
      const { backup, season } = await backups.folder.read(id);
      const path = await chooseSeasonBeside(window, backup.path, 'restored');
      if (path) await session.openAs(path, season);
      return path !== null;
    },
  };
}
