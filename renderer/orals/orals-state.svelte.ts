// Where the user is on the Orals screen, and what its tabs share.
import { checkOrals } from '../../core/orals/check.ts';
import type { Meeting, Side } from '../../core/orals/model.ts';
import {
  oralDays,
  oralPeriods,
  type Party,
  partiesByName,
  unplacedMeetings,
} from '../../core/orals/views.ts';
import type { Period, Season } from '../../core/season/model.ts';
import { Maker } from './making/maker.svelte.ts';
import { hasTimetable, totalOf } from './totals.ts';

export type OralsTab = 'meetings' | 'periods' | 'availability' | 'timetable';

/** The dialog that is open. Without a row, it adds one. */
export type OralsDialog =
  | { form: 'names' | 'period pattern' }
  | { form: 'pair'; row?: Meeting }
  | { form: 'period'; row?: Period }
  | { form: 'party'; party: Party }
  | { form: 'daily limit'; parties: readonly Party[] };

export class OralsState {
  #tab = $state<OralsTab>();
  meetingsAs = $state<'matrix' | 'list'>('matrix');
  timetableAs = $state<'week' | 'overview'>('week');
  side = $state<Side>('group');
  /** Whose week is shown. */
  who = $state<string>();
  dialog = $state.raw<OralsDialog | null>(null);

  readonly maker = new Maker(() => this.season);
  readonly #season: () => Season;

  constructor(season: () => Season) {
    this.#season = season;
  }

  get season(): Season {
    return this.#season();
  }

  /** Until one is chosen, the timetable if there is one. */
  get tab(): OralsTab {
    return this.#tab ?? (this.hasTimetable ? 'timetable' : 'meetings');
  }

  set tab(tab: OralsTab) {
    this.#tab = tab;
  }

  readonly meetings = $derived.by(() => this.season.meetings);
  readonly parties = $derived.by(() => partiesByName(this.season));
  readonly groups = $derived([...this.parties.values()].filter(({ side }) => side === 'group'));
  readonly examiners = $derived([...this.parties.values()].filter(({ side }) => side === 'examiner'));
  readonly periods = $derived.by(() => oralPeriods(this.season));
  readonly days = $derived.by(() => oralDays(this.season));
  readonly total = $derived(totalOf(this.meetings));
  readonly unplaced = $derived.by(() => unplacedMeetings(this.season));
  readonly missing = $derived(totalOf(this.unplaced));
  readonly hasTimetable = $derived.by(() => hasTimetable(this.season));
  /** Checked afresh after every edit, because any edit can break a timetable. */
  readonly faults = $derived.by(() => checkOrals(this.season));

  showWeekOf(name: string): void {
    this.side = this.parties.get(name)?.side ?? this.side;
    this.who = name;
    this.timetableAs = 'week';
    this.tab = 'timetable';
  }
}
