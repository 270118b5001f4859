// A few exams for which every arrangement has been tried: those of one rule about times, of one student
// under a must of spacing, or of a very small season. Five exams three days apart in twelve days, say.
import type { Effort } from '../../../solver/search/effort.ts';
import { isMust } from '../../rules/rule.ts';
import { pairTerms } from '../../schedule/terms/pairs.ts';
import { gapTerms } from '../../schedule/terms/spacing.ts';
import type { Cause } from '../cause.ts';
import { APART_RULES, BLOCK_RULES, evidenceOf } from '../evidence.ts';
import type { Links } from '../links.ts';
import { type Model, papersIn } from '../model.ts';
import { membersOf, unionOf } from '../sets.ts';
import { onlyNeeded } from './only-needed.ts';

const MOST_BLOCKS = 12;
const MOST_STEPS = 5000;

export function ruleSetCauses(model: Model, links: Links, remaining: Set<number>, effort: Effort): Cause[] {
  const { frame, problem, blocks, blockOf } = model;
  const gapKinds = gapTerms(frame).flatMap(({ rule }) => (isMust(rule) ? rule.kind : []));
  const sets = [
    ...pairTerms({ ...frame, preferences: [] }).map(({ pairs }) => pairs.flat()),
    ...(gapKinds.length > 0 ? problem.cohorts.map(({ exams }) => exams) : []),
    ...(links.pairs.length > 0 ? [[...frame.papers.keys()]] : []),
  ];
  return sets.flatMap((papers): Cause[] => {
    const chosen = [...new Set(papers.map((paper) => blockOf[paper]))].filter((block) =>
      remaining.has(block),
    );
    if (chosen.length < 3 || chosen.length > MOST_BLOCKS || effort.spent() >= 1) return [];
    if (mayFit(model, links, chosen)) return [];
    const core = onlyNeeded(chosen, (others) => !mayFit(model, links, others));
    for (const block of core) remaining.delete(block);
    const slots = unionOf(core.map((block) => blocks[block].slots));
    const rules = [...BLOCK_RULES, ...APART_RULES, 'same day' as const, ...gapKinds];
    const evidence = evidenceOf(frame, { papers: papersIn(model, core), slots, rules });
    return [
      { kind: 'no arrangement', openPeriods: membersOf(slots).length, countsSeats: false, ...evidence },
    ];
  });
}

/** False only if every arrangement was ruled out within the steps allowed. */
function mayFit({ blocks }: Model, links: Links, chosen: readonly number[]): boolean {
  let steps = 0;
  // `open` has the slots that are left to each of the last few blocks.
  const extend = ([own, ...open]: number[][]): boolean => {
    if (open.length === 0 || ++steps > MOST_STEPS) return true;
    const [block, ...others] = chosen.slice(-1 - open.length);
    const tests = others.map((other) => links.between(block, other));
    return own.some((slot) => {
      const left = open.map((slots, index) => slots.filter((other) => tests[index](slot, other)));
      return left.every(({ length }) => length > 0) && extend(left);
    });
  };
  return extend(chosen.map((block) => membersOf(blocks[block].slots)));
}
