import { withPinnedOnly } from '../../../core/feasibility/causes/pins.ts';
import type { Feasibility } from '../../../core/feasibility/check-season.ts';
import { encodeForWork } from '../../../core/season/encoded.ts';
import type { Season } from '../../../core/season/model.ts';
import { perSeason } from '../../../core/timetable/per-season.ts';
import { hasSameInputs } from '../same-inputs.ts';
import type { CheckReply } from './check.worker.ts';
import { startWorker } from './start-worker.ts';

type Answers = Partial<Feasibility> & { failure?: string };

const pinnedText = perSeason((season): string => {
  const { placements, seats } = withPinnedOnly(season);
  return JSON.stringify([placements, seats].map((rows) => rows.map((row) => JSON.stringify(row)).sort()));
});

/** Of the timetable, only what is pinned matters to the check. */
function asksTheSame(a: Season, b: Season): boolean {
  return hasSameInputs(a, b) && (a === b || pinnedText(a) === pinnedText(b));
}

/** The check of what is possible. It runs in a worker, which is ended if its season goes out of date. */
export class CheckState {
  readonly #season: () => Season;
  #answered = $state.raw<{ season: Season; answers: Answers }>();
  #latest?: { season: Season; worker: Worker };

  constructor(season: () => Season) {
    this.#season = season;
  }

  /** What is known so far of the season as it is now. */
  get answers(): Answers {
    const answered = this.#answered;
    return answered && asksTheSame(answered.season, this.#season()) ? answered.answers : {};
  }

  /** Starts a check, unless the same data, rules and pins have one already. */
  refresh(): void {
    const season = this.#season();
    if (this.#latest && asksTheSame(this.#latest.season, season)) return;
    this.stop();
    const worker = startWorker();
    this.#latest = { season, worker };

    let answers: Answers = {};
    const receive = (reply: CheckReply): void => {
      answers = { ...answers, ...reply };
      this.#answered = { season, answers };
      if ('unavoidable' in reply || 'failure' in reply) worker.terminate();
    };
    worker.onmessage = ({ data }: MessageEvent<CheckReply>) => receive(data);
    worker.onerror = () => receive({ failure: 'It stopped unexpectedly.' });
    worker.postMessage(encodeForWork(withPinnedOnly(season)));
  }

  /** Ends a check whose data, rules or pins have changed. */
  dropIfStale(): void {
    const season = this.#season();
    if (this.#latest && !asksTheSame(this.#latest.season, season)) this.stop();
  }

  stop(): void {
    this.#latest?.worker.terminate();
    this.#latest = undefined;
  }
}
