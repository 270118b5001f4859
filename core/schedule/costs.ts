// What the search pays for each break of a preference.
import type { Rule, RuleKind } from '../rules/rule.ts';

/** Medium against weak is strain's 5 against 1. */
const COST_OF_A_STUDENT = { strong: 250, medium: 50, weak: 10 };
/** A break that concerns a whole exam weighs as much as this many that concern one student. */
const STUDENTS_AN_EXAM = 20;
/** One more room for an exam weighs as much as two students with exams on consecutive days. */
export const SPLIT_COST = 20;
/** Each is less than a split, and far less than any preference. */
export const TIDINESS = {
  remainderCost: 15,
  buildingCost: 12,
  openCost: 3,
  mixedLengthCost: 1,
  /** Fewer of a split exam's candidates in one room are a tiny remainder. */
  fewestSeats: 10,
};
/** In a search from the current timetable, an exam moves only for a gain greater than this. */
export const MOVE_COST = 10;
/** A clash that is accepted is still worse than any preference, for each student who has it. */
export const ACCEPTED_CLASH_COST = 500;

const COUNTED_IN_STUDENTS: readonly RuleKind[] = [
  'candidates per period',
  'not back to back',
  'not same day',
  'not consecutive days',
  'not evening then morning',
  'exams in hours',
  'exams in days',
  'students unavailable',
  // A point of a rating weighs as much as one student.
  'wishes',
];

/** Infinity for a must. */
export function costOfBreak({ kind, strength }: Rule): number {
  if (strength === 'must') return Infinity;
  return COST_OF_A_STUDENT[strength] * (COUNTED_IN_STUDENTS.includes(kind) ? 1 : STUDENTS_AN_EXAM);
}
