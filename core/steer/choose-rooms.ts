// Which rooms a party of candidates takes: those that it had, else one, else few.
import { SPLIT_COST } from '../schedule/costs.ts';
import type { Room } from '../season/model.ts';

export interface Offer {
  room: Room;
  /** Of the preferences that using the room would break. */
  cost: number;
  /** For each of the party's stays, the longest first. */
  free: number[];
}

export interface Wish {
  /** How many candidates have each stay, the longest first. */
  sizes: number[];
  /** The rooms that the party had, the fullest first. */
  formerRooms: readonly string[];
  mustBeWhole: boolean;
}

interface Plan {
  offers: Offer[];
  unseated: number;
  cost: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** How many of each stay a room takes. A seat that is free for a long stay is free for a shorter one too. */
export function intake({ free }: Pick<Offer, 'free'>, sizes: readonly number[]): number[] {
  let taken = 0;
  return sizes.map((size, stay) => {
    const count = Math.max(0, Math.min(size, free[stay] - taken));
    taken += count;
    return count;
  });
}

/** The rooms to fill, in order. They seat as many as can be. */
export function chooseRooms(offers: readonly Offer[], { sizes, formerRooms, mustBeWhole }: Wish): Offer[] {
  const former = formerRooms.flatMap((name) => offers.filter(({ room }) => room.name === name));
  const staying = planOf(sizes, former, (open) => open[0]);
  const isSplitWrongly = ({ offers }: Plan): number => Number(mustBeWhole && offers.length > 1);
  if (staying.unseated === 0 && !isSplitWrongly(staying) && staying.offers.every(({ cost }) => cost === 0))
    return staying.offers;

  // Few rooms may cost preferences, so each level of cost is tried as a ceiling.
  const ceilings = [...new Set(offers.map(({ cost }) => cost))];
  const plans = ceilings.map((ceiling) =>
    planOf(sizes, offers, (open, left) => {
      const cheap = open.filter(({ cost }) => cost <= ceiling);
      return nextRoom(cheap.length > 0 ? cheap : open, left, former);
    }),
  );
  return [staying, ...plans].sort(
    (a, b) => a.unseated - b.unseated || isSplitWrongly(a) - isSplitWrongly(b) || a.cost - b.cost,
  )[0].offers;
}

/** The room that takes most. Of those that take all, the tightest, which leaves large rooms to large exams. */
function nextRoom(open: readonly Offer[], left: readonly number[], former: readonly Offer[]): Offer {
  return open
    .map((offer) => ({ offer, takes: sum(intake(offer, left)), isNew: Number(!former.includes(offer)) }))
    .sort(
      (a, b) =>
        b.takes - a.takes ||
        a.offer.cost - b.offer.cost ||
        a.isNew - b.isNew ||
        a.offer.free.at(-1)! - b.offer.free.at(-1)!,
    )[0].offer;
}

function planOf(
  sizes: readonly number[],
  offers: readonly Offer[],
  next: (open: Offer[], left: readonly number[]) => Offer,
): Plan {
  const chosen: Offer[] = [];
  let left = sizes;
  for (;;) {
    const open = offers.filter((offer) => !chosen.includes(offer) && sum(intake(offer, left)) > 0);
    if (open.length === 0) break;
    const offer = next(open, left);
    const taken = intake(offer, left);
    left = left.map((size, stay) => size - taken[stay]);
    chosen.push(offer);
  }
  return { offers: chosen, unseated: sum(left), cost: sum(chosen.map(({ cost }) => cost + SPLIT_COST)) };
}
