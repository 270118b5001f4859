import type { Responses } from '../../core/protocol.ts';
import type { SearchProgress } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { afterChange } from '../../core/season/timetable-change.ts';
import { listen, messageOf, request } from '../bridge.ts';

export interface Proposal {
  before: Season;
  after: Season;
  result: Responses['search'];
}

/** The repair that is being sought or looked at. Nothing changes until it is accepted. */
export class RepairState {
  isOpen = $state(false);
  running = $state(false);
  stopping = $state(false);
  progress = $state.raw<SearchProgress>();
  proposal = $state.raw<Proposal>();
  failure = $state('');

  readonly #season: () => Season;

  constructor(season: () => Season) {
    this.#season = season;
  }

  /** A menu command, such as Undo, can change the season behind the dialog. */
  get isStale(): boolean {
    return this.proposal !== undefined && this.proposal.before !== this.#season();
  }

  async start(): Promise<void> {
    this.isOpen = true;
    if (this.running) return;
    const before = this.#season();
    this.running = true;
    this.failure = '';
    this.progress = this.proposal = undefined;
    const stopListening = listen('searchProgress', (next) => (this.progress = next));
    try {
      const { change, duties, ...result } = await request('repair');
      const after = { ...before, ...afterChange(before, change), duties };
      if (this.isOpen) this.proposal = { before, after, result };
    } catch (error) {
      this.failure = messageOf(error);
    }
    stopListening();
    this.running = this.stopping = false;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await request('stopSearch');
  }

  /** Resolves with whether the season took it. */
  async accept(): Promise<boolean> {
    try {
      await request('acceptRepair');
    } catch (error) {
      this.failure = messageOf(error);
      return false;
    }
    this.close();
    return true;
  }

  close(): void {
    if (this.running) void this.stop();
    this.isOpen = false;
    this.proposal = undefined;
  }
}
