// Counts each paper, or each candidate, too many among those that start together.
import { groupBy } from '../../collections.ts';
import { counted } from '../../season/wording.ts';
import { codesOf, papersUnder, type PlacedPaper } from '../papers.ts';
import type { Break, RuleCheck } from './rule-check.ts';

function cap(noun: string, sizeOf: (paper: PlacedPaper) => number): RuleCheck {
  return (rule, season) =>
    [...groupBy(papersUnder(season, rule), ({ slot }) => slot)]
      .sort(([a], [b]) => a.index - b.index)
      .flatMap(([slot, papers]): Break[] => {
        const period =
          rule.periods.length === 0
            ? papers[0].period
            : slot.periods.find(({ name }) => rule.periods.includes(name));
        const size = papers.reduce((sum, paper) => sum + sizeOf(paper), 0);
        const times = size - rule.count!;
        if (!period || times <= 0) return [];
        const finding = `${counted(size, noun)} start in ${period.name}, which is ${times.toLocaleString('en')} too many`;
        return [{ times, describe: () => ({ exams: codesOf(papers), period: period.name, finding }) }];
      });
}

export const examsPerPeriod = cap('exam', () => 1);
export const candidatesPerPeriod = cap('candidate', ({ candidates }) => candidates);
