// What the public benchmark formats have in common.
import type { Problem, Solution } from '../../solver/problem.ts';
import { InputError } from '../errors.ts';

export interface Instance {
  problem: Problem;
  /** The solution in the format's own notation. */
  write(solution: Pick<Solution, 'periods' | 'bookings'>): string;
  /** The cost as the format's literature states it. */
  score(cost: number): number;
}

export interface Line {
  number: number;
  text: string;
}

/** The lines that are not blank. */
export function linesOf(text: string): Line[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => line.text !== '');
}

export function fieldsOf(line: Line): string[] {
  return line.text.split(/[\s,]+/).filter(Boolean);
}

export function wholeNumber(field: string | undefined, line: Line, least = 0, most = 2 ** 31 - 1): number {
  const value = /^\d+$/.test(field ?? '') ? Number(field) : NaN;
  if (value >= least && value <= most) return value;
  const found = field === undefined ? 'nothing' : `"${field.slice(0, 40)}"`;
  throw new InputError(
    `line ${line.number}: a whole number from ${least} to ${most} is needed, and ${found} was found.`,
  );
}

/** Far more than any published exam instance has; a larger number is a slip, and would exhaust memory. */
export const MOST_EXAMS = 20_000;

/** Lines of `exam period`, with exams counted from 1 and periods from 0. */
export function writePeriods({ periods }: Pick<Solution, 'periods'>): string {
  return periods.map((period, exam) => (period < 0 ? '' : `${exam + 1} ${period}\n`)).join('');
}
