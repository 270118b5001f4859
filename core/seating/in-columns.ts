// Shares out the desks of a plan, so that neighbours in a row sit different papers. A paper takes every other
// column, and all keep as near to the front as that allows.
import { memoised } from '../caches.ts';
import { sum } from '../collections.ts';
import type { Room } from '../season/model.ts';
import { type Desk, desksOf } from './plan.ts';

interface Paper {
  paper: string;
  size: number;
}

interface Seating {
  /** For each paper. */
  shares: Desk[][];
  /** Pairs of neighbours who sit the same paper. */
  alike: number;
  depth: number;
}

/** Seat 1 is at index 0. */
const numberedDesks = memoised((room: Room): Desk[] => desksOf(room).filter(({ seat }) => seat !== null));

/**
 * Each paper's seats, in order; undefined if there is no plan, or if not every free seat is on it.
 * `paperAt` gives, by seat number, the papers of those who are there already.
 */
export function inColumns(
  room: Room,
  free: readonly number[],
  papers: readonly Paper[],
  paperAt: readonly string[],
): number[][] | undefined {
  const all = numberedDesks(room);
  if (!room.plan || free.at(-1)! > all.length) return undefined;
  const { rows } = room.plan;
  const desks = free.map((number) => all[number - 1]);
  const placeOf = ({ row, column }: Desk): number => column * rows + row;
  const present: string[] = [];
  paperAt.forEach((paper, number) => all[number - 1] && (present[placeOf(all[number - 1])] = paper));

  const countAlike = (shares: readonly Desk[][]): number => {
    const seated = present.slice();
    let alike = 0;
    papers.forEach(({ paper }, index) => {
      for (const place of shares[index].map(placeOf)) {
        alike += Number(seated[place - rows] === paper) + Number(seated[place + rows] === paper);
        seated[place] = paper;
      }
    });
    return alike;
  };
  const sizes = papers.map(({ size }) => size);
  const total = sum(sizes);
  const seatings: Seating[] = [];
  for (const parity of [0, 1]) {
    const [main, between] = [parity, 1 - parity].map((own) =>
      desks.filter(({ column }) => column % 2 === own),
    );
    const least = Math.max(depthFor(desks, total, rows), depthFor(main, Math.max(...sizes), rows));
    // The extra rows double, so that a deep hall costs few tries.
    for (let extra = 0; ; extra = extra * 2 || 1) {
      const depth = Math.min(rows, least + extra);
      const inFront = ({ row }: Desk): boolean => row < depth;
      const shares = deal(main.filter(inFront), between.filter(inFront), sizes);
      seatings.push({ shares, alike: countAlike(shares), depth });
      if (depth === rows || seatings.at(-1)!.alike === 0) break;
    }
  }
  const [best] = seatings.sort((a, b) => a.alike - b.alike || a.depth - b.depth);
  return best.shares.map((share) => share.map(({ seat }) => seat!).sort((a, b) => a - b));
}

/** How many rows from the front hold this many of the desks: all, if there are too few. */
function depthFor(desks: readonly Desk[], wanted: number, rows: number): number {
  const inRow = new Array<number>(rows).fill(0);
  for (const { row } of desks) inRow[row]++;
  let depth = 0;
  for (let found = 0; found < wanted && depth < rows; depth++) found += inRow[depth];
  return depth;
}

/** Largest paper first, down the main columns and then down those between them. */
function deal(main: readonly Desk[], between: readonly Desk[], sizes: readonly number[]): Desk[][] {
  const line = [...main, ...between];
  const [largest, ...others] = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const shares = sizes.map((): Desk[] => []);
  shares[largest] = main.slice(0, sizes[largest]);
  let next = shares[largest].length;
  let spare = line.length - sum(sizes);
  for (const paper of others) {
    // Where desks can be spared, a paper begins a column of its own, and keeps to one set of columns.
    let fresh = next;
    while (fresh < line.length && line[fresh].column === line[next - 1]?.column) fresh++;
    const starts = fresh < main.length && fresh + sizes[paper] > main.length ? [main.length, fresh] : [fresh];
    const start = starts.find((each) => each - next <= spare) ?? next;
    spare -= start - next;
    next = start + sizes[paper];
    shares[paper] = line.slice(start, next);
  }
  // What the main columns cannot hold goes to the far side, where it has fewest neighbours.
  const farSide = line.slice(next).sort((a, b) => b.column - a.column || a.row - b.row);
  shares[largest].push(...farSide.slice(0, sizes[largest] - shares[largest].length));
  return shares;
}
