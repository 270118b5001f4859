// Why a search left each exam out: a proved cause, or else only that no place was found in time.
import { FORBIDDEN, type Solution, UNPLACED } from '../../solver/problem.ts';
import { togetherGroups } from '../../solver/together.ts';
import type { CompiledSeason } from '../schedule/compile.ts';
import { counted } from '../season/wording.ts';
import { type Cause, rulesOutEach } from './cause.ts';
import { codesOf } from './evidence.ts';

export type Unplaced =
  /** What is impossible is to place all the exams of `cause`, a place in the list of causes. */
  | { exam: string; outcome: 'proved impossible'; cause: number }
  /** Of its `openPeriods`, its students have another exam in `clashing`. */
  | { exam: string; outcome: 'not found in time'; openPeriods: number; clashing: number };

/** For each exam, the first cause that names it. */
export function causesByExam(causes: readonly Cause[]): Map<string, number> {
  return new Map(causes.flatMap(({ exams }, cause) => exams.map((exam) => [exam, cause] as const)).reverse());
}

export function unplacedOf(
  compiled: CompiledSeason,
  { periods }: Solution,
  causes: readonly Cause[],
): Unplaced[] {
  const { frame, problem } = compiled;
  const causeOf = causesByExam(causes);
  const busy = periods.map(() => new Set<number>());
  for (const { exams } of problem.cohorts)
    for (const paper of exams)
      if (periods[paper] === UNPLACED) for (const other of exams) busy[paper].add(periods[other]);

  return togetherGroups(problem).flatMap((group) => {
    const leftOut = group.filter((paper) => periods[paper] === UNPLACED);
    const codes = codesOf(frame, leftOut);
    // A same-time group may be left out whole for the sake of one of its exams.
    const groupCause = codes.map((code) => causeOf.get(code)).find((cause) => cause !== undefined);
    return leftOut.flatMap((paper, index) => {
      const cause = causeOf.get(codes[index]) ?? groupCause;
      const costs = problem.periodCosts[paper];
      const open = [...costs.keys()].filter((slot) => costs[slot] !== FORBIDDEN);
      const clashing = open.filter((slot) => busy[paper].has(slot)).length;
      return frame.papers[paper].codes.map((exam): Unplaced =>
        cause === undefined
          ? { exam, outcome: 'not found in time', openPeriods: open.length, clashing }
          : { exam, outcome: 'proved impossible', cause },
      );
    });
  });
}

/** Claims no more for one exam than its cause proves. */
export function verdictOn(exam: string, cause: Cause): string {
  if (!cause.exams.includes(exam)) return 'Left out with its same-time group.';
  return rulesOutEach(cause) ? 'Proved impossible.' : 'Not all of these can be placed.';
}

/** Empty unless more exams were left out for a cause than it is proved to force out. */
export function limitOfProof(cause: Cause, leftOutCount: number): string {
  const forced = rulesOutEach(cause) ? cause.exams.length : cause.kind === 'clique' ? cause.shortBy : 1;
  if (leftOutCount <= forced) return '';
  return `${counted(leftOutCount, 'exam')} were left out for this reason. At least ${forced} must be, and a longer search may place some of the others.`;
}

export function explainNotFound({
  openPeriods,
  clashing,
}: {
  openPeriods: number;
  clashing: number;
}): string {
  const obstacles = [
    ...(clashing > 0 ? [`its students have another exam in ${clashing}`] : []),
    ...(clashing < openPeriods ? [`seats or rules stand in the way in ${openPeriods - clashing}`] : []),
  ];
  return `Of the ${counted(openPeriods, 'period')} that it may use, ${obstacles.join(', and ')}. A longer search may place it.`;
}
