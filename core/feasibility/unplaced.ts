// Why a search left each exam out: a proved cause, or else only that no place was found in time.
import { FORBIDDEN, type Solution, UNPLACED } from '../../solver/problem.ts';
import { togetherGroups } from '../../solver/together.ts';
import type { CompiledSeason } from '../schedule/compile.ts';
import { counted } from '../season/wording.ts';
import type { Cause } from './cause.ts';
import { codesOf } from './evidence.ts';

export type Unplaced =
  /** `cause` is a place in the list of causes. */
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
    return leftOut.map((paper, index): Unplaced => {
      const exam = codes[index];
      const cause = causeOf.get(exam) ?? groupCause;
      if (cause !== undefined) return { exam, outcome: 'proved impossible', cause };
      const costs = problem.periodCosts[paper];
      const open = [...costs.keys()].filter((slot) => costs[slot] !== FORBIDDEN);
      const clashing = open.filter((slot) => busy[paper].has(slot)).length;
      return { exam, outcome: 'not found in time', openPeriods: open.length, clashing };
    });
  });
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
