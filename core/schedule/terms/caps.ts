// Limits on what starts in one period. Each exam or candidate too many is one break.
import type { Rule } from '../../rules/rule.ts';
import { type Frame, papersOf } from '../frame.ts';

export interface CapTerm {
  rule: Rule;
  /** What each paper in scope adds. */
  loads: Map<number, number>;
  /** For each slot; Infinity where the rule does not apply. */
  most: number[];
}

export function capTerms(frame: Frame): CapTerm[] {
  return [...frame.musts, ...frame.preferences]
    .filter(({ kind }) => kind === 'exams per period' || kind === 'candidates per period')
    .map((rule) => ({
      rule,
      loads: new Map(
        papersOf(frame, rule).map((paper) => [
          paper,
          rule.kind === 'exams per period' ? 1 : frame.papers[paper].candidates.length,
        ]),
      ),
      most: frame.slots.map(({ periods }) =>
        rule.periods.length === 0 || periods.some(({ name }) => rule.periods.includes(name))
          ? rule.count!
          : Infinity,
      ),
    }));
}
