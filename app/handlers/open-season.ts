import { tell } from '../window/main-window.ts';
import { FileFailure } from '../store/file-failure.ts';
import type { Context } from './context.ts';

/** A file that will not open leads to its backups, if it has any. */
export async function openSeasonAt(
  { window, session, backups, loaded }: Context,
  path: string,
): Promise<void> {
  try {
    session.open(path);
  } catch (error) {
    await Promise.all([loaded, backups.idle]);
    if (!(error instanceof FileFailure) || (await backups.folder.of(path)).length === 0) throw error;
    tell(window, 'backupsOffered', { path, cause: error.message });
  }
}
