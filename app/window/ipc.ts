import { ipcMain, type BrowserWindow } from 'electron';
import type { Answer } from '../../core/protocol.ts';
import { WINDOW_ORIGIN } from './addresses.ts';
import { CHANNELS } from './channels.ts';

export interface Responder {
  request(name: unknown, input: unknown): Promise<Answer<unknown>>;
  openDropped(path: unknown): Promise<Answer<unknown>>;
}

/** Answers the top frame of `window`, and nobody else. Requests that come before the responder wait for it. */
export function answerRequests(window: BrowserWindow, responder: Promise<Responder>): void {
  for (const kind of ['request', 'openDropped'] as const) {
    ipcMain.handle(
      CHANNELS[kind],
      async ({ senderFrame }, ticket: unknown, first: unknown, second: unknown) => {
        if (senderFrame !== window.webContents.mainFrame || senderFrame.origin !== WINDOW_ORIGIN) {
          throw new Error('Only the main window may make requests.');
        }
        const response = await (await responder)[kind](first, second);
        // Electron's own reply takes another road than events, and would reach a busy page before the changed season.
        if (!window.isDestroyed()) window.webContents.send(CHANNELS.answer(String(ticket)), response);
      },
    );
  }
}
