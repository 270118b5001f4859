// Seats wanted and seats to be had, counted in total over sets of rooms.
import type { Room } from '../../solver/problem.ts';
import type { Seats } from './cause.ts';
import { type Bits, isWithin, membersOf } from './sets.ts';

/** Candidates of one exam who can use the same rooms. */
export interface Demand {
  size: number;
  rooms: Bits;
  roomKind: string;
  /** Whether they must all be in one room. */
  isWhole: boolean;
  /** The one student, if they are sure to need a room that nobody else uses. */
  alone: string | null;
}

export class SeatSupply {
  private readonly rooms: readonly Room[];
  private readonly slotCount: number;
  private readonly known = new Map<Bits, number[]>();

  constructor(rooms: readonly Room[], slotCount: number) {
    this.rooms = rooms;
    this.slotCount = slotCount;
  }

  /** With every room open. */
  inAll(pool: Bits): number {
    return membersOf(pool).reduce((sum, room) => sum + this.rooms[room].seats, 0);
  }

  /** The seats of the largest room that is open. */
  largestIn(pool: Bits, slot: number): number {
    return this.openIn(pool, slot).at(-1) ?? 0;
  }

  /** The seats of each room that is open and has any, the smallest first. */
  openIn(pool: Bits, slot: number): number[] {
    return membersOf(pool)
      .map((room) => this.rooms[room])
      .flatMap(({ seats, closedPeriods }) => (seats === 0 || closedPeriods.includes(slot) ? [] : seats))
      .sort((a, b) => a - b);
  }

  bySlot(pool: Bits): number[] {
    const known = this.known.get(pool);
    if (known) return known;
    const seats = new Array<number>(this.slotCount).fill(this.inAll(pool));
    for (const room of membersOf(pool))
      for (const slot of this.rooms[room].closedPeriods) seats[slot] -= this.rooms[room].seats;
    this.known.set(pool, seats);
    return seats;
  }
}

/** The demands that can go nowhere but these rooms. */
export function confinedTo(pool: Bits, demands: readonly Demand[]): Demand[] {
  return demands.filter(({ rooms }) => isWithin(rooms, pool));
}

export function sizeOf(demands: readonly Demand[]): number {
  return demands.reduce((sum, { size }) => sum + size, 0);
}

export function seatsFor(demands: readonly Demand[], available: number): Seats {
  const [{ roomKind }] = demands;
  const alike = demands.every((demand) => demand.roomKind === roomKind);
  return { needed: sizeOf(demands), available, roomKind: alike ? roomKind : '' };
}
