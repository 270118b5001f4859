// Exams that cannot be placed even in an otherwise empty season.
import { FORBIDDEN } from '../../../solver/problem.ts';
import { groupBy } from '../../collections.ts';
import type { Frame } from '../../schedule/frame.ts';
import type { Cause } from '../cause.ts';
import { evidenceOf } from '../evidence.ts';
import type { Basis, Block } from '../model.ts';
import { bitsOf, firstBits } from '../sets.ts';
import { seatAlone } from './too-large.ts';

/** Gives a block for each paper. One with a cause is freed of what caused it, so that others can show. */
export function singleExamCauses(basis: Basis): { causes: Cause[]; singles: Block[] } {
  const { frame, problem, parties } = basis;
  const partiesOf = groupBy(parties, ({ exam }) => exam);
  const causes: Cause[] = [];
  const singles = problem.periodCosts.map((costs, paper): Block => {
    const allowed = [...costs.keys()].filter((slot) => costs[slot] !== FORBIDDEN);
    if (allowed.length === 0) causes.push(noPeriod(frame, paper));
    const block = {
      papers: [paper],
      slots: allowed.length > 0 ? bitsOf(allowed) : firstBits(costs.length),
      demands: (partiesOf.get(paper) ?? []).map(({ size, rooms, roomKind }) => ({
        size,
        rooms: bitsOf(rooms),
        roomKind,
      })),
    };
    const seated = seatAlone(basis, block);
    if (!('kind' in seated)) return seated;
    causes.push(seated);
    return { ...block, demands: [] };
  });
  return { causes, singles };
}

function noPeriod(frame: Frame, paper: number): Cause {
  const { minutes } = frame.papers[paper];
  const longestPeriod = Math.max(...frame.season.periods.map((period) => period.minutes));
  const papers = [paper];
  return minutes > longestPeriod
    ? { kind: 'too long', minutes, longestPeriod, ...evidenceOf(frame, { papers }) }
    : { kind: 'no allowed period', minutes, ...evidenceOf(frame, { papers, rules: ['only in periods'] }) };
}
