// Two exams whose periods are so close that a student would still be writing one when the other starts.
import { FORBIDDEN, type Link } from '../../../solver/problem.ts';
import { groupBy } from '../../collections.ts';
import type { Cause } from '../cause.ts';
import { APART_RULES, BLOCK_RULES, evidenceOf, sharedAmong } from '../evidence.ts';
import { type Model, papersIn } from '../model.ts';
import { membersOf } from '../sets.ts';

/** Orders and cliques must have been taken out of `remaining`, so that only an overrun is left to blame. */
export function overrunCauses(model: Model, remaining: Set<number>): Cause[] {
  const { frame, problem, blocks, blockOf } = model;
  const slotsOf = blocks.map(({ slots }) => membersOf(slots));
  const endsOf = ({ first, second }: Link): number[] =>
    [blockOf[first], blockOf[second]].sort((a, b) => a - b);
  const causes: Cause[] = [];

  for (const links of groupBy(problem.links, (link) => endsOf(link).join()).values()) {
    const [a, b] = endsOf(links[0]);
    if (a === b || !remaining.has(a) || !remaining.has(b)) continue;
    const allows = (slotOfA: number, slotOfB: number): boolean =>
      links.every(({ first, costs }) => {
        const [row, column] = blockOf[first] === a ? [slotOfA, slotOfB] : [slotOfB, slotOfA];
        return row !== column && costs[row * frame.slots.length + column] !== FORBIDDEN;
      });
    if (slotsOf[a].some((slotOfA) => slotsOf[b].some((slotOfB) => allows(slotOfA, slotOfB)))) continue;

    const papers = papersIn(model, [a, b]);
    const students = sharedAmong(frame, papers).flatMap((pair) => pair.students);
    if (students.length === 0) continue;
    const slots = blocks[a].slots | blocks[b].slots;
    const rules = [...BLOCK_RULES, ...APART_RULES];
    causes.push({ kind: 'overrun', ...evidenceOf(frame, { papers, slots, students, rules }) });
    remaining.delete(a);
    remaining.delete(b);
  }
  return causes;
}
