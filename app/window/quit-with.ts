import { app, type BrowserWindow } from 'electron';

/** Sittings quits when `window` closes, but not before `lastWork` has ended. */
export function quitWith(window: BrowserWindow, lastWork: () => Promise<unknown>): void {
  // A hidden window that is printing must not keep the app alive.
  window.on('closed', () => app.quit());
  app.once('will-quit', async (event) => {
    event.preventDefault();
    // A start during the last backup must not hand its season to a window that has gone.
    app.releaseSingleInstanceLock();
    await lastWork();
    setImmediate(() => app.quit());
  });
}
