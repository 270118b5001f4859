import { ipcMain, type BrowserWindow } from 'electron';
import { InputError } from '../../core/errors.ts';
import { answer, dispatch, type Handlers } from '../handlers/dispatch.ts';
import { isSeasonPath } from '../store/season-path.ts';
import { WINDOW_ORIGIN } from './addresses.ts';
import { CHANNELS } from './channels.ts';

/** Answers the top frame of `window`, and nobody else. */
export function answerRequests(
  window: BrowserWindow,
  handlers: Handlers,
  open: (path: string) => Promise<void>,
): void {
  function handle(channel: string, respond: (...args: unknown[]) => Promise<unknown>): void {
    ipcMain.handle(channel, async ({ senderFrame }, ticket: unknown, ...args: unknown[]) => {
      if (senderFrame !== window.webContents.mainFrame || senderFrame.origin !== WINDOW_ORIGIN) {
        throw new Error('Only the main window may make requests.');
      }
      const response = await respond(...args);
      // Electron's own reply takes another road than events, and would reach a busy page before the changed season.
      if (!window.isDestroyed()) window.webContents.send(CHANNELS.answer(String(ticket)), response);
    });
  }
  handle(CHANNELS.request, (name, input) => dispatch(handlers, name, input));
  handle(CHANNELS.openDropped, (path) =>
    answer(() => {
      if (typeof path === 'string' && isSeasonPath(path)) return open(path);
      throw new InputError('Only a .sittings file that is saved on a disk can be opened.');
    }, 'openDropped'),
  );
}
