// The season lives in the main process, so a page that has crashed need only be loaded again.
import { dialog, type BrowserWindow } from 'electron';
import { answer } from '../handlers/dispatch.ts';
import type { SeasonSearch } from '../search/season-search.ts';
import type { Session } from '../season/session.ts';
import { tell } from './main-window.ts';

const RELOADED = 'The window stopped unexpectedly and has been opened again. Nothing that was saved is lost.';
const SEARCH_STOPPED = 'The search was stopped at its best timetable so far.';
const CLOSED = 'The window kept stopping, so the season has been closed. Nothing that was saved is lost.';
const GIVEN_UP =
  'Its window keeps stopping. Nothing that was saved is lost. Restart the computer and try again.';
const MOST_CRASHES_A_MINUTE = 2;

export function recoverFromCrashes(window: BrowserWindow, session: Session, search: SeasonSearch): void {
  let crashes: number[] = [];

  async function recover(): Promise<void> {
    crashes = [...crashes.filter((time) => Date.now() - time < 60_000), Date.now()];
    let message = search.isRunning ? `${RELOADED} ${SEARCH_STOPPED}` : RELOADED;
    // The new page would know nothing of the search, and could not stop it.
    await search.stop();
    if (crashes.length > MOST_CRASHES_A_MINUTE) {
      // Showing the season may be the very thing that crashes it.
      if (!session.current || !(await answer(() => session.close())).ok) {
        dialog.showErrorBox('Sittings must close', GIVEN_UP);
        return window.destroy();
      }
      message = CLOSED;
    }
    if (window.isDestroyed()) return;
    window.webContents.once('did-finish-load', () => tell(window, 'failure', message));
    window.webContents.reload();
  }

  // Electron itself crashes if a page is loaded from within this event.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') setImmediate(recover);
  });
}
