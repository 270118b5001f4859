// Every independent proof that a season is impossible, plainest first. Each is set aside before the next.
import { type Budget, type Clock, Effort, shareOf } from '../../solver/search/effort.ts';
import type { CompiledSeason } from '../schedule/compile.ts';
import { loosened } from './accepted-clashes.ts';
import type { Cause } from './cause.ts';
import { capCauses } from './causes/caps.ts';
import { cliqueCauses } from './causes/cliques.ts';
import { coreCauses } from './causes/cores.ts';
import { orderCauses } from './causes/orders.ts';
import { pairCauses } from './causes/pairs.ts';
import { aloneShortages } from './causes/rooms-alone.ts';
import { ruleSetCauses } from './causes/rule-sets.ts';
import { sameTimeCauses } from './causes/same-time.ts';
import { seatShortages } from './causes/seat-shortages.ts';
import { singleExamCauses } from './causes/single-exams.ts';
import { spacingCauses } from './causes/spacing.ts';
import { linksOf } from './links.ts';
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
  strict: CompiledSeason,
  budget: Budget,
  clock: Clock,
): Diagnosis & { model: Model } {
  const compiled = loosened(strict);
  const { frame, problem } = compiled;
  const supply = new SeatSupply(problem.rooms, frame.slots.length);
  const basis = { ...compiled, supply, separations: separationsOf(compiled) };
  const alone = singleExamCauses(basis);
  const together = sameTimeCauses(basis, alone.singles);
  const model = modelOf(basis, together.blocks);
  const orders = orderCauses(model);
  const seats = seatShortages(model);

  const remaining = new Set(model.blocks.keys());
  const setAside = (causes: readonly Cause[]): void => {
    for (const code of causes.flatMap(({ exams }) => exams))
      remaining.delete(model.blockOf[frame.paperIndex.get(code)!]);
  };
  // These would be found again, as the different times that an order implies.
  setAside(orders);
  const effort = new Effort(shareOf(budget, CLIQUE_SHARE), clock);
  const cliques = cliqueCauses(model, remaining, effort);
  const spacing = spacingCauses(model, effort);
  // Each two of these might be found again, as a pair that is too close.
  setAside(spacing);
  const links = linksOf(model);
  const linked = [...pairCauses(model, links, remaining), ...ruleSetCauses(model, links, remaining, effort)];
  const cores = coreCauses(
    { ...model, blocks: seats.blocks },
    remaining,
    shareOf(budget, 1 - CLIQUE_SHARE * Math.min(1, effort.spent())),
    clock,
  );

  return {
    causes: [
      alone.causes,
      together.causes,
      orders,
      cliques,
      spacing,
      capCauses(model),
      seats.causes,
      aloneShortages({ ...model, blocks: seats.blocks }),
      linked,
      cores.causes,
    ].flat(),
    finished: cores.finished,
    model,
  };
}
