// Each exam starts later than the one before it. The order holds across an exam that is not placed.
import { ruleFault } from '../fault.ts';
import { codesOf, type RuleCheck } from './rule-check.ts';

export const inOrder: RuleCheck = (rule, exams) =>
  exams.slice(1).flatMap((later, index) => {
    const earlier = exams[index];
    if (earlier.start < later.start) return [];
    const concerned = { exams: codesOf([earlier, later]), period: later.period.name };
    return [ruleFault(rule, concerned, `${later.exam.code} does not start after ${earlier.exam.code}`)];
  });
