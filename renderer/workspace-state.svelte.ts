// What the screens of one open season share. It is thrown away when another season opens.
import { createContext } from 'svelte';
import { checkTimetable, unplacedExams } from '../core/check/check-timetable.ts';
import type { Season } from '../core/season/model.ts';
import { DataState } from './data/data-state.svelte.ts';
import type { Detail } from './details/detail.ts';
import { ExamDayState } from './exam-day/exam-day-state.svelte.ts';
import { OralsState } from './orals/orals-state.svelte.ts';
import { PublishState } from './publish/publish-state.svelte.ts';
import { RepairState } from './repair/repair-state.svelte.ts';
import { CheckState } from './schedule/check/check-state.svelte.ts';
import { SearchState } from './schedule/search-state.svelte.ts';
import { TimetableState } from './timetable/timetable-state.svelte.ts';

export class WorkspaceState {
  readonly #season: () => Season;
  /** Set for one side of a comparison, whose lists say which timetable they show. */
  readonly standsFor?: string;

  constructor(season: () => Season, standsFor?: string) {
    this.#season = season;
    this.standsFor = standsFor;
  }

  get season(): Season {
    return this.#season();
  }

  readonly data = new DataState(() => this.season);
  readonly check = new CheckState(() => this.season);
  readonly search = new SearchState(() => this.season);
  readonly repair = new RepairState(() => this.season);
  readonly timetable = new TimetableState();
  readonly examDay = new ExamDayState();
  readonly orals = new OralsState(() => this.season);
  readonly publish = new PublishState(() => this.season);

  /** While a large season has its first check, what is on screen should not ask for `faults` or `sound`. */
  isChecking = $state(false);
  readonly scheduled = $derived(this.season.placements.length > 0);
  /** Checked afresh after every edit, because any edit can break a timetable. */
  readonly faults = $derived(this.scheduled ? checkTimetable(this.season) : []);
  readonly unplaced = $derived(unplacedExams(this.season));
  /** Complete, and without a fault. */
  readonly sound = $derived(this.scheduled && this.faults.length + this.unplaced.length === 0);
  /** Nothing is wrong but missing exams, and the check has proved that no search can place them all. */
  readonly cannotBeCompleted = $derived(
    Boolean(this.check.answers.diagnosis?.causes.length) && this.faults.length === 0,
  );
  /** Once published, Repair is the only way to place what can be placed without moving the rest. */
  readonly offersRepair = $derived(
    !this.sound && (!this.cannotBeCompleted || this.season.versions.length > 0),
  );

  /** The lists that have been opened, one from another, with the topmost last. */
  details = $state.raw<readonly Detail[]>([]);

  show(detail: Detail): void {
    this.details = [...this.details, detail];
  }

  closeDetail(detail: Detail): void {
    this.details = this.details.filter((other) => other !== detail);
  }
}

export const [getWorkspace, setWorkspace] = createContext<WorkspaceState>();
