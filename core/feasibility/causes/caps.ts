// More exams, or candidates, than a limit on each period allows in all the periods open to them.
import { isMust } from '../../rules/rule.ts';
import { ruleSentence } from '../../rules/sentences.ts';
import { type CapTerm, capTerms } from '../../schedule/terms/caps.ts';
import type { Cause } from '../cause.ts';
import { confiningRules, evidenceOf } from '../evidence.ts';
import type { Model } from '../model.ts';
import { type Bits, isWithin, membersOf, poolsOf } from '../sets.ts';

export function capCauses(model: Model): Cause[] {
  return capTerms(model.frame).flatMap((cap) => (isMust(cap.rule) ? causesUnder(model, cap) : []));
}

function causesUnder({ frame, blocks }: Model, { rule, loads, most }: CapTerm): Cause[] {
  const loadOf = (papers: number[]): number =>
    papers.reduce((sum, paper) => sum + (loads.get(paper) ?? 0), 0);
  const cause = (papers: number[], slots: Bits, openPeriods: number): Cause => ({
    kind: 'over the limit',
    sentence: ruleSentence(rule),
    unit: rule.kind === 'exams per period' ? 'exam' : 'candidate',
    needed: loadOf(papers),
    allowed: rule.count! * openPeriods,
    openPeriods,
    ...evidenceOf(frame, { papers, slots, rules: confiningRules(frame, slots), also: [rule] }),
  });
  const causes: Cause[] = [];
  let left = blocks.filter(({ papers, slots }) => {
    if (loadOf(papers) === 0 || membersOf(slots).some((slot) => most[slot] === Infinity)) return false;
    const fits = loadOf(papers) <= rule.count!;
    if (!fits) causes.push(cause(papers, slots, 1));
    return fits;
  });
  for (const pool of poolsOf(left.map(({ slots }) => slots))) {
    const papers = left.flatMap((block) => (isWithin(block.slots, pool) ? block.papers : []));
    const openPeriods = membersOf(pool).length;
    if (loadOf(papers) <= rule.count! * openPeriods) continue;
    causes.push(cause(papers, pool, openPeriods));
    left = left.filter(({ slots }) => !isWithin(slots, pool));
  }
  return causes;
}
