// Wishes for a room to oneself: what they cost in each cell of a period and a room.
import type { Privacy } from '../problem.ts';

const [OWNER, STRANGER, GUEST] = [0, 1, 2];
const ROLES = 3;

export class Privacies {
  private readonly wishes: { cost: number; roles: Uint8Array; counts: Uint16Array }[];

  constructor(privacies: readonly Privacy[], partyCount: number, cellCount: number) {
    this.wishes = privacies.map(({ owners, guests, cost }) => {
      const roles = new Uint8Array(partyCount).fill(STRANGER);
      for (const party of owners) roles[party] = OWNER;
      for (const party of guests) roles[party] = GUEST;
      return { cost, roles, counts: new Uint16Array(cellCount * ROLES) };
    });
  }

  /** The cost of the wishes that would be met in the cell but for this party. `present` is 1 if it is there. */
  spoiledBy(cell: number, party: number, present: number): number {
    let total = 0;
    for (const { cost, roles, counts } of this.wishes) {
      const role = roles[party];
      if (role === GUEST || counts[cell * ROLES + role] !== present) continue;
      if (counts[cell * ROLES + (role === OWNER ? STRANGER : OWNER)] > 0) total += cost;
    }
    return total;
  }

  change(cell: number, party: number, sign: number): void {
    for (const { roles, counts } of this.wishes) counts[cell * ROLES + roles[party]] += sign;
  }
}
