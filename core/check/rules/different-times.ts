// No two of the exams start together.
import { groupBy } from '../../collections.ts';
import { listed } from '../../season/wording.ts';
import { ruleFault } from '../fault.ts';
import { codesOf, type RuleCheck } from './rule-check.ts';

export const differentTimes: RuleCheck = (rule, exams) =>
  [...groupBy(exams, ({ start }) => start).values()]
    .filter((together) => together.length > 1)
    .map((together) => {
      const [codes, period] = [codesOf(together), together[0].period.name];
      return ruleFault(rule, { exams: codes, period }, `${listed(codes)} start together in ${period}`);
    });
