// How short the season could be: each answer lies between a proof and an arrangement that was found.
import { demandOf } from '../../solver/colouring/decompose.ts';
import { type Fewest, fewestColours } from '../../solver/colouring/fewest.ts';
import { type ColouringTask, UNCOLOURED } from '../../solver/colouring/task.ts';
import { conflictGraph } from '../../solver/graph.ts';
import { type Budget, type Clock, shareOf } from '../../solver/search/effort.ts';
import { codesOf } from './evidence.ts';
import { type Model, papersIn, seatLimits } from './model.ts';

export interface Length {
  /** The first two are counted in periods, the third in exam days and the last in calendar days. */
  aim: 'no clashes' | 'everyone seated' | 'one a day' | 'no consecutive days';
  necessary: number;
  achieved: number;
  /** What the season has, in the same unit. */
  available: number;
  /** Whether the season is proved too short for the aim. */
  outOfReach: boolean;
  proof: Proof;
  /** The exams of each period or day of the shortest arrangement found. */
  arrangement: string[][];
}

interface Proof {
  /** By `search`, the exact colourer ruled out one colour fewer than is necessary. */
  by: 'clique' | 'search' | 'seats';
  /** The largest clique, or the exams that compete for the seats. */
  exams: string[];
  seats?: { needed: number; perPeriod: number };
}

type Squeezed = Pick<Length, 'necessary' | 'achieved' | 'proof' | 'arrangement'>;

export function seasonLengths(model: Model, budget: Budget, clock: Clock): Length[] {
  const { frame, problem, blocks, blockOf } = model;
  const colour = (task: ColouringTask, share: number): Fewest =>
    fewestColours(task, { budget: shareOf(budget, share), clock, seed: 1 });
  const graph = conflictGraph(blocks.length, problem.cohorts, (paper) => blockOf[paper]);
  const plain = squeezed(model, colour({ graph }, 0.75));
  const seated = withSeats(model, (task) => colour(task, 0.25), plain);

  const days = [...new Set(problem.periodDays)];
  const counting = (aim: Length['aim'], figures: Squeezed, available: number): Length => ({
    aim,
    ...figures,
    available,
    outOfReach: figures.necessary > available,
  });
  return [
    counting('no clashes', plain, frame.slots.length),
    ...(seated ? [counting('everyone seated', seated, frame.slots.length)] : []),
    // With one exam a day, days are colours just as periods were.
    counting('one a day', plain, days.length),
    // Two neighbouring days hold no more than one colour does, and every other day is enough.
    {
      ...counting('no consecutive days', plain, days.at(-1)! - days[0] + 1),
      necessary: 2 * plain.necessary - 1,
      achieved: 2 * plain.achieved - 1,
      outOfReach: plain.necessary > mostDaysApart(days),
    },
  ];
}

/** Undefined without rooms, and when some exam cannot be seated even alone. */
function withSeats(
  model: Model,
  colour: (task: ColouringTask) => Fewest,
  plain: Squeezed,
): Squeezed | undefined {
  const { frame, blocks, graph, supply } = model;
  const demandCount = blocks.reduce((count, { demands }) => count + demands.length, 0);
  if (frame.rooms.length === 0 || demandCount < model.parties.length) return undefined;
  const limits = seatLimits(blocks, (pool) => [supply.inAll(pool)]);
  const fewest = colour({ graph, limits });
  if (fewest.colours.includes(UNCOLOURED)) return undefined;

  let best = squeezed(model, fewest);
  if (plain.necessary > best.necessary) best = { ...best, necessary: plain.necessary, proof: plain.proof };
  for (const limit of limits) {
    const seats = { needed: demandOf(limit), perPeriod: limit.capacities[0] };
    const necessary = Math.ceil(seats.needed / seats.perPeriod);
    if (necessary < best.necessary || (necessary === best.necessary && best.proof.by !== 'search')) continue;
    best = {
      ...best,
      necessary,
      proof: { by: 'seats', exams: codesOf(frame, papersIn(model, limit.vertices)), seats },
    };
  }
  return best;
}

function squeezed(model: Model, { colours, colourCount, lowerBound, clique }: Fewest): Squeezed {
  const arrangement = Array.from({ length: colourCount }, (): string[] => []);
  colours.forEach((colour, block) =>
    arrangement[colour].push(...codesOf(model.frame, model.blocks[block].papers)),
  );
  const exams = codesOf(model.frame, papersIn(model, clique));
  return {
    necessary: lowerBound,
    achieved: colourCount,
    proof: { by: lowerBound > clique.length ? 'search' : 'clique', exams },
    arrangement,
  };
}

/** How many of the days can be used with no two consecutive. */
function mostDaysApart(days: readonly number[]): number {
  const used: number[] = [];
  for (const day of days) if (used.at(-1) !== day - 1) used.push(day);
  return used.length;
}
