// Checks a timetable from scratch, in the registrar's terms. It shares no code with the search, so a
// mistake there cannot hide itself here.
import type { RuleKind } from '../rules/rule.ts';
import type { Season } from '../season/model.ts';
import { placedExamsByCode } from '../timetable/placed-exams.ts';
import { clashes } from './clashes.ts';
import type { Fault } from './fault.ts';
import { examsTooLong } from './lengths.ts';
import { badPlacements, badSeats } from './references.ts';
import { wrongRoomKinds } from './room-kinds.ts';
import { differentTimes } from './rules/different-times.ts';
import { inOrder } from './rules/in-order.ts';
import { onlyInPeriods } from './rules/only-in-periods.ts';
import { onlyInRooms } from './rules/only-in-rooms.ts';
import { roomClosed } from './rules/room-closed.ts';
import { roomToThemselves } from './rules/room-to-themselves.ts';
import type { RuleCheck } from './rules/rule-check.ts';
import { sameTime } from './rules/same-time.ts';
import { missingSeats, overusedSeats } from './seats.ts';

export { unplacedExams } from '../timetable/placed-exams.ts';

const RULE_CHECKS: Partial<Record<RuleKind, RuleCheck>> = {
  'same time': sameTime,
  'different times': differentTimes,
  'in order': inOrder,
  'only in periods': onlyInPeriods,
  'only in rooms': onlyInRooms,
  'room to themselves': roomToThemselves,
  'room closed': roomClosed,
};

function brokenRules(season: Season): Fault[] {
  const placed = placedExamsByCode(season);
  return season.rules.flatMap(
    (rule) =>
      RULE_CHECKS[rule.kind]?.(
        rule,
        rule.exams.flatMap((code) => placed.get(code) ?? []),
        season,
      ) ?? [],
  );
}

const CHECKS = [
  badPlacements,
  badSeats,
  clashes,
  examsTooLong,
  missingSeats,
  overusedSeats,
  wrongRoomKinds,
  brokenRules,
];

/** Everything that is wrong with what is placed. An exam without a period is no fault: see `unplacedExams`. */
export function checkTimetable(season: Season): Fault[] {
  return CHECKS.flatMap((check) => check(season));
}
