// Finds seats for a paper in its period, changing the rooms of as few other papers as will do.
import { roomsOf } from './bookings.ts';
import { type Layout, NO_SEATS, type Seats } from './layout.ts';
import { THE_REST } from './needs.ts';
import { RoomBounds, rivalsInTheWay } from './room-bounds.ts';
import { mustBeWhole, Seater } from './seater.ts';

/**
 * Sets of other papers are looked at smallest first, and tried if they would free enough. Past these limits
 * the paper chooses its rooms as if the period were empty, and whoever it displaces is seated again.
 */
const MOST_SETS = 400;
const MOST_TRIES = 6;

/** The seats that a paper had before, of those who are still sitting at the same time. */
export function seatsStillHeld(before: Layout, after: Layout, paper: number): Seats {
  const [was, { slot }] = [before.at(paper), after.at(paper)!];
  if (!was?.strays) return was?.slot === slot ? was.seats : NO_SEATS;
  return new Map([...was.seats].filter(([, { exam }]) => before.slotOf(paper, exam) === slot));
}

/** `movers` are being moved anyway, so their pins do not hold their rooms. */
export function withSeatsFor(
  before: Layout,
  layout: Layout,
  paper: number,
  movers: readonly number[],
): Layout {
  const kept = seated(before, layout, paper, true);
  if (lack(kept, paper) === 0) return kept;
  const afresh = seatsStillHeld(before, layout, paper).size > 0 ? seated(before, layout, paper, false) : kept;
  if (lack(afresh, paper) === 0) return afresh;
  return makeWay(before, layout, paper, movers) ?? (lack(afresh, paper) < lack(kept, paper) ? afresh : kept);
}

function seated(before: Layout, layout: Layout, paper: number, keepsSeats: boolean): Layout {
  const seater = new Seater(layout, paper, seatsStillHeld(before, layout, paper));
  if (keepsSeats) seater.keepSeats();
  return layout.withSeats(paper, seater.chooseRooms((need) => roomsOf(before, paper, need)).seats);
}

/** Candidates without a seat. A forbidden split counts for less than one of them. */
function lack(layout: Layout, paper: number): number {
  const own = layout.ground.frame.papers[paper];
  if (!own.needsRooms) return 0;
  const isSplit = mustBeWhole(own) && roomsOf(layout, paper, THE_REST).length > 1;
  return own.candidates.length - layout.at(paper)!.seats.size + (isSplit ? 0.5 : 0);
}

function makeWay(
  before: Layout,
  layout: Layout,
  paper: number,
  movers: readonly number[],
): Layout | undefined {
  const { papers } = layout.ground.frame;
  const size = (other: number): number => papers[other].candidates.length;
  const rivals = layout
    .papersIn(layout.at(paper)!.slot)
    .filter((other) => other !== paper && (movers.includes(other) || !layout.isPinned(other)))
    .filter((other) => !layout.at(other)!.strays && layout.at(other)!.seats.size > 0)
    .sort((a, b) => size(a) - size(b) || a - b);

  const bounds = new RoomBounds(layout, paper);
  if (!bounds.hasSpareSeats(rivals) || !bounds.mayFitWithout(rivals)) return undefined;

  const seatedWithout = (lifted: readonly number[]): Layout | undefined => {
    const cleared = layout.with(lifted.map((other) => [other, { ...layout.at(other)!, seats: NO_SEATS }]));
    const next = seated(before, cleared, paper, false);
    return lack(next, paper) === 0 ? next : undefined;
  };
  const inTheWay = rivalsInTheWay(layout, paper, rivals);
  let [sets, tries] = [0, 0];
  for (const lifted of subsetsOf([...new Set([...inTheWay, ...rivals])])) {
    if (++sets > MOST_SETS || tries === MOST_TRIES) break;
    if (!bounds.mayFitWithout(lifted) || !bounds.hasSpareSeats(lifted)) continue;
    tries++;
    const next = seatedWithout(lifted);
    const whole = next && withSeatsAgain(layout, next, lifted);
    if (whole) return whole;
  }

  const emptied = seatedWithout(rivals);
  if (!emptied) return undefined;
  const undisturbed = rivals.reduce((next, other) => {
    const { seats } = new Seater(next, other, layout.at(other)!.seats).keepSeats();
    return seats.size === layout.at(other)!.seats.size ? next.with([[other, layout.at(other)]]) : next;
  }, emptied);
  const displaced = rivals.filter((other) => undisturbed.at(other)!.seats.size === 0);
  return withSeatsAgain(layout, undisturbed, displaced) ?? withSeatsAgain(layout, emptied, rivals);
}

/** Seats the lifted papers, those with least choice first, or gives up if one is left worse off. */
function withSeatsAgain(former: Layout, layout: Layout, lifted: readonly number[]): Layout | undefined {
  const choice = (paper: number): number => layout.ground.openRooms(paper, THE_REST).length;
  let next = layout;
  for (const paper of lifted.toReversed().sort((a, b) => choice(a) - choice(b))) {
    next = seated(former, next, paper, false);
    if (lack(next, paper) > 0) return undefined;
  }
  return next;
}

/** Smallest first. */
function* subsetsOf(items: readonly number[]): Generator<number[]> {
  function* ofSize(size: number, from: number): Generator<number[]> {
    if (size === 0) return yield [];
    for (let at = from; at <= items.length - size; at++) {
      for (const rest of ofSize(size - 1, at + 1)) yield [items[at], ...rest];
    }
  }
  for (let size = 1; size <= items.length; size++) yield* ofSize(size, 0);
}
