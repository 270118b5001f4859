import type { Rule } from '../../rules/rule.ts';
import type { Season } from '../../season/model.ts';
import type { PlacedExam } from '../../timetable/placed-exams.ts';
import type { Fault } from '../fault.ts';

/** `exams` are those of the rule that have candidates and a period, in the rule's order. */
export type RuleCheck = (rule: Rule, exams: readonly PlacedExam[], season: Season) => Fault[];

export const codesOf = (exams: readonly PlacedExam[]): string[] => exams.map(({ exam }) => exam.code);
