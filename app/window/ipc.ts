import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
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
  const checkSender = ({ senderFrame }: IpcMainInvokeEvent): void => {
    if (senderFrame !== window.webContents.mainFrame || senderFrame.origin !== WINDOW_ORIGIN) {
      throw new Error('Only the main window may make requests.');
    }
  };
  ipcMain.handle(CHANNELS.request, (event, name: unknown, input: unknown) => {
    checkSender(event);
    return dispatch(handlers, name, input);
  });
  ipcMain.handle(CHANNELS.openDropped, (event, path: unknown) => {
    checkSender(event);
    return answer(() => {
      if (typeof path === 'string' && isSeasonPath(path)) return open(path);
      throw new InputError('Only a .sittings file that is saved on a disk can be opened.');
    }, 'openDropped');
  });
}
