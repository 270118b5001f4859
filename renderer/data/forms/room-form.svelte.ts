import { indexBy } from '../../../core/collections.ts';
import { desksOf } from '../../../core/seating/plan.ts';
import { makeRoom, planSchema, type Plan, type Room } from '../../../core/season/model.ts';
import { trimmed } from './trimmed.ts';

/** A room being edited. Its seats follow its plan, so that they never outnumber the desks unasked. */
export class RoomForm {
  name: string;
  kind: string;
  building: string;

  #seats: number | null;
  #hasPlan: boolean;
  #rows: number | null;
  #columns: number | null;
  /** Those outside the plan are remembered, since a size passes through 1 while 12 is typed. */
  #blocked: readonly string[];
  /** The seats to have when the plan allows. Infinity is every free desk. */
  #wanted = 0;

  constructor({ name, seats, kind, building, plan }: Room = makeRoom({ name: '', seats: 100 })) {
    this.name = $state(name);
    this.kind = $state(kind);
    this.building = $state(building);
    this.#seats = $state(seats);
    this.#hasPlan = $state(plan !== null);
    this.#rows = $state(plan?.rows ?? null);
    this.#columns = $state(plan?.columns ?? null);
    this.#blocked = $state.raw(plan?.blocked ?? []);
    this.seats = seats;
  }

  /** Null also while the size is half typed. */
  readonly plan = $derived.by((): Plan | null => {
    const size = planSchema.safeParse({ rows: this.#rows, columns: this.#columns, blocked: [] }).data;
    if (!this.#hasPlan || !size) return null;
    const desks = indexBy(desksOf({ seats: 0, plan: size }), ({ label }) => label);
    return { ...size, blocked: this.#blocked.filter((label) => desks.has(label)) };
  });

  readonly freeDesks = $derived(this.plan && this.plan.rows * this.plan.columns - this.plan.blocked.length);

  get row(): Room {
    const { name, kind, building, plan } = this;
    return trimmed({ name, seats: this.#seats ?? 0, kind, building, plan });
  }

  get seats(): number | null {
    return this.#seats;
  }

  set seats(seats: number | null) {
    this.#seats = seats;
    this.#wanted = seats === this.freeDesks ? Infinity : (seats ?? 0);
  }

  get hasPlan(): boolean {
    return this.#hasPlan;
  }

  /** A first plan is nearly square, and holds the seats. */
  set hasPlan(hasPlan: boolean) {
    const seats = Math.max(1, this.#seats ?? 0);
    this.#hasPlan = hasPlan;
    this.#columns ??= Math.floor(Math.sqrt(seats));
    this.#rows ??= Math.ceil(seats / this.#columns);
    this.seats = this.#seats;
  }

  get rows(): number | null {
    return this.#rows;
  }

  set rows(rows: number | null) {
    this.#rows = rows;
    this.#followPlan();
  }

  get columns(): number | null {
    return this.#columns;
  }

  set columns(columns: number | null) {
    this.#columns = columns;
    this.#followPlan();
  }

  setBlocked(label: string, isBlocked: boolean): void {
    const others = this.#blocked.filter((each) => each !== label);
    this.#blocked = isBlocked ? [...others, label] : others;
    this.#followPlan();
  }

  #followPlan(): void {
    if (this.freeDesks !== null) this.#seats = Math.min(this.#wanted, this.freeDesks);
  }
}
