// Older Electrons, 33 among them, put every window's `printToPDF` in one queue. Batches then print one at a
// time, and once one is cancelled every later PDF fails (mended by https://github.com/electron/electron/pull/51174).
import type { PrintToPDFOptions, WebContents } from 'electron';

const HAS_OWN_QUEUE = Number.parseInt(process.versions.electron) >= 45;

/** The undocumented step that the queue waits for. */
interface Queued {
  _printToPDF?: (settings: unknown) => Promise<Uint8Array | void>;
}

/** For a window that prints once, and so needs no queue. */
export function printToPdf(contents: WebContents & Queued, options: PrintToPDFOptions): Promise<Uint8Array> {
  const start = contents._printToPDF?.bind(contents);
  if (HAS_OWN_QUEUE || !start) return contents.printToPDF(options);
  return new Promise((resolve, reject) => {
    // The queue is told that the work is done as soon as it has begun.
    contents._printToPDF = async (settings) => resolve(start(settings) as Promise<Uint8Array>);
    contents.printToPDF(options).catch(reject);
  });
}
