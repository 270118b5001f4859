// An exam that has been picked up, and every place where it could be put down.
import { indexBy } from '../../../core/collections.ts';
import type { Tone } from '../../../core/steer/types.ts';
import type { Proposal } from './proposals.ts';

export interface Target {
  id: string;
  label: string;
  tone: Tone;
  summary: string;
  isBest?: boolean;
  /** Absent where the exam is already. */
  propose?: () => Proposal;
}

export type Direction = readonly [right: number, down: number];

export class Carry {
  /** Undefined while the pointer is over no target. */
  target = $state.raw<Target>();
  readonly exam: string;
  readonly targets: ReadonlyMap<string, Target>;
  readonly #lanes: readonly (readonly Target[])[];
  readonly #areRows: boolean;

  constructor(exam: string, lanes: readonly (readonly Target[])[], shape: 'columns' | 'rows') {
    this.exam = exam;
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
    const within = <Item>(items: readonly Item[], index: number): Item =>
      items[Math.max(0, Math.min(index, items.length - 1))];
    const lane = this.#lanes.findIndex((targets) => targets.includes(this.target!));
    const place = this.#lanes[lane]?.indexOf(this.target!) ?? 0;
    this.target = within(within(this.#lanes, lane + across), place + along);
  }
}
