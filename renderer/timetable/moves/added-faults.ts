import { checkTimetable } from '../../../core/check/check-timetable.ts';
import type { Fault } from '../../../core/check/fault.ts';
import { groupBy } from '../../../core/collections.ts';
import type { Season } from '../../../core/season/model.ts';

const CONCERNED = ['exams', 'students', 'rooms'] as const;

function covers(old: Fault, fault: Fault): boolean {
  return (
    old.rule === fault.rule &&
    CONCERNED.every((list) => fault[list].every((name) => old[list].includes(name)))
  );
}

/** What the independent checker finds in `after` that is new. An old fault that shrinks is not. */
export function addedFaults(before: Season, after: Season): readonly Fault[] {
  const faults = checkTimetable(after);
  if (faults.length === 0) return faults;
  const earlier = groupBy(checkTimetable(before), ({ kind }) => kind);
  return faults.filter((fault) => !earlier.get(fault.kind)?.some((old) => covers(old, fault)));
}
