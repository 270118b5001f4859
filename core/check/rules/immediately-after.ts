// Counts each two neighbours in the list where the second is not in the very next slot of the same day.
// A paper that nobody sits is passed over, but one that is not yet placed keeps its place in the list.
import { papersInRule } from '../../rules/in-force.ts';
import { candidatesByExam } from '../../timetable/candidates.ts';
import { codesOf, papersByCode } from '../papers.ts';
import { isStraightAfter } from '../slots.ts';
import { type Break, type RuleCheck, withPeriod } from './rule-check.ts';

export const immediatelyAfter: RuleCheck = (rule, season) => {
  const papers = papersInRule(season, rule)
    .filter((codes) => codes.some((code) => candidatesByExam(season).has(code)))
    .map(([code]) => papersByCode(season).get(code));
  return papers.slice(1).flatMap((second, index): Break[] => {
    const first = papers[index];
    if (!first || !second || isStraightAfter(first.slot, second.slot)) return [];
    const finding = `${withPeriod(second)} is not immediately after ${withPeriod(first)}`;
    return [{ describe: () => ({ exams: codesOf([first, second]), period: second.period.name, finding }) }];
  });
};
