// Exams that each need a period to themselves, and outnumber the periods open to them.
import { largestClique } from '../../../solver/colouring/clique.ts';
import { subgraph } from '../../../solver/colouring/graphs.ts';
import type { Effort } from '../../../solver/search/effort.ts';
import { groupBy } from '../../collections.ts';
import type { Cause, SharedStudents } from '../cause.ts';
import { APART_RULES, confiningRules, evidenceOf, sharedAmong } from '../evidence.ts';
import { type Model, papersIn } from '../model.ts';
import { firstBits, isWithin, membersOf, poolsOf, unionOf } from '../sets.ts';

/** Each clique that is found is taken out of `remaining`, so no two causes share an exam. */
export function cliqueCauses(model: Model, remaining: Set<number>, effort: Effort): Cause[] {
  const { blocks, graph } = model;
  const causes: Cause[] = [];
  const pools = poolsOf(blocks.map(({ slots }) => slots));
  for (const pool of pools) {
    const openPeriods = membersOf(pool).length;
    // The widest pool is looked at however late it is, because too few periods is the commonest cause.
    for (let first = pool === pools.at(-1); first || effort.spent() < 1; first = false) {
      const confined = [...remaining].filter((block) => isWithin(blocks[block].slots, pool));
      if (confined.length <= openPeriods) break;
      const clique = largestClique(subgraph(graph, confined), effort).vertices.map(
        (place) => confined[place],
      );
      if (clique.length <= openPeriods) break;
      for (const block of clique) remaining.delete(block);
      causes.push(cliqueCause(model, clique));
    }
  }
  return causes;
}

/** The blocks must all be joined, and outnumber their slots. */
export function cliqueCause(model: Model, clique: number[]): Cause {
  const { frame, blocks, blockOf } = model;
  const slots = unionOf(clique.map((block) => blocks[block].slots));
  const openPeriods = membersOf(slots).length;
  const shown = clique
    .toSorted((a, b) => blocks[a].papers.length - blocks[b].papers.length)
    .slice(0, openPeriods + 1);
  const papers = papersIn(model, shown);

  const blocksOf = ({ exams }: SharedStudents): number[] =>
    exams.map((code) => blockOf[frame.paperIndex.get(code)!]);
  const isRuledApart = (pair: SharedStudents): boolean =>
    model.separations.some((apart) =>
      blocksOf(pair).every((block) => apart.papers.some((paper) => blockOf[paper] === block)),
    );
  const sharing = groupBy(sharedAmong(frame, papers), (pair) => blocksOf(pair).join());
  const byRule = sharing.size < (shown.length * (shown.length - 1)) / 2;
  const lightest = [...sharing.values()]
    .flatMap((pairs) => (pairs.length === 1 ? pairs : []))
    .sort((a, b) => a.students.length - b.students.length)
    .find((pair) => !isRuledApart(pair));
  return {
    kind: 'clique',
    openPeriods,
    shortBy: clique.length - openPeriods,
    confined: slots !== firstBits(frame.slots.length),
    byRule,
    lightest,
    ...evidenceOf(frame, {
      papers,
      slots,
      rules: [
        ...confiningRules(frame, slots),
        ...(byRule ? [...APART_RULES, 'room to themselves' as const] : []),
      ],
    }),
  };
}
