// The check that comes before a search: why a season is impossible, how short it can be, what is unavoidable.
import { type Budget, type Clock, shareOf } from '../../solver/search/effort.ts';
import { compileSeason } from '../schedule/compile.ts';
import type { Season } from '../season/model.ts';
import { type Diagnosis, findCauses } from './find-causes.ts';
import { type Length, seasonLengths } from './lengths.ts';
import { type Unavoidable, unavoidableIn } from './unavoidable.ts';

export interface Feasibility {
  diagnosis: Diagnosis;
  lengths: Length[];
  /** Null when the season is impossible, because there is then no complete timetable to bound. */
  unavoidable: Unavoidable | null;
}

/** Yields each answer as soon as it is known. */
export function* checkSeason(season: Season, budget: Budget, clock: Clock): Generator<Partial<Feasibility>> {
  const compiled = compileSeason(season);
  const { model, ...diagnosis } = findCauses(compiled, shareOf(budget, 0.25), clock);
  yield { diagnosis };
  yield { lengths: seasonLengths(model, shareOf(budget, 0.25), clock) };
  yield {
    unavoidable: diagnosis.causes.length > 0 ? null : unavoidableIn(compiled, shareOf(budget, 0.5), clock),
  };
}
