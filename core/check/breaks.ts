// How often, and where, a timetable breaks one rule: of any strength, and also one that is switched off.
import { lazy, memoised } from '../caches.ts';
import { joined, sum } from '../collections.ts';
import type { Rule, RuleKind } from '../rules/rule.ts';
import { ruleSentence } from '../rules/sentences.ts';
import type { Season } from '../season/model.ts';
import { perSeason } from '../timetable/per-season.ts';
import { type Fault, fault } from './fault.ts';
import { studentBatches } from './papers.ts';
import { examinerUnavailable, studentsUnavailable } from './rules/absences.ts';
import { candidatesPerPeriod, examsPerPeriod } from './rules/caps.ts';
import { notBackToBack, notConsecutiveDays, notEveningThenMorning, notSameDay } from './rules/gaps.ts';
import { immediatelyAfter } from './rules/immediately-after.ts';
import { daysApart, differentTimes, inOrder, sameDay, sameTime } from './rules/pairs.ts';
import { leftOut, neverBroken, noRoom, samePaper } from './rules/paper-facts.ts';
import { largeExamsEarly, notInPeriods, onlyInPeriods, periodsToThemselves } from './rules/periods.ts';
import { roomClosed } from './rules/room-closed.ts';
import { roomToThemselves } from './rules/room-to-themselves.ts';
import { inOneRoom, notInRooms, onlyInRooms } from './rules/rooms.ts';
import type { Break, RuleCheck, StudentCheck } from './rules/rule-check.ts';
import { examsInDays, examsInHours } from './rules/windows.ts';
import { wishes } from './rules/wishes.ts';

const STUDENT_CHECKS = {
  'not back to back': notBackToBack,
  'not same day': notSameDay,
  'not consecutive days': notConsecutiveDays,
  'not evening then morning': notEveningThenMorning,
  'exams in hours': examsInHours,
  'exams in days': examsInDays,
} satisfies Partial<Record<RuleKind, StudentCheck>>;

type StudentKind = keyof typeof STUDENT_CHECKS;

const RULE_CHECKS: Record<Exclude<RuleKind, StudentKind>, RuleCheck> = {
  'same time': sameTime,
  'different times': differentTimes,
  'in order': inOrder,
  'immediately after': immediatelyAfter,
  'same day': sameDay,
  'days apart': daysApart,
  'only in periods': onlyInPeriods,
  'not in periods': notInPeriods,
  'large exams early': largeExamsEarly,
  wishes,
  'periods to themselves': periodsToThemselves,
  'exams per period': examsPerPeriod,
  'candidates per period': candidatesPerPeriod,
  'only in rooms': onlyInRooms,
  'not in rooms': notInRooms,
  'room to themselves': roomToThemselves,
  'in one room': inOneRoom,
  'room closed': roomClosed,
  'students unavailable': studentsUnavailable,
  'examiner unavailable': examinerUnavailable,
  'accepted clash': neverBroken,
  'same paper': samePaper,
  'several papers': neverBroken,
  'fixed date': onlyInPeriods,
  'no room': noRoom,
  'left out': leftOut,
};

const isStudentKind = (kind: RuleKind): kind is StudentKind => kind in STUDENT_CHECKS;

/** Between them, these find each break once. */
function partsOfCheck(season: Season, rule: Rule): (() => Break[])[] {
  const { kind } = rule;
  if (!isStudentKind(kind)) return [() => RULE_CHECKS[kind](rule, season)];
  const check = STUDENT_CHECKS[kind](rule, season);
  return studentBatches(season).map((batch) => () => check(batch()));
}

const countersIn = perSeason((season) =>
  memoised((rule: Rule) =>
    partsOfCheck(season, rule).map((part) => lazy(() => sum(part().map(({ times = 1 }) => times)))),
  ),
);

/** The work of `countBreaks` in short steps, each of which keeps its result. */
export function countingSteps(season: Season, rule: Rule): readonly (() => number)[] {
  return countersIn(season)(rule);
}

export function countBreaks(season: Season, rule: Rule): number {
  return sum(countingSteps(season, rule).map((step) => step()));
}

/** A fault for each break, except that a period over a limit, or a paper short of its wish, is only one. */
export function listBreaks(season: Season, rule: Rule): Fault[] {
  const against = `, against the rule "${ruleSentence(rule)}"`;
  return joined(partsOfCheck(season, rule).map((part) => part())).map(({ describe }) => {
    const { finding, ...concerned } = describe();
    return { ...fault(rule.kind, concerned, finding + against), rule: rule.id };
  });
}
