// An exam or a meeting that has been picked up, and every place where it could be put down.
import { indexBy } from '../../../core/collections.ts';
import type { Tone } from '../../../core/steer/types.ts';
import { type Direction, nearest } from '../../components/arrow-keys.ts';
import type { Proposal } from './proposals.ts';

export interface Target<Move = Proposal> {
  id: string;
  label: string;
  tone: Tone;
  summary: string;
  isBest?: boolean;
  /** Absent where it is already. */
  propose?: () => Move;
}

/** A board on which something can be carried. */
export interface Carrier {
  readonly carry: Carry<unknown> | undefined;
  putBack(): void;
  drop(): Promise<void>;
}

export class Carry<Move = Proposal> {
  /** Undefined while the pointer is over no target. */
  target = $state.raw<Target<Move>>();
  readonly name: string;
  readonly targets: ReadonlyMap<string, Target<Move>>;
  readonly #lanes: readonly (readonly Target<Move>[])[];
  readonly #areRows: boolean;

  constructor(name: string, lanes: readonly (readonly Target<Move>[])[], shape: 'columns' | 'rows') {
    this.name = name;
    this.#lanes = lanes.filter((lane) => lane.length > 0);
    this.#areRows = shape === 'rows';
    this.targets = indexBy(lanes.flat(), ({ id }) => id);
    this.target = lanes.flat().find(({ tone }) => tone === 'current') ?? this.#lanes.at(0)?.[0];
  }

  pointAt(id: string | undefined): void {
    this.target = id === undefined ? undefined : this.targets.get(id);
  }

  step([right, down]: Direction): void {
    const [across, along] = this.#areRows ? [down, right] : [right, down];
    const lane = this.#lanes.findIndex((targets) => targets.includes(this.target!));
    const place = this.#lanes[lane]?.indexOf(this.target!) ?? 0;
    this.target = nearest(nearest(this.#lanes, lane + across), place + along);
  }
}
