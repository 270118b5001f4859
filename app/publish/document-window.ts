import { BrowserWindow, type WebContents } from 'electron';
import { InputError } from '../../core/errors.ts';
import { SAFE_PREFERENCES } from '../window/lock-down.ts';
import { servingDocument } from '../window/pages.ts';

/** Lays a document out in a hidden window that runs no scripts, for as long as `use` takes. */
export async function withDocument<Result>(
  html: string,
  use: (contents: WebContents) => Promise<Result>,
): Promise<Result> {
  const window = new BrowserWindow({
    show: false,
    webPreferences: { ...SAFE_PREFERENCES, javascript: false },
  });
  const crash = new Promise<never>((_resolve, reject) =>
    window.webContents.once('render-process-gone', (_event, { reason }) =>
      reject(new InputError(`The document could not be laid out (${reason}). Try fewer students at a time.`)),
    ),
  );
  try {
    const loaded = servingDocument(html, (url) => window.loadURL(url));
    return await Promise.race([loaded.then(() => use(window.webContents)), crash]);
  } finally {
    window.destroy();
  }
}
