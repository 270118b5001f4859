import type { Season } from '../../../core/season/model.ts';
import { steeringOf } from '../../../core/steer/steering.ts';
import type { Hints } from '../../../core/steer/types.ts';
import { perSeason } from '../../../core/timetable/per-season.ts';
import { placedExams } from '../../../core/timetable/placed-exams.ts';

const tryFirstExam = perSeason((season): void => {
  const first = placedExams(season).at(0);
  // Not through `hintsOf`, which may be keeping the hints of the card under the pointer.
  if (first) steeringOf(season).hintsFor(first.exam.code);
});

/** Steps that build what hints need, so that the first pick-up does not wait for it. */
export function hintPreparations(season: Season): (() => void)[] {
  if (season.placements.length === 0) return [];
  const periods = season.periods.map(
    ({ name }) =>
      () =>
        steeringOf(season).prepare(name),
  );
  return [...periods, () => tryFirstExam(season)];
}

const latest = perSeason((): { hints?: Hints } => ({}));

/** Keeps the last exam's hints: they are asked for on reaching its card, on picking it up and on dropping it. */
export function hintsOf(season: Season, exam: string): Hints {
  const kept = latest(season);
  if (kept.hints?.exam !== exam) kept.hints = steeringOf(season).hintsFor(exam);
  return kept.hints;
}
