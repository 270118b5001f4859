// A large season takes a while to check, so on opening it is shown first.
import { checkTimetable } from '../../core/check/check-timetable.ts';
import { spreadFigures } from '../../core/check/spread.ts';
import { checkRoster } from '../../core/invigilation/check.ts';
import type { Season } from '../../core/season/model.ts';
import { diaries } from '../../core/timetable/diaries.ts';
import { placedExams } from '../../core/timetable/placed-exams.ts';
import { rollOf } from '../../core/timetable/roll.ts';
import { toldIn } from '../../core/versions/difference.ts';
import { publicationOf } from '../../core/versions/publication.ts';
import { whenIdle } from '../when-idle.ts';

/** Below this, "Checking…" would only flicker. */
const MANY_ENROLMENTS = 10_000;

/** Each keeps its result for the season. */
const STAGES: ((season: Season) => unknown)[] = [
  diaries,
  checkTimetable,
  spreadFigures,
  checkRoster,
  toldIn,
  publicationOf,
];

export function isSlowToCheck({ enrolments, placements }: Season): boolean {
  return placements.length > 0 && enrolments.length >= MANY_ENROLMENTS;
}

/** The returned function gives up. */
export function checkInStages(season: () => Season, ondone: () => void): () => void {
  function* steps(): Generator<() => unknown> {
    yield () => rollOf(season());
    // Seating everyone is the longest part, and can be done an exam at a time.
    for (const placed of placedExams(season())) yield () => placed.rooms;
    for (const stage of STAGES) yield () => stage(season());
    yield ondone;
  }
  return whenIdle(steps());
}
