// The one road by which the board changes the timetable: nothing that adds a fault passes without being asked about.
import { distinct, type Fault } from '../../../core/check/fault.ts';
import type { Edit } from '../../../core/season/edit-schema.ts';
import { applyEdit } from '../../../core/season/edits.ts';
import type { Season } from '../../../core/season/model.ts';
import { counted } from '../../format.ts';
import { addedFaults } from './added-faults.ts';
import { acceptingClashes, type Proposal } from './proposals.ts';

export interface Blocked {
  proposal: Proposal;
  /** What the checker finds that the proposal adds. */
  faults: readonly Fault[];
  season: Season;
}

type Apply = (edit: Edit, report: string, exam: string) => Promise<void>;

function editOf({ description, edits }: Proposal): Edit {
  return edits.length === 1 ? edits[0] : { type: 'batch', description, edits };
}

export class Mover {
  readonly #season: () => Season;
  readonly #apply: Apply;
  #blocked = $state.raw<Blocked>();
  #isApplying = false;

  constructor(season: () => Season, apply: Apply) {
    this.#season = season;
    this.#apply = apply;
  }

  /** The proposal that waits for the registrar's word. It lapses if the season changes under it. */
  get blocked(): Blocked | undefined {
    return this.#blocked?.season === this.#season() ? this.#blocked : undefined;
  }

  /** The students for whom the clash could be accepted: none unless clashes are all that is in the way. */
  get clashingStudents(): string[] {
    const { proposal, faults = [] } = this.blocked ?? {};
    if (!proposal?.move || [...proposal.blocks, ...faults].some(({ kind }) => kind !== 'clash')) return [];
    return distinct(faults.flatMap(({ students }) => students));
  }

  async propose(proposal: Proposal): Promise<void> {
    // It would have been checked against a season that is about to change.
    if (this.#isApplying) return;
    const season = this.#season();
    const faults = addedFaults(season, applyEdit(season, editOf(proposal)));
    if (faults.length + proposal.blocks.length > 0) this.#blocked = { proposal, faults, season };
    else await this.#make(proposal, proposal.report);
  }

  async acceptClashes(): Promise<void> {
    const { proposal, faults, season } = this.blocked!;
    await this.propose(acceptingClashes(season, proposal.move!, faults));
  }

  async insist(): Promise<void> {
    const { proposal, faults } = this.blocked!;
    const warning = faults.length > 0 ? ` This adds ${counted(faults.length, 'problem')}.` : '';
    await this.#make(proposal, proposal.report + warning);
  }

  dismiss(): void {
    this.#blocked = undefined;
  }

  async #make(proposal: Proposal, report: string): Promise<void> {
    this.dismiss();
    this.#isApplying = true;
    try {
      await this.#apply(editOf(proposal), report, proposal.exam);
    } finally {
      this.#isApplying = false;
    }
  }
}
