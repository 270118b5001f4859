// The exams start together.
import { listed } from '../../season/wording.ts';
import { distinct, ruleFault } from '../fault.ts';
import { codesOf, type RuleCheck } from './rule-check.ts';

export const sameTime: RuleCheck = (rule, exams) => {
  if (exams.every(({ start }) => start === exams[0].start)) return [];
  const periods = distinct(exams.map(({ period }) => period.name));
  return [
    ruleFault(
      rule,
      { exams: codesOf(exams) },
      `${listed(codesOf(exams))} are spread over ${listed(periods)}`,
    ),
  ];
};
