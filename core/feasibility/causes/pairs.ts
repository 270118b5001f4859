// Two exams for which every two of their periods break a rule, or leave a student still writing.
import { isMust, type Rule } from '../../rules/rule.ts';
import { ruleSentence } from '../../rules/sentences.ts';
import { pairTerms } from '../../schedule/terms/pairs.ts';
import { gapTerms } from '../../schedule/terms/spacing.ts';
import type { Cause } from '../cause.ts';
import { APART_RULES, BLOCK_RULES, evidenceOf, sharedAmong } from '../evidence.ts';
import type { Links } from '../links.ts';
import { type Model, papersIn } from '../model.ts';
import { membersOf } from '../sets.ts';

/** Orders and cliques must have been taken out of `remaining`, because they explain theirs better. */
export function pairCauses(model: Model, links: Links, remaining: Set<number>): Cause[] {
  const slotsOf = model.blocks.map(({ slots }) => membersOf(slots));
  const causes: Cause[] = [];
  for (const [a, b] of links.pairs) {
    if (!remaining.has(a) || !remaining.has(b)) continue;
    const allows = links.between(a, b);
    if (slotsOf[a].some((slotOfA) => slotsOf[b].some((slotOfB) => allows(slotOfA, slotOfB)))) continue;

    causes.push(slotsOf[a][0] <= slotsOf[b][0] ? pairCause(model, a, b) : pairCause(model, b, a));
    remaining.delete(a);
    remaining.delete(b);
  }
  return causes;
}

function pairCause(model: Model, earlier: number, later: number): Cause {
  const { frame, blocks } = model;
  const papers = papersIn(model, [earlier, later]);
  const pairs = sharedAmong(frame, papers);
  const rules = rulesBetween(model, earlier, later);
  const evidence = evidenceOf(frame, {
    papers,
    slots: blocks[earlier].slots | blocks[later].slots,
    students: pairs.flatMap(({ students }) => students),
    rules: [...BLOCK_RULES, ...APART_RULES],
    also: rules,
  });
  return rules.length === 0
    ? { kind: 'overrun', pairs, ...evidence }
    : { kind: 'no two periods', sentences: rules.map((rule) => ruleSentence(rule)), ...evidence };
}

/** The musts that forbid the two blocks some two different periods among their own. */
function rulesBetween({ frame, blocks, blockOf }: Model, a: number, b: number): Rule[] {
  const forbids = (first: number, second: number, allows: (x: number, y: number) => boolean): boolean =>
    [blockOf[first], blockOf[second]].sort().join() === [a, b].sort().join() &&
    membersOf(blocks[blockOf[first]].slots).some((x) =>
      membersOf(blocks[blockOf[second]].slots).some((y) => x !== y && !allows(x, y)),
    );
  const sitters = (paper: number): string[] =>
    frame.papers[paper].candidates.map(({ student }) => student.id);

  const ofPairs = pairTerms(frame).filter(
    ({ rule, pairs, allows }) =>
      isMust(rule) && pairs.some(([first, second]) => forbids(first, second, allows)),
  );
  const ofGaps = gapTerms(frame).filter(
    ({ rule, students, papers, isTooClose }) =>
      isMust(rule) &&
      blocks[a].papers.some((first) =>
        blocks[b].papers.some(
          (second) =>
            (!papers || papers.has(first) || papers.has(second)) &&
            forbids(first, second, (x, y) => !isTooClose(x, y)) &&
            sitters(first).some(
              (id) => (students?.has(id) ?? true) && frame.papersByStudent.get(id)!.includes(second),
            ),
        ),
      ),
  );
  return [...ofPairs, ...ofGaps].map(({ rule }) => rule);
}
