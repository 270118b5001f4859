// Checks a timetable from scratch, in the registrar's terms. It shares no code with the search, so a
// mistake there cannot hide itself here.
import { rulesInForce } from '../rules/in-force.ts';
import { isMust } from '../rules/rule.ts';
import type { Season } from '../season/model.ts';
import { perSeason } from '../timetable/per-season.ts';
import { notAlone } from './alone.ts';
import { listBreaks } from './breaks.ts';
import { clashes } from './clashes.ts';
import type { Fault } from './fault.ts';
import { examsTooLong } from './lengths.ts';
import { examsDuringOrals } from './orals.ts';
import { badPlacements, badSeats } from './references.ts';
import { wrongRoomKinds } from './room-kinds.ts';
import { missingSeats, overusedSeats } from './seats.ts';

export { unplacedExams } from '../timetable/placed-exams.ts';

function brokenMusts(season: Season): Fault[] {
  return rulesInForce(season)
    .filter(isMust)
    .flatMap((rule) => listBreaks(season, rule));
}

const CHECKS = [
  badPlacements,
  badSeats,
  clashes,
  examsDuringOrals,
  examsTooLong,
  missingSeats,
  overusedSeats,
  wrongRoomKinds,
  notAlone,
  brokenMusts,
];

/** Everything that is wrong with what is placed. An exam without a period is no fault: see `unplacedExams`. */
export const checkTimetable = perSeason((season): readonly Fault[] =>
  CHECKS.flatMap((check) => check(season)),
);
