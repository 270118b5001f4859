import { checkRoster } from '../../core/invigilation/check.ts';
import { dutyChanges } from '../../core/invigilation/edits.ts';
import { rosterTask } from '../../core/invigilation/roster/task.ts';
import { shortfallsOf } from '../../core/invigilation/shortfalls.ts';
import { dutiesByInvigilator, type Post, postsOf } from '../../core/invigilation/views.ts';
import type { Duty, Invigilator, Season, Settings } from '../../core/season/model.ts';
import type { AppState } from '../app-state.svelte.ts';
import { request } from '../bridge.ts';
import { counted } from '../format.ts';
import { duties, rosterRows } from './lists.ts';
import { startWorker } from './start-worker.ts';

export type StaffingRule = Pick<Settings, 'candidatesAnInvigilator' | 'fewestInvigilators'>;

export class InvigilatorsState {
  view = $state<'roster' | 'staff'>('roster');
  /** The person whose form is open. Without a row, it adds one. */
  form = $state.raw<{ row?: Invigilator } | null>(null);
  #opened = $state.raw<{ period: string; room: string } | null>(null);
  #worker = $state.raw<Worker | null>(null);

  readonly #season: () => Season;
  readonly #app: AppState;

  constructor(season: () => Season, app: AppState) {
    this.#season = season;
    this.#app = app;
    if (season().duties.length === 0) this.view = 'staff';
  }

  get season(): Season {
    return this.#season();
  }

  get isMaking(): boolean {
    return this.#worker !== null;
  }

  readonly staff = $derived([...dutiesByInvigilator(this.season).values()]);
  readonly posts = $derived(postsOf(this.season));
  readonly hasRoster = $derived(this.season.duties.length > 0);
  readonly faults = $derived(checkRoster(this.season));
  readonly shortfalls = $derived(shortfallsOf(this.season));
  readonly rows = $derived(rosterRows(this.posts, this.faults));
  readonly needed = $derived(this.posts.reduce((sum, { needed }) => sum + needed, 0));
  readonly missing = $derived(this.posts.reduce((sum, { shortfall }) => sum + shortfall, 0));
  /** The post whose dialog is open. */
  readonly post = $derived(
    this.posts.find(
      ({ period, room }) => period.name === this.#opened?.period && room.name === this.#opened.room,
    ),
  );

  open(post: Post | null): void {
    this.#opened = post && { period: post.period.name, room: post.room.name };
  }

  setRule(settings: Partial<StaffingRule>): Promise<void> {
    return this.#app.attempt(() => request('edit', { type: 'settings', settings }));
  }

  remove(names: string[]): Promise<void> {
    const who = names.length === 1 ? names[0] : counted(names.length, 'invigilator');
    return this.#app.change({ type: 'removeInvigilators', names }, `Removed ${who}, with any duties.`);
  }

  make(afresh: boolean): void {
    this.#end();
    const { season } = this;
    const worker = startWorker();
    this.#worker = worker;
    worker.onmessage = ({ data }: MessageEvent<Duty[]>) => {
      this.#end();
      // An edit in the meantime would make this roster out of date.
      if (this.season !== season) this.make(afresh);
      else void this.#app.attempt(() => this.#store(data));
    };
    worker.onerror = ({ message }) => {
      this.#end();
      this.#app.message = { tone: 'danger', text: `The roster could not be made. ${message ?? ''}` };
    };
    worker.postMessage(rosterTask(season, { afresh }));
  }

  stop(): void {
    if (this.isMaking) this.#app.message = { tone: 'success', text: 'Stopped. The roster stays as it was.' };
    this.#end();
  }

  #end(): void {
    this.#worker?.terminate();
    this.#worker = null;
  }

  async #store(roster: Duty[]): Promise<void> {
    const before = this.season.duties;
    const fault = checkRoster({ ...this.season, duties: roster }).find((each) =>
      each.duties.some(({ isPinned }) => !isPinned),
    );
    if (fault) throw new Error(`The new roster failed its check, and was not kept. ${fault.message}`);

    const { dropped, put } = dutyChanges(before, roster);
    const undoable = dropped.length + put.length > 0;
    if (undoable) await request('edit', { type: 'duties', description: 'Make roster', dropped, put });
    this.view = 'roster';
    let text = `Kept ${duties(roster.length - put.length)}, added ${put.length} and removed ${dropped.length}.`;
    if (before.length === 0) text = `Made a roster of ${duties(roster.length)}.`;
    else if (!undoable) text = 'The roster stays as it was.';
    this.#app.message = { tone: 'success', text, undoable };
  }
}
