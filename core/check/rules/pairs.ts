// Counts each two of the rule's papers whose times are wrong. Every pair is looked at, not only neighbours,
// so an order holds across a paper that is not placed.
import type { Rule } from '../../rules/rule.ts';
import { counted } from '../../season/wording.ts';
import { codesOf, papersUnder, type PlacedPaper } from '../papers.ts';
import type { Slot } from '../slots.ts';
import { type Break, type RuleCheck, withPeriod } from './rule-check.ts';

function eachPair(
  isWrong: (first: Slot, second: Slot, rule: Rule) => boolean,
  say: (first: PlacedPaper, second: PlacedPaper) => string,
): RuleCheck {
  return (rule, season) =>
    papersUnder(season, rule).flatMap((first, index, papers) =>
      papers
        .slice(index + 1)
        .filter((second) => isWrong(first.slot, second.slot, rule))
        .map((second): Break => ({
          describe: () => ({
            exams: codesOf([first, second]),
            period: second.period.name,
            finding: say(first, second),
          }),
        })),
    );
}

const both = (a: PlacedPaper, b: PlacedPaper): string => `${withPeriod(a)} and ${withPeriod(b)}`;
const daysBetween = (a: Slot, b: Slot): number => Math.abs(a.day - b.day);

export const sameTime = eachPair(
  (a, b) => a.start !== b.start,
  (a, b) => `${both(a, b)} do not start together`,
);

export const differentTimes = eachPair(
  (a, b) => a.start === b.start,
  (a, b) => `${a.name} and ${b.name} start together in ${a.period.name}`,
);

export const inOrder = eachPair(
  (a, b) => b.start <= a.start,
  (a, b) => `${b.name} does not start after ${a.name}`,
);

export const sameDay = eachPair(
  (a, b) => a.day !== b.day,
  (a, b) => `${both(a, b)} are on different days`,
);

export const daysApart = eachPair(
  (a, b, { days }) => daysBetween(a, b) < days!,
  (a, b) => {
    const days = daysBetween(a.slot, b.slot);
    return `${both(a, b)} are ${days === 0 ? 'on the same day' : `${counted(days, 'day')} apart`}`;
  },
);
