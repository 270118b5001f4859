import { indexBy } from '../../core/collections.ts';
import type { Unplaced } from '../../core/feasibility/unplaced.ts';
import type { Responses } from '../../core/protocol.ts';
import type { SearchProgress, WishBound } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { listen, messageOf, request } from '../bridge.ts';
import { counted } from '../format.ts';
import { hasSameInputs } from './same-inputs.ts';

export const SEARCH_TIMES = [
  { value: 10, title: '10 seconds' },
  { value: 60, title: '1 minute' },
  { value: 300, title: '5 minutes' },
  { value: 1800, title: '30 minutes' },
];

export const SEARCH_STARTS = [
  { value: true, title: 'From this timetable' },
  { value: false, title: 'Afresh' },
];

export const SEARCH_AIMS = [
  { value: false, title: 'Balanced' },
  { value: true, title: 'Wishes first' },
];

export function describePins({ pins }: Season): string {
  if (pins.length === 0) return 'No exam is pinned.';
  return `${counted(pins.length, 'pinned exam stays where it is', 'pinned exams stay where they are')}.`;
}

/** The search that is running, or the last one. It carries on while other screens are looked at. */
export class SearchState {
  seconds = $state(60);
  fromCurrent = $state(true);
  wishesFirst = $state(false);
  running = $state(false);
  stopping = $state(false);
  progress = $state.raw<readonly SearchProgress[]>([]);
  result = $state.raw<Responses['search'] | null>(null);
  failure = $state('');

  readonly #season: () => Season;
  #searched = $state.raw<Season>();
  #replaced = $state.raw<Season>();

  constructor(season: () => Season) {
    this.#season = season;
  }

  /** False once an edit or an undo has changed the timetable that the search's curve leads to. */
  get isCurrent(): boolean {
    return this.#searched?.placements === this.#season().placements;
  }

  /** The season whose timetable the last search replaced, for as long as Undo would bring it back. */
  get replaced(): Season | undefined {
    return this.#searched === this.#season() ? this.#replaced : undefined;
  }

  forgetReplaced(): void {
    this.#replaced = undefined;
  }

  get latest(): SearchProgress | undefined {
    return this.progress.at(-1);
  }

  /** What the last search proved about the wishes, for as long as all that it assumed still holds. */
  get bound(): WishBound | undefined {
    const [bound, searched, season] = [this.result?.bound, this.#searched, this.#season()];
    if (!bound || !searched || !hasSameInputs(searched, season)) return undefined;
    return !bound.assumes || (this.isCurrent && searched.pins === season.pins) ? bound : undefined;
  }

  readonly #outcomes = $derived(indexBy(this.result?.unplaced ?? [], ({ exam }) => exam));

  /** Why the last search left this exam out, until the season changes. It is not kept in the season's file. */
  outcomeFor(exam: string): Unplaced | undefined {
    const isFresh = this.isCurrent && this.#searched && hasSameInputs(this.#searched, this.#season());
    return isFresh ? this.#outcomes.get(exam) : undefined;
  }

  /** With `only`, no other exam may move. */
  async start(only?: string[]): Promise<void> {
    if (this.running) return;
    const before = this.#season();
    const isAgain = before.placements.length > 0;
    this.forgetReplaced();
    this.running = true;
    this.failure = '';
    this.progress = [];
    const stopListening = listen('searchProgress', (next) => (this.progress = [...this.progress, next]));
    try {
      this.result = await request('search', {
        seconds: this.seconds,
        fromCurrent: isAgain && this.fromCurrent,
        only,
        wishesFirst: this.wishesFirst && before.wishes.length > 0,
      });
      this.#searched = this.#season();
      if (isAgain) this.#replaced = before;
    } catch (error) {
      this.failure = messageOf(error);
      this.progress = [];
    }
    stopListening();
    this.running = false;
    this.stopping = false;
  }

  /** Takes over the reasons of a repair whose timetable the season now has. */
  adopt(result: Responses['search']): void {
    this.result = result;
    this.progress = [];
    this.#searched = this.#season();
    this.forgetReplaced();
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await request('stopSearch');
  }
}
