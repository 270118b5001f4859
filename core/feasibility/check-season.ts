// The check that comes before a search: why a season is impossible, how short it can be, what is unavoidable.
import { type Budget, type Clock, shareOf } from '../../solver/search/effort.ts';
import { compileSeason } from '../schedule/compile.ts';
import { heldPart } from '../schedule/held.ts';
import type { Season } from '../season/model.ts';
import { pinCauses } from './causes/pins.ts';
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
  const ofPins = pinCauses(season);
  // Pins that cannot be kept are set aside, like any cause.
  const compiled = compileSeason(season, ofPins.length > 0 ? undefined : heldPart(season));
  const { model, causes, finished } = findCauses(compiled, shareOf(budget, 0.25), clock);
  const diagnosis = { causes: [...ofPins, ...causes], finished };
  yield { diagnosis };
  yield { lengths: seasonLengths(model, shareOf(budget, 0.25), clock) };
  yield {
    unavoidable: diagnosis.causes.length > 0 ? null : unavoidableIn(model, shareOf(budget, 0.5), clock),
  };
}
