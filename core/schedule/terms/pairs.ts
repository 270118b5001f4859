// Rules about the times of two papers. Each pair that is wrong is one break.
import type { Rule, RuleKind } from '../../rules/rule.ts';
import { type Frame, papersOf, type Slot } from '../frame.ts';

export interface PairTerm {
  rule: Rule;
  /** First and second papers. */
  pairs: [number, number][];
  /** Of the first paper's slot and the second's. */
  allows(first: number, second: number): boolean;
}

type Relation = (first: number, second: number, slots: readonly Slot[], rule: Rule) => boolean;

const RELATIONS: Partial<Record<RuleKind, Relation>> = {
  'same time': (a, b) => a === b,
  'different times': (a, b) => a !== b,
  'in order': (a, b) => a < b,
  'immediately after': (a, b, slots) => b === a + 1 && slots[a].day === slots[b].day,
  'same day': (a, b, slots) => slots[a].day === slots[b].day,
  'days apart': (a, b, slots, { days }) => Math.abs(slots[a].day - slots[b].day) >= days!,
};

export function pairTerms(frame: Frame): PairTerm[] {
  return [...frame.musts, ...frame.preferences].flatMap((rule): PairTerm[] => {
    const relation = RELATIONS[rule.kind];
    if (!relation) return [];
    const papers = papersOf(frame, rule);
    // Every pair counts, not only neighbours, so that an order holds across an exam that has no period.
    const reach = rule.kind === 'immediately after' ? 1 : papers.length;
    const pairs = papers.flatMap((first, index) =>
      papers.slice(index + 1, index + 1 + reach).map((second): [number, number] => [first, second]),
    );
    return [{ rule, pairs, allows: (first, second) => relation(first, second, frame.slots, rule) }];
  });
}
