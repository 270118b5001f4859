// The temperatures of a search, taken from the sizes of the problem's own costs.
import type { Scales } from './scales.ts';
import type { State } from './state.ts';
import { COOLING } from './tuning.ts';

/** Only breaks ties. */
export const FROZEN = 1e-3;

/** Gives the temperature at each point of the cooling, from 0 to 1. */
export type Cooling = (progress: number) => number;

/** The state is a valid timetable: what its exams pay shows which costs are hard to avoid. */
export function coolingFor({ times, energy, model }: State, scales: Scales): Cooling {
  const burdens = Array.from(times.periods, (period, vertex) =>
    period === times.out ? 0 : times.costAt(vertex, period),
  );
  const count = Math.max(1, burdens.length);
  const burden = Math.max(
    scales.smallest,
    Math.sqrt(burdens.reduce((sum, cost) => sum + cost ** 2, 0) / count),
  );

  const cold = scales.smallest * COOLING.cold;
  const cool = Math.max(cold, (energy / count) * COOLING.cool);
  const hot = Math.max(
    cool,
    scales.typical ** COOLING.stakeInBlend * burden ** (1 - COOLING.stakeInBlend) * COOLING.hot,
  );
  const main = 1 - COOLING.tail;
  const skipped = model.problem.start && !model.problem.isStartRough ? COOLING.warmStart : 0;
  return (share) => {
    const progress = skipped + (1 - skipped) * share;
    return progress < main
      ? hot * (cool / hot) ** ((progress / main) ** COOLING.linger)
      : cool * (cold / cool) ** ((progress - main) / COOLING.tail);
  };
}
