// An exam or a meeting that has been picked up, and every place where it could be put down.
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

/** The targets in rows or columns. A lane is asked for only when it is shown or reached, and may be empty. */
export interface Lanes<Move> {
  shape: 'columns' | 'rows';
  count: number;
  at(lane: number): readonly Target<Move>[];
  /** As `findIndex` gives it: -1 if there is no such target. */
  laneOf(id: string): number;
  /** Where the carried thing starts. */
  start: Target<Move> | undefined;
}

/** Lanes whose targets are all known already. */
export function knownLanes<Move>(lanes: readonly Target<Move>[][], shape: 'columns' | 'rows'): Lanes<Move> {
  const all = lanes.flat();
  return {
    shape,
    count: lanes.length,
    at: (lane) => lanes[lane],
    laneOf: (id) => lanes.findIndex((targets) => targets.some((target) => target.id === id)),
    start: all.find(({ tone }) => tone === 'current') ?? all.at(0),
  };
}

export class Carry<Move = Proposal> {
  /** Undefined while the pointer is over no target. */
  target = $state.raw<Target<Move>>();

  readonly name: string;
  readonly #lanes: Lanes<Move>;

  constructor(name: string, lanes: Lanes<Move>) {
    this.name = name;
    this.#lanes = lanes;
    this.target = lanes.start;
  }

  /** The index of the target's lane, or -1. */
  get lane(): number {
    return this.target ? this.#lanes.laneOf(this.target.id) : -1;
  }

  targetAt(id: string): Target<Move> | undefined {
    const lane = this.#lanes.laneOf(id);
    return lane < 0 ? undefined : this.#lanes.at(lane).find((target) => target.id === id);
  }

  pointAt(id: string | undefined): void {
    this.target = id === undefined ? undefined : this.targetAt(id);
  }

  step([right, down]: Direction): void {
    const lanes = this.#lanes;
    if (this.lane < 0) return this.pointAt(lanes.start?.id);
    const [across, along] = lanes.shape === 'rows' ? [down, right] : [right, down];
    const place = lanes.at(this.lane).indexOf(this.target!) + along;
    let lane = this.lane + across;
    while (lane >= 0 && lane < lanes.count && lanes.at(lane).length === 0) lane += across;
    if (lane >= 0 && lane < lanes.count) this.target = nearest(lanes.at(lane), place);
  }
}
