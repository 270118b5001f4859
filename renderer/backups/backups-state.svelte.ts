import type { OpenSeason, Responses } from '../../core/protocol.ts';
import type { AppState } from '../app-state.svelte.ts';
import { messageOf, request } from '../bridge.ts';
import { fileName, formatInstant } from '../format.ts';

export type ListedBackup = Responses['backups'][number];

/** The backups of one file, which need not be the open one, and on request those of every other. */
export class BackupsState {
  readonly #app: AppState;
  readonly path: string | null;
  /** Null until they have been listed. */
  all = $state.raw<ListedBackup[] | null>(null);
  showsAll = $state(false);
  failure = $state('');
  isBusy = $state(false);
  #picked = $state.raw<ListedBackup>();

  constructor(app: AppState, path: string | null) {
    this.#app = app;
    this.path = path;
    this.showsAll = path === null;
    void this.#attempt(async () => void (this.all = await request('backups', { path })));
  }

  /** The season that Restore would change. There is none while another file's backups are offered. */
  get target(): OpenSeason | undefined {
    const { open } = this.#app;
    return open?.path === this.path ? open : undefined;
  }

  /** A file's name may have been another season's before. */
  readonly shown = $derived.by(() => {
    const uid = this.target?.season.settings.uid;
    const isOwn = (backup: ListedBackup): boolean => backup.isOfFile && (!uid || backup.uid === uid);
    return this.all?.filter((backup) => this.showsAll || isOwn(backup)) ?? [];
  });

  get chosen(): ListedBackup | undefined {
    return this.shown.find((backup) => backup === this.#picked) ?? this.shown.at(0);
  }

  get canRestore(): boolean {
    return this.chosen !== undefined && this.chosen.uid === this.target?.season.settings.uid;
  }

  choose(backup: ListedBackup): void {
    this.#picked = backup;
    this.failure = '';
  }

  restore({ id, takenAt }: ListedBackup): Promise<void> {
    return this.#attempt(async () => {
      await request('restoreBackup', { id });
      const kept = this.target?.season.versions.length ? ' Published versions are kept.' : '';
      this.#finish(`Restored the backup of ${formatInstant(takenAt)}.${kept}`, true);
    });
  }

  openAsNew({ id, takenAt }: ListedBackup): Promise<void> {
    return this.#attempt(async () => {
      if (!(await request('openBackup', { id }))) return;
      this.#finish(
        `Opened the backup of ${formatInstant(takenAt)} as ${fileName(this.#app.open!.path)}.`,
        false,
      );
    });
  }

  #finish(text: string, undoable: boolean): void {
    this.#app.message = { tone: 'success', text, undoable };
    this.#app.files.dialog = null;
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.failure = '';
    await work().catch((error: unknown) => (this.failure = messageOf(error)));
    this.isBusy = false;
  }
}
