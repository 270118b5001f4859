// Which rooms a party of candidates takes: those that it had, else one, else few in one building.
import { sum } from '../collections.ts';
import { SPLIT_COST, TIDINESS } from '../schedule/costs.ts';
import type { Room } from '../season/model.ts';

export interface Offer {
  room: Room;
  /** Of the preferences that using the room would break. */
  cost: number;
  /** Of opening it, or of mixing lengths in it. */
  untidiness: number;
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
  const plansFavouring = (isFavoured: (offer: Offer) => boolean): Plan[] =>
    ceilings.map((ceiling) =>
      planOf(sizes, offers, (open, left) => {
        const cheap = open.filter((offer) => offer.cost <= ceiling && isFavoured(offer));
        return nextRoom(cheap.length > 0 ? cheap : open, left, former, left !== sizes);
      }),
    );
  const plans = plansFavouring(() => true);
  if (plans.some((plan) => buildingsOf(plan.offers).length > 1)) {
    for (const building of buildingsOf(offers))
      plans.push(...plansFavouring(({ room }) => room.building === building));
  }
  return [staying, ...plans].sort(
    (a, b) => a.unseated - b.unseated || isSplitWrongly(a) - isSplitWrongly(b) || a.cost - b.cost,
  )[0].offers;
}

const buildingsOf = (offers: readonly Offer[]): string[] => [
  ...new Set(offers.map(({ room }) => room.building)),
];

/**
 * The room that takes most. Of those that take all, the tidiest and then the tightest, which leaves large rooms
 * to large exams. A further room should be large enough for more than a tiny remainder.
 */
function nextRoom(
  open: readonly Offer[],
  left: readonly number[],
  former: readonly Offer[],
  isFurther: boolean,
): Offer {
  return open
    .map((offer) => ({
      offer,
      takes: sum(intake(offer, left)),
      isTiny: Number(isFurther && offer.free.at(-1)! < TIDINESS.fewestSeats),
      isNew: Number(!former.includes(offer)),
    }))
    .sort(
      (a, b) =>
        b.takes - a.takes ||
        a.offer.cost - b.offer.cost ||
        a.isTiny - b.isTiny ||
        a.isNew - b.isNew ||
        a.offer.untidiness - b.offer.untidiness ||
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
    chosen.push(next(open, left));
    left = leftBy(chosen.at(-1)!, left);
  }
  const evened = withoutRemainder(chosen, sizes);
  const remainders =
    evened.length > 1 ? takings(evened, sizes).filter((taken) => taken < TIDINESS.fewestSeats) : [];
  const cost =
    sum(evened.map((offer) => offer.cost + offer.untidiness + SPLIT_COST)) +
    remainders.length * TIDINESS.remainderCost +
    Math.max(0, buildingsOf(evened).length - 1) * TIDINESS.buildingCost;
  return { offers: evened, unseated: sum(left), cost };
}

function leftBy(offer: Offer, sizes: readonly number[]): number[] {
  return intake(offer, sizes).map((taken, stay) => sizes[stay] - taken);
}

/** How many each room takes, when they are filled in order. */
function takings(offers: readonly Offer[], sizes: readonly number[]): number[] {
  let left = sizes;
  return offers.map((offer) => sum(left) - sum((left = leftBy(offer, left))));
}

/** Leaves seats empty in the first room, if that makes the last one's share more than a tiny remainder. */
function withoutRemainder(offers: Offer[], sizes: readonly number[]): Offer[] {
  if (offers.length < 2) return offers;
  const taken = takings(offers, sizes);
  const most = taken[0] - (TIDINESS.fewestSeats - taken.at(-1)!);
  if (most >= taken[0] || most < TIDINESS.fewestSeats) return offers;
  const evened = offers.with(0, { ...offers[0], free: offers[0].free.map((free) => Math.min(free, most)) });
  return sum(takings(evened, sizes)) === sum(taken) ? evened : offers;
}
