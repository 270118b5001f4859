// Exams that cannot be placed even in an otherwise empty season.
import { FORBIDDEN } from '../../../solver/problem.ts';
import { groupBy } from '../../collections.ts';
import { isMust } from '../../rules/rule.ts';
import { ruleSentence } from '../../rules/sentences.ts';
import type { Frame } from '../../schedule/frame.ts';
import type { Cause } from '../cause.ts';
import { evidenceOf, ROOM_CHOICE_RULES } from '../evidence.ts';
import type { Basis, Block } from '../model.ts';
import { bitsOf, firstBits } from '../sets.ts';
import { onlyNeeded } from './only-needed.ts';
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
      demands: (partiesOf.get(paper) ?? []).map(
        ({ size, rooms, roomKind, splittable, candidates: [first] }) => ({
          size,
          rooms: bitsOf(rooms),
          roomKind,
          isWhole: !splittable,
          // The papers of an accepted clash may be sat in one room.
          alone: first.student.isAlone && !first.mayClashWith?.length ? first.student.id : null,
        }),
      ),
    };
    const seated = noRoom(frame, block) ?? seatAlone(basis, block);
    if (!('kind' in seated)) return seated;
    causes.push(seated);
    return { ...block, demands: [] };
  });
  return { causes: mergedByReason(causes), singles };
}

function noPeriod(frame: Frame, paper: number): Cause {
  const { exam, minutes, timing } = frame.papers[paper];
  const longestPeriod = Math.max(...frame.season.periods.map((period) => period.minutes));
  const papers = [paper];
  if (minutes > longestPeriod) {
    const isDefault = exam.minutes === null && minutes === frame.season.settings.defaultMinutes;
    return { kind: 'too long', minutes, longestPeriod, isDefault, ...evidenceOf(frame, { papers }) };
  }
  const periods = frame.season.periods.filter((period) => period.minutes >= minutes);
  const musts = timing.filter(({ rule }) => isMust(rule));
  const needed = onlyNeeded(musts, (others) =>
    periods.every((period) => others.some(({ breaksIn }) => breaksIn(period) > 0)),
  );
  const rules = needed.flatMap(({ rule, obstaclesIn }) => (obstaclesIn ? [] : rule));
  const orals = needed.find(({ obstaclesIn }) => obstaclesIn)?.obstaclesIn?.(periods);
  const away = needed.flatMap(({ studentsIn }) => periods.flatMap((period) => studentsIn?.(period) ?? []));
  return {
    kind: 'no allowed period',
    minutes,
    sentences: rules.map((rule) => ruleSentence(rule)),
    ...(orals && { orals }),
    ...evidenceOf(frame, { papers, students: away.map(({ student }) => student.id), also: rules }),
  };
}

/** Where the rooms' kinds alone leave some candidates nowhere to sit. */
function noRoom(frame: Frame, { papers, demands }: Block): Cause | undefined {
  const namesRooms = frame.papers[papers[0]].rules.some(({ kind }) => ROOM_CHOICE_RULES.includes(kind));
  const shutOut = demands.find(
    ({ rooms, roomKind, alone }) => rooms === 0n && (roomKind !== '' || (!namesRooms && alone === null)),
  );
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
    ['too large', 'no single room', 'too few rooms alone'].includes(cause.kind)
      ? cause
      : JSON.stringify({ ...cause, exams: [], students: [] });
  return [...groupBy(causes, reasonOf).values()].map((alike) => ({
    ...alike[0],
    exams: alike.flatMap(({ exams }) => exams),
    students: [...new Set(alike.flatMap(({ students }) => students))],
  }));
}
