// Exams that cannot be placed even in an otherwise empty season.
import { FORBIDDEN } from '../../../solver/problem.ts';
import { groupBy } from '../../collections.ts';
import { rulesOfKind } from '../../rules/in-force.ts';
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
    const seated = noRoom(frame, block) ?? seatAlone(basis, block);
    if (!('kind' in seated)) return seated;
    causes.push(seated);
    return { ...block, demands: [] };
  });
  return { causes: mergedByReason(causes), singles };
}

function noPeriod(frame: Frame, paper: number): Cause {
  const { exam, minutes } = frame.papers[paper];
  const longestPeriod = Math.max(...frame.season.periods.map((period) => period.minutes));
  const papers = [paper];
  return minutes > longestPeriod
    ? {
        kind: 'too long',
        minutes,
        longestPeriod,
        isDefault: exam.minutes === null,
        ...evidenceOf(frame, { papers }),
      }
    : { kind: 'no allowed period', minutes, ...evidenceOf(frame, { papers, rules: ['only in periods'] }) };
}

/** Where the rooms' kinds alone leave some candidates nowhere to sit. */
function noRoom(frame: Frame, { papers, demands }: Block): Cause | undefined {
  const namesRooms = rulesOfKind(frame.papers[papers[0]].rules, 'only in rooms').length > 0;
  const shutOut = demands.find(({ rooms, roomKind }) => rooms === 0n && (roomKind !== '' || !namesRooms));
  if (!shutOut) return undefined;
  const { roomKind } = shutOut;
  const needing = frame.papers[papers[0]].candidates.filter(({ student }) => student.roomKind === roomKind);
  const concerned =
    roomKind === ''
      ? { rooms: firstBits(frame.rooms.length) }
      : { students: needing.map(({ student }) => student.id) };
  return { kind: 'no room', roomKind, ...evidenceOf(frame, { papers, ...concerned }) };
}

/** One setting can rule out hundreds of exams, and has one cure. A shortage of seats is each exam's own. */
function mergedByReason(causes: readonly Cause[]): Cause[] {
  const reasonOf = (cause: Cause): unknown =>
    cause.kind === 'too large' ? cause : JSON.stringify({ ...cause, exams: [], students: [] });
  return [...groupBy(causes, reasonOf).values()].map((alike) => ({
    ...alike[0],
    exams: alike.flatMap(({ exams }) => exams),
    students: [...new Set(alike.flatMap(({ students }) => students))],
  }));
}
