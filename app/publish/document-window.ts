import { BrowserWindow, type WebContents } from 'electron';
import { withStyle } from '../../core/documents/with-style.ts';
import { InputError } from '../../core/errors.ts';
import { SAFE_PREFERENCES } from '../window/lock-down.ts';
import { servingDocument } from '../window/pages.ts';

/** Nobody sees the window, and laying a document out for it would take a third of the time and memory. */
const ONLY_ON_PAPER = '@media screen { body { display: none } }';

/** Lays a document out in a hidden window that runs no scripts, for as long as `use` takes. */
export async function withDocument<Result>(
  html: string,
  use: (contents: WebContents) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const window = new BrowserWindow({
    show: false,
    webPreferences: { ...SAFE_PREFERENCES, javascript: false },
  });
  const finished = new AbortController();
  const interrupted = new Promise<never>((_resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: finished.signal });
    window.webContents.once('render-process-gone', (_event, { reason }) =>
      reject(
        new InputError(`The document could not be laid out (${reason}). Try a part of it, such as one day.`),
      ),
    );
  });
  try {
    return await servingDocument(withStyle(html, ONLY_ON_PAPER), (url) =>
      Promise.race([window.loadURL(url).then(() => use(window.webContents)), interrupted]),
    );
  } finally {
    finished.abort();
    window.destroy();
  }
}
