import { indexBy } from '../../core/collections.ts';
import type { Responses } from '../../core/protocol.ts';
import type { SearchProgress } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { listen, messageOf, request } from '../bridge.ts';

export const SEARCH_TIMES = [
  { value: 10, title: '10 seconds' },
  { value: 60, title: '1 minute' },
  { value: 300, title: '5 minutes' },
  { value: 1800, title: '30 minutes' },
];

/** The search that is running, or the last one. It carries on while other screens are looked at. */
export class SearchState {
  seconds = $state(60);
  running = $state(false);
  stopping = $state(false);
  progress = $state.raw<readonly SearchProgress[]>([]);
  result = $state.raw<Responses['search'] | null>(null);
  failure = $state('');

  readonly #season: () => Season;
  #placements = $state.raw<Season['placements']>();

  constructor(season: () => Season) {
    this.#season = season;
  }

  /** False once an edit or an undo has changed the timetable that the search's curve leads to. */
  get isCurrent(): boolean {
    return this.#placements === this.#season().placements;
  }

  get latest(): SearchProgress | undefined {
    return this.progress.at(-1);
  }

  readonly #reasons = $derived(indexBy(this.result?.unplaced ?? [], ({ exam }) => exam));

  /** Why the last search left this exam out. Reasons are not kept in the season's file. */
  reasonFor(exam: string): string | undefined {
    return this.#reasons.get(exam)?.reason;
  }

  async start(): Promise<void> {
    if (this.running) return;
    this.running = true;
    this.failure = '';
    this.progress = [];
    const stopListening = listen('searchProgress', (next) => (this.progress = [...this.progress, next]));
    try {
      this.result = await request('search', { seconds: this.seconds });
      this.#placements = this.#season().placements;
    } catch (error) {
      this.failure = messageOf(error);
      this.progress = [];
    }
    stopListening();
    this.running = false;
    this.stopping = false;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await request('stopSearch');
  }
}
