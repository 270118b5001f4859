// Exams that must start together, and cannot.
import { togetherGroups } from '../../../solver/together.ts';
import type { Cause } from '../cause.ts';
import { BLOCK_RULES, codesOf, evidenceOf, sharedAmong } from '../evidence.ts';
import type { Basis, Block } from '../model.ts';
import { firstBits } from '../sets.ts';
import { seatAlone } from './too-large.ts';

/** Merges each same-time group into one block. A group with a cause stays as single exams. */
export function sameTimeCauses(basis: Basis, singles: Block[]): { causes: Cause[]; blocks: Block[] } {
  const causes: Cause[] = [];
  const blocks = togetherGroups(basis.problem).flatMap((papers) => {
    const members = papers.map((paper) => singles[paper]);
    if (members.length === 1) return members;
    const merged = merge(basis, members);
    const found = [...withSharedStudents(basis, papers), ...keptApart(basis, papers)];
    causes.push(...found, ...('kind' in merged ? [merged] : []));
    return found.length > 0 || 'kind' in merged ? members : [merged];
  });
  return { causes, blocks };
}

function merge(basis: Basis, members: Block[]): Block | Cause {
  const { frame } = basis;
  const papers = members.flatMap((member) => member.papers);
  const slots = members.reduce((common, member) => common & member.slots, firstBits(frame.slots.length));
  if (slots === 0n)
    return { kind: 'together with no period', ...evidenceOf(frame, { papers, rules: BLOCK_RULES }) };
  return seatAlone(basis, { papers, slots, demands: members.flatMap(({ demands }) => demands) });
}

function withSharedStudents({ frame }: Basis, papers: number[]): Cause[] {
  const pairs = sharedAmong(frame, papers);
  if (pairs.length === 0) return [];
  const students = pairs.flatMap((pair) => pair.students);
  const evidence = evidenceOf(frame, { papers, students, rules: ['same time'] });
  return [{ kind: 'together with shared students', pairs, ...evidence }];
}

function keptApart({ frame, separations }: Basis, papers: number[]): Cause[] {
  const byRule = new Map<number, Cause>();
  for (const { papers: apart, rule } of separations) {
    const inside = apart.filter((paper) => papers.includes(paper));
    if (inside.length < 2 || byRule.has(rule.id)) continue;
    const [first, second] = codesOf(frame, inside);
    const evidence = evidenceOf(frame, { papers, rules: ['same time', rule.kind] });
    byRule.set(rule.id, { kind: 'together and apart', pair: [first, second], rule: rule.kind, ...evidence });
  }
  return [...byRule.values()];
}
