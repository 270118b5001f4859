// Something wrong or costly in a layout. A move is judged by comparing the findings before and after it.
import { isMust, type Rule } from '../rules/rule.ts';
import { ACCEPTED_CLASH_COST, costOfBreak, SPLIT_COST } from '../schedule/costs.ts';

export interface Finding {
  kind: 'clash' | 'too long' | 'seats' | 'rule' | 'accepted clash' | 'split';
  rule?: Rule;
  /** Tells it from the other findings of its kind and rule, in any layout. */
  key: string | number;
  /** Breaks of the rule; otherwise students, or further rooms. */
  count: number;
  papers: readonly number[];
  /** Papers that are not at fault, but whose leaving would help. */
  rivals?: readonly number[];
  /** They share the count equally. */
  students: readonly string[];
  /** Where the rule's own sentence does not say it. Most findings are never shown, so it is put off. */
  words?: () => string;
}

export function breakOf(
  rule: Rule,
  key: Finding['key'],
  papers: readonly number[],
  count = 1,
  students: readonly string[] = [],
): Finding {
  return { kind: 'rule', rule, key, count, papers, students };
}

/** Infinity for a fault. */
export function unitCost({ kind, rule }: Finding): number {
  if (kind === 'accepted clash') return ACCEPTED_CLASH_COST;
  if (kind === 'split') return SPLIT_COST;
  return rule ? costOfBreak(rule) : Infinity;
}

export function isFault({ kind, rule }: Finding): boolean {
  return kind === 'rule' ? isMust(rule!) : kind !== 'accepted clash' && kind !== 'split';
}
