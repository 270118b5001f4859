// Who is in each room in each period: a "cell". A cell may be overfull, at its own weight for each seat.
import { ALONE, type Problem } from '../problem.ts';
import { Privacies } from './privacies.ts';

/** A party in a room that it may not share counts as this many seats too many. */
const SEATS_PER_INTRUDER = 8;

export class Occupancy {
  readonly roomCount: number;
  /** The cell of a period and a room is `period * roomCount + room`. */
  readonly cellCount: number;
  /** Negative when overfull. */
  readonly free: Int32Array;
  readonly weights: Float64Array;
  /** The costs of who shares with whom, and of opening rooms, plus the weight of all excess. */
  energy = 0;

  private readonly parties: Int32Array;
  private readonly lengths: Variety;
  private readonly companies: Variety;
  private readonly mixedLengthCost: number;
  private readonly hasCompanies: boolean;
  private readonly openingCosts: Int32Array;
  private readonly privacies: Privacies | undefined;

  constructor({ rooms, parties, privacies, periodDays, mixedLengthCost }: Problem) {
    this.roomCount = rooms.length;
    this.free = Int32Array.from(
      periodDays.flatMap((_, period) =>
        rooms.map((room) => (room.closedPeriods.includes(period) ? 0 : room.seats)),
      ),
    );
    const cells = this.free.length;
    this.cellCount = cells;
    this.weights = new Float64Array(cells);
    this.parties = new Int32Array(cells);
    this.lengths = new Variety(
      cells,
      parties.map(({ minutes }) => minutes),
    );
    this.companies = new Variety(
      cells,
      parties.map(({ company }) => company),
    );
    this.mixedLengthCost = mixedLengthCost;
    this.hasCompanies = parties.some(({ company }) => company !== parties[0].company || company === ALONE);
    this.openingCosts = Int32Array.from(
      periodDays.flatMap((_, period) => rooms.map((room) => room.periodCosts?.[period] ?? 0)),
    );
    this.privacies = privacies.length > 0 ? new Privacies(privacies, parties.length, cells) : undefined;
  }

  excess(cell: number): number {
    const intruders = this.companies.distinct[cell] > 1 ? this.parties[cell] - 1 : 0;
    return Math.max(0, 0 - this.free[cell]) + intruders * SEATS_PER_INTRUDER;
  }

  /** What adding some of a party would cost. Lengths count only in the period where it starts. */
  price(cell: number, party: number, seats: number, starts: boolean): number {
    const free = this.free[cell];
    let excess = seats <= free ? 0 : seats - Math.max(0, free);
    if (this.hasCompanies) {
      if (this.companies.distinct[cell] > 1) excess += SEATS_PER_INTRUDER;
      else if (this.companies.wouldMix(cell, party)) excess += SEATS_PER_INTRUDER * this.parties[cell];
    }
    const mixes = starts && this.mixedLengthCost > 0 && this.lengths.wouldMix(cell, party);
    return (
      excess * this.weights[cell] + (mixes ? this.mixedLengthCost : 0) + this.presenceCost(cell, party, 0)
    );
  }

  /** What taking away some of a party would save. */
  refund(cell: number, party: number, seats: number, starts: boolean): number {
    let excess = Math.min(seats, Math.max(0, 0 - this.free[cell]));
    if (this.hasCompanies && this.companies.distinct[cell] > 1) {
      const unmixes = this.companies.distinct[cell] === 2 && this.companies.isOddOneOut(cell, party);
      excess += SEATS_PER_INTRUDER * (unmixes ? this.parties[cell] - 1 : 1);
    }
    const unmixes = starts && this.mixedLengthCost > 0 && this.lengths.isOddOneOut(cell, party);
    return (
      excess * this.weights[cell] + (unmixes ? this.mixedLengthCost : 0) + this.presenceCost(cell, party, 1)
    );
  }

  /** Adds some of a party, or with a sign of -1 takes them away. */
  change(cell: number, party: number, seats: number, starts: boolean, sign: number): void {
    this.energy +=
      sign > 0 ? this.price(cell, party, seats, starts) : -this.refund(cell, party, seats, starts);
    this.free[cell] -= sign * seats;
    this.parties[cell] += sign;
    this.privacies?.change(cell, party, sign);
    if (this.hasCompanies) this.companies.change(cell, party, sign);
    if (starts && this.mixedLengthCost > 0) this.lengths.change(cell, party, sign);
  }

  weigh(cell: number, weight: number): void {
    this.energy += (weight - this.weights[cell]) * this.excess(cell);
    this.weights[cell] = weight;
  }

  /** What is paid only because of this party, however many seats it takes. `present` is 1 if it is there. */
  private presenceCost(cell: number, party: number, present: number): number {
    const opening = this.parties[cell] === present ? this.openingCosts[cell] : 0;
    return this.privacies ? opening + this.privacies.spoiledBy(cell, party, present) : opening;
  }
}

/** Counts how many different values of one property of parties each cell holds. ALONE differs even from itself. */
class Variety {
  private readonly kindCount: number;
  readonly distinct: Int32Array;
  private readonly kindOf: Int32Array;
  private readonly counts: Uint16Array;

  constructor(cells: number, values: number[]) {
    const kinds = new Map(
      [...new Set(values)].filter((value) => value !== ALONE).map((value, kind) => [value, kind]),
    );
    this.kindCount = kinds.size;
    this.kindOf = Int32Array.from(values, (value) => kinds.get(value) ?? ALONE);
    this.distinct = new Int32Array(cells);
    this.counts = new Uint16Array(cells * kinds.size);
  }

  wouldMix(cell: number, party: number): boolean {
    const kind = this.kindOf[party];
    return this.distinct[cell] > 0 && (kind === ALONE || this.counts[cell * this.kindCount + kind] === 0);
  }

  isOddOneOut(cell: number, party: number): boolean {
    const kind = this.kindOf[party];
    return this.distinct[cell] > 1 && (kind === ALONE || this.counts[cell * this.kindCount + kind] === 1);
  }

  change(cell: number, party: number, sign: number): void {
    const kind = this.kindOf[party];
    if (kind === ALONE) {
      this.distinct[cell] += sign;
      return;
    }
    const slot = cell * this.kindCount + kind;
    if (this.counts[slot] === 0) this.distinct[cell]++;
    this.counts[slot] += sign;
    if (this.counts[slot] === 0) this.distinct[cell]--;
  }
}
