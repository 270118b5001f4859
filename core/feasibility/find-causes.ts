// Every independent proof that a season is impossible, plainest first. Each is set aside before the next.
import { type Budget, type Clock, Effort, shareOf } from '../../solver/search/effort.ts';
import type { CompiledSeason } from '../schedule/compile.ts';
import type { Cause } from './cause.ts';
import { cliqueCauses } from './causes/cliques.ts';
import { coreCauses } from './causes/cores.ts';
import { orderCauses } from './causes/orders.ts';
import { overrunCauses } from './causes/overruns.ts';
import { sameTimeCauses } from './causes/same-time.ts';
import { seatShortages } from './causes/seat-shortages.ts';
import { singleExamCauses } from './causes/single-exams.ts';
import { type Model, modelOf } from './model.ts';
import { SeatSupply } from './seating.ts';
import { separationsOf } from './separations.ts';

export interface Diagnosis {
  causes: Cause[];
  /** False if the time ran out before the exact colourer could decide, so a cause may have been missed. */
  finished: boolean;
}

const CLIQUE_SHARE = 0.4;

export function findCauses(
  compiled: CompiledSeason,
  budget: Budget,
  clock: Clock,
): Diagnosis & { model: Model } {
  const { frame, problem } = compiled;
  const supply = new SeatSupply(problem.rooms, frame.slots.length);
  const basis = { ...compiled, supply, separations: separationsOf(compiled) };
  const alone = singleExamCauses(basis);
  const together = sameTimeCauses(basis, alone.singles);
  const model = modelOf(basis, together.blocks);
  const orders = orderCauses(model);
  const seats = seatShortages(model);

  const remaining = new Set(model.blocks.keys());
  // These would be found again, as the different times that an order implies.
  for (const code of orders.flatMap(({ exams }) => exams))
    remaining.delete(model.blockOf[frame.paperIndex.get(code)!]);
  const effort = new Effort(shareOf(budget, CLIQUE_SHARE), clock);
  const cliques = cliqueCauses(model, remaining, effort);
  const overruns = overrunCauses(model, remaining);
  const cores = coreCauses(
    { ...model, blocks: seats.blocks },
    remaining,
    shareOf(budget, 1 - CLIQUE_SHARE * Math.min(1, effort.spent())),
    clock,
  );

  return {
    causes: [alone.causes, together.causes, orders, cliques, seats.causes, overruns, cores.causes].flat(),
    finished: cores.finished,
    model,
  };
}
