// The exams start only in the listed periods.
import { ruleFault } from '../fault.ts';
import type { RuleCheck } from './rule-check.ts';

export const onlyInPeriods: RuleCheck = (rule, exams) =>
  exams
    .filter(({ period }) => !rule.periods.includes(period.name))
    .map(({ exam, period }) =>
      ruleFault(rule, { exams: [exam.code], period: period.name }, `${exam.code} is in ${period.name}`),
    );
