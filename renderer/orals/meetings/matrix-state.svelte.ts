// Typing into the groups × examiners matrix, as into a spreadsheet.
import { indexBy } from '../../../core/collections.ts';
import { type Pair, pairKey } from '../../../core/orals/model.ts';
import type { Party } from '../../../core/orals/views.ts';
import type { AppState } from '../../app-state.svelte.ts';
import { request } from '../../bridge.ts';
import type { Place } from '../../components/arrow-keys.ts';
import type { OralsState } from '../orals-state.svelte.ts';
import { removeParties } from '../people/removal.ts';

export class MatrixState {
  cursor = $state.raw<Place>({ row: 0, column: 0 });
  /** What has been typed, and is saved on leaving its cell. */
  draft = $state.raw<{ place: Place; pair: Pair; text: string }>();

  readonly #orals: OralsState;
  readonly #app: AppState;
  readonly #byPair = $derived.by(() => indexBy(this.#orals.meetings, pairKey));

  constructor(orals: OralsState, app: AppState) {
    this.#orals = orals;
    this.#app = app;
  }

  pairAt({ row, column }: Place): Pair {
    return { group: this.#orals.groups[row]?.name, examiner: this.#orals.examiners[column]?.name };
  }

  countAt(place: Place): number {
    return this.#byPair.get(pairKey(this.pairAt(place)))?.count ?? 0;
  }

  /** Undefined unless the place is someone's heading. */
  #partyAt({ row, column }: Place): Party | undefined {
    return row < 0 ? this.#orals.examiners[column] : column < 0 ? this.#orals.groups[row] : undefined;
  }

  open(place: Place): void {
    const party = this.#partyAt(place);
    if (party) this.#orals.dialog = { form: 'party', party };
  }

  /** Returns whether it took the key. */
  type({ key, ctrlKey, metaKey, altKey }: KeyboardEvent, place: Place): boolean {
    if (ctrlKey || metaKey || altKey || key === 'Shift') return false;
    if (place.row < 0 || place.column < 0) return this.#onHeading(key, place);
    const text = this.draft?.text ?? '';
    const show = (typed: string): void =>
      void (this.draft = { place, pair: this.pairAt(place), text: typed });
    if (key === 'Escape') this.draft = undefined;
    else if (key === 'Backspace') show(text.slice(0, -1));
    else if (key.length === 1) show(text + key);
    else {
      if (key === 'Delete') show('');
      this.save();
      if (key === 'Enter') this.cursor = { ...place, row: place.row + 1 };
      return key === 'Enter' || key === 'Delete';
    }
    return true;
  }

  #onHeading(key: string, place: Place): boolean {
    const party = this.#partyAt(place);
    if (key === 'Enter' || key === 'F2') this.open(place);
    else if (key === 'Delete' && party) void removeParties(this.#app, this.#orals, [party]);
    else return false;
    return true;
  }

  save(): void {
    if (!this.draft) return;
    const { place, pair, text } = this.draft;
    this.draft = undefined;
    const count = Number(text);
    void this.#app.attempt(async () => {
      if (!/^\s*\d*\s*$/.test(text))
        throw new Error(
          `${pair.group} cannot meet ${pair.examiner} "${text}" times. Type a whole number, or 0 for none.`,
        );
      if (count !== this.countAt(place))
        await request('edit', { type: 'meetings', rows: [{ ...pair, count }] });
    });
  }
}
