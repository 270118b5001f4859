// Asks where something goes, and writes it there: one thing at a time, with progress, and open to Cancel.
import { app, type BrowserWindow } from 'electron';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Packing, Saved } from '../../core/protocol.ts';
import { unusedPath } from '../files/unused-path.ts';
import { replaceFile, requireWritable } from '../files/write-whole.ts';
import { chooseFolder, chooseTarget, type Extension } from '../window/dialogs.ts';
import { tell } from '../window/main-window.ts';
import { type ManyFiles, writeFolder, writeZip } from './many-files.ts';
import { pause, type Task } from './task.ts';

export class Saving {
  readonly #window: BrowserWindow;
  readonly #firstFolder: () => string;
  readonly #savedPaths = new Set<string>();
  #lastFolder?: string;
  #running?: { cancel: AbortController; ended: Promise<unknown> };

  constructor(window: BrowserWindow, firstFolder: () => string) {
    this.#window = window;
    this.#firstFolder = firstFolder;
    // Quitting waits for the work to clear up, or its unfinished files would stay behind.
    app.on('before-quit', (event) => {
      if (!this.#running) return;
      event.preventDefault();
      void this.#running.ended.then(() => app.quit());
      this.cancel();
    });
  }

  hasSaved(path: string): boolean {
    return this.#savedPaths.has(path);
  }

  cancel(): void {
    this.#running?.cancel.abort();
  }

  /** Gives null if it is cancelled, which is not a failure. */
  async run<Result>(work: (task: Task) => Promise<Result>): Promise<Result | null> {
    if (this.#running)
      throw new InputError('Something else is still being saved. Wait for it, or cancel it.');
    const cancel = new AbortController();
    const result = work({
      signal: cancel.signal,
      onProgress: (progress) => tell(this.#window, 'taskProgress', progress),
    })
      .catch((error: unknown) => {
        if (!cancel.signal.aborted) throw error;
        return null;
      })
      .finally(() => (this.#running = undefined));
    this.#running = { cancel, ended: Promise.allSettled([result]) };
    return result;
  }

  async file(
    name: string,
    extension: Extension,
    contentOf: (task: Task) => Uint8Array | Promise<Uint8Array>,
  ): Promise<Saved> {
    const path = await chooseTarget(this.#window, join(this.#startFolder, name), extension);
    return this.#write(path, async (target, task) => {
      const content = await contentOf(task);
      await replaceFile(target, async (temporary) => {
        await writeFile(temporary, content, { flush: true });
        await pause(task);
      });
      return 1;
    });
  }

  async files(name: string, packing: Packing, filesOf: (task: Task) => ManyFiles): Promise<Saved> {
    const path =
      packing === 'zip'
        ? await chooseTarget(this.#window, join(this.#startFolder, name), 'zip')
        : await this.#chooseNewFolder(name);
    return this.#write(path, async (target, task) => {
      const many = filesOf(task);
      if (many.count === 0)
        throw new InputError('There are no files to save: none would have anything in it.');
      await (packing === 'zip' ? writeZip : writeFolder)(target, many, task);
      return many.count;
    });
  }

  get #startFolder(): string {
    return this.#lastFolder ?? this.#firstFolder();
  }

  /** A new one inside the chosen folder, so that nothing is replaced and no old file lies among the new. */
  async #chooseNewFolder(name: string): Promise<string | null> {
    const parent = await chooseFolder(this.#window, `Choose where to put “${name}”`, this.#startFolder);
    return parent && unusedPath(parent, name);
  }

  /** `write` returns the number of files. */
  async #write(path: string | null, write: (path: string, task: Task) => Promise<number>): Promise<Saved> {
    if (!path) return null;
    return this.run(async (task) => {
      await requireWritable(path);
      const files = await write(path, task);
      this.#savedPaths.add(path);
      this.#lastFolder = dirname(path);
      return { path, files };
    });
  }
}
