// A rule as the screen words it.
import type { RuleText } from '../../core/rules/rule.ts';
import { ruleSentence } from '../../core/rules/sentences.ts';
import { counted } from '../format.ts';
import type { PeriodSets } from './period-sets.ts';

/** Says when the periods are, since their names may be mere numbers. */
export function spokenSentence(rule: RuleText, sets: PeriodSets): string {
  // This sentence counts the periods to choose its verb, so one phrase cannot stand for several.
  const isOneByOne = rule.kind === 'periods to themselves';
  return ruleSentence({
    ...rule,
    periods: isOneByOne ? sets.oneByOne(rule.periods) : sets.phrases(rule.periods),
  });
}

export function timesInWords(count: number): string {
  return count === 1 ? 'once' : counted(count, 'time');
}

/** The breaks of the wishes. */
export function pointsShort(count: number): string {
  return `${counted(count, 'point')} short`;
}
