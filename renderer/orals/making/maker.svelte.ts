// Makes the timetable of orals in a worker, and stores it as one undo step.
import type { Aim, OralsPlan } from '../../../core/orals/plan-orals.ts';
import type { Season } from '../../../core/season/model.ts';
import type { AppState } from '../../app-state.svelte.ts';
import { request } from '../../bridge.ts';
import type { OralsReply, OralsTask } from './orals.worker.ts';
import { startWorker } from './start-worker.ts';

const USUAL_SECONDS = 5;
export const LONGER_SECONDS = 60;
const TICK_MILLISECONDS = 200;

export class Maker {
  aim = $state<Aim>('even days');
  /** In seconds. Exact methods need only a little of the most that is allowed. */
  progress = $state.raw<{ elapsed: number; most: number }>();
  #made = $state.raw<{ plan: OralsPlan; season: Season }>();
  #end?: () => void;
  #seed = 0;
  readonly #season: () => Season;

  constructor(season: () => Season) {
    this.#season = season;
  }

  get isMaking(): boolean {
    return this.progress !== undefined;
  }

  /** What was guaranteed holds only until the season changes. */
  get plan(): OralsPlan | undefined {
    return this.#made?.season === this.#season() ? this.#made.plan : undefined;
  }

  make(app: AppState, seconds = USUAL_SECONDS): void {
    this.stop();
    app.message = null;
    const [season, worker, start] = [this.#season(), startWorker(), performance.now()];
    this.progress = { elapsed: 0, most: seconds };
    const ticker = setInterval(() => {
      this.progress = { elapsed: Math.min(seconds, (performance.now() - start) / 1000), most: seconds };
    }, TICK_MILLISECONDS);
    this.#end = () => {
      clearInterval(ticker);
      worker.terminate();
    };

    const receive = (reply: OralsReply): void => {
      this.stop();
      // Making it again unasked would take back a move that was made, or undone, in the meantime.
      if (this.#season() !== season)
        app.message = {
          tone: 'danger',
          text: 'The season changed while the orals were being planned. Make the timetable again.',
        };
      else if ('failure' in reply) app.message = { tone: 'danger', text: reply.failure };
      else void app.attempt(() => this.#store(reply.plan));
    };
    worker.onmessage = ({ data }: MessageEvent<OralsReply>) => receive(data);
    worker.onerror = () =>
      receive({ failure: 'Making the timetable stopped unexpectedly. Nothing was changed.' });
    const task: OralsTask = {
      // These are large, and have no bearing on when anyone is free.
      season: { ...season, seats: [], duties: [], drafts: [], versions: [] },
      aim: this.aim,
      seconds,
      seed: ++this.#seed,
    };
    // Text crosses to a worker several times faster than as many small objects do.
    worker.postMessage(JSON.stringify(task));
  }

  /** Leaves the timetable as it was. */
  stop(): void {
    this.#end?.();
    this.#end = undefined;
    this.progress = undefined;
  }

  async #store(plan: OralsPlan): Promise<void> {
    await request('edit', {
      type: 'setAppointments',
      description: 'Make the orals timetable',
      rows: plan.appointments,
    });
    this.#made = { plan, season: this.#season() };
  }
}
