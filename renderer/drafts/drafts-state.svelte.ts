import { unusedDraftName } from '../../core/review/drafts.ts';
import type { Edit } from '../../core/season/edit-schema.ts';
import type { Draft, Season } from '../../core/season/model.ts';
import { messageOf, request } from '../bridge.ts';
import { naturalOrder } from '../components/table-rows.ts';

/** A draft's name, or null for the current timetable. */
export type TimetableName = string | null;

/** The dialog is modal, so it reports for itself: the window's messages cannot be reached behind it. */
interface Outcome {
  tone: 'success' | 'danger';
  text: string;
}

export class DraftsState {
  readonly #season: () => Season;
  /** What the next draft will be called. */
  name: string;
  outcome = $state.raw<Outcome | null>(null);
  renaming = $state<string | null>(null);
  comparing = $state<[TimetableName, TimetableName] | null>(null);

  constructor(season: () => Season) {
    this.#season = season;
    this.name = $state(unusedDraftName(season()));
  }

  get drafts(): Draft[] {
    return this.#season().drafts.toSorted((a, b) => naturalOrder(a.name, b.name));
  }

  async keep(): Promise<void> {
    const name = this.name.trim();
    const isKept = await this.#edit({ type: 'keepDraft', name }, `Kept the current timetable as “${name}”.`);
    if (isKept) this.name = unusedDraftName(this.#season());
  }

  /** With the current timetable, or with another draft if that would show no difference. */
  compare(name: string, isCurrent: boolean): void {
    const other = this.drafts.find((draft) => draft.name !== name);
    this.comparing = isCurrent && other ? [other.name, name] : [name, null];
  }

  /** Rejects when the name is refused, so that its form can stay open and say why. */
  async rename(name: string, to: string): Promise<void> {
    if (to !== name) await request('edit', { type: 'renameDraft', name, to });
    this.outcome = to === name ? null : { tone: 'success', text: `Renamed “${name}” to “${to}”.` };
  }

  async remove(name: string): Promise<void> {
    await this.#edit({ type: 'removeDraft', name }, `Removed “${name}”.`);
  }

  async restore(name: string): Promise<void> {
    const before = this.#season();
    await this.#edit({ type: 'restoreDraft', name }, `“${name}” is now the current timetable.`);
    // Undo would otherwise take back some earlier change.
    if (this.#season() === before && this.outcome?.tone === 'success') this.outcome = null;
  }

  async undo(): Promise<void> {
    this.outcome = null;
    await this.#attempt(() => request('undo'));
  }

  async #edit(edit: Edit, text: string): Promise<boolean> {
    const isDone = await this.#attempt(() => request('edit', edit));
    if (isDone) this.outcome = { tone: 'success', text };
    return isDone;
  }

  async #attempt(action: () => Promise<void>): Promise<boolean> {
    try {
      await action();
      return true;
    } catch (error) {
      this.outcome = { tone: 'danger', text: messageOf(error) };
      return false;
    }
  }
}
