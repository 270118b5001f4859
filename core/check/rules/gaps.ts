// Counts each student in scope and each two of their papers that are too close, where either paper is in
// scope. Two papers that start together are a clash, and are not counted here.
import { studentsInRule } from '../../rules/in-force.ts';
import type { Rule } from '../../rules/rule.ts';
import { MINUTES_A_DAY } from '../../season/time.ts';
import { codesOf, papersUnder } from '../papers.ts';
import { isStraightAfter, type Slot } from '../slots.ts';
import { type Break, type StudentCheck, withPeriod } from './rule-check.ts';

/** `isTooClose` is asked only of slots on one day or on consecutive days. */
function eachGap(how: string, isTooClose: (earlier: Slot, later: Slot, rule: Rule) => boolean): StudentCheck {
  return (rule, season) => {
    const [students, inScope] = [studentsInRule(season, rule), new Set(papersUnder(season, rule))];
    return (batch) => {
      const breaks: Break[] = [];
      for (const { id, papers } of batch) {
        if (students && !students.has(id)) continue;
        for (let index = 0; index < papers.length; index++) {
          const first = papers[index];
          for (let later = index + 1; later < papers.length; later++) {
            const second = papers[later];
            if (second.slot.day > first.slot.day + 1) break;
            if (first.slot === second.slot || !isTooClose(first.slot, second.slot, rule)) continue;
            if (!inScope.has(first) && !inScope.has(second)) continue;
            breaks.push({
              describe: () => ({
                exams: codesOf([first, second]),
                students: [id],
                period: second.period.name,
                finding: `${id} would sit ${withPeriod(first)} and ${withPeriod(second)} ${how}`,
              }),
            });
          }
        }
      }
      return breaks;
    };
  };
}

const isFrom = (hour: number, { start, day }: Slot): boolean => start >= day * MINUTES_A_DAY + hour * 60;

export const notBackToBack = eachGap('back to back', isStraightAfter);
export const notSameDay = eachGap('on one day', (a, b) => a.day === b.day);
export const notConsecutiveDays = eachGap('on consecutive days', (a, b) => a.day !== b.day);
export const notEveningThenMorning = eachGap(
  'in an evening and the next morning',
  (a, b, { hours }) => a.day !== b.day && isFrom(hours!, a) && !isFrom(12, b),
);
