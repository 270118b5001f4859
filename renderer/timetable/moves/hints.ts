import type { Season } from '../../../core/season/model.ts';
import { steeringOf } from '../../../core/steer/steering.ts';
import type { Hints } from '../../../core/steer/types.ts';
import { perSeason } from '../../../core/timetable/per-season.ts';

const latest = perSeason((): { hints?: Hints } => ({}));

/** Keeps the last exam's hints: they are asked for on reaching its card, on picking it up and on dropping it. */
export function hintsOf(season: Season, exam: string): Hints {
  const kept = latest(season);
  if (kept.hints?.exam !== exam) kept.hints = steeringOf(season).hintsFor(exam);
  return kept.hints;
}
