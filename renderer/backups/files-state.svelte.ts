// The open season's file: whether it can be saved, and the dialogs that copy it or bring it back.
import type { FileTrouble } from '../../core/protocol.ts';
import type { AppState } from '../app-state.svelte.ts';
import { listen, request } from '../bridge.ts';
import { fileName } from '../format.ts';

/** `cause` says why the file at `path` would not open. */
type FileDialog = { name: 'backups'; path: string | null; cause?: string } | { name: 'carryOver' };

export class FilesState {
  readonly #app: AppState;
  trouble = $state.raw<FileTrouble | null>(null);
  dialog = $state.raw<FileDialog | null>(null);

  constructor(app: AppState) {
    this.#app = app;
  }

  /** Follows the main process until the returned function is called. */
  connect(): () => void {
    const stops = [
      listen('fileTrouble', (trouble) => (this.trouble = trouble)),
      listen('seasonOpened', () => (this.dialog = null)),
      listen('backupsOffered', (offer) => (this.dialog = { name: 'backups', ...offer })),
    ];
    void request('fileTrouble').then((trouble) => (this.trouble = trouble));
    return () => stops.forEach((stop) => stop());
  }

  showBackups(): void {
    this.dialog = { name: 'backups', path: this.#app.open?.path ?? null };
  }

  saveCopy(): Promise<void> {
    return this.#app.attempt(async () => {
      const path = await request('saveSeasonCopy');
      if (!path) return;
      const text = `Saved a copy as ${path}. You are still working in ${fileName(this.#app.open!.path)}.`;
      this.#app.message = { tone: 'success', text };
    });
  }
}
