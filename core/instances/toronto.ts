// The Toronto format of Carter, Laporte and Lee: each line of a .stu file lists one student's exams.
import { plainProblem } from '../../solver/problem.ts';
import { InputError } from '../errors.ts';
import { fieldsOf, type Instance, linesOf, MOST_EXAMS, wholeNumber, writePeriods } from './instance.ts';

/** What a student pays for two exams this many periods apart. */
const PROXIMITY_COSTS = [0, 16, 8, 4, 2, 1];

export function torontoInstance(text: string, periodCount: number): Instance {
  const students = linesOf(text).map((line) =>
    fieldsOf(line).map((field) => wholeNumber(field, line, 1, MOST_EXAMS) - 1),
  );
  if (students.length === 0) throw new InputError('it lists no students.');
  const examCount = students.flat().reduce((a, b) => Math.max(a, b)) + 1;
  const problem = plainProblem(examCount, periodCount, students);
  problem.pairCosts = problem.pairCosts.map((row, a) =>
    row.map((_, b) => PROXIMITY_COSTS[Math.abs(a - b)] ?? 0),
  );
  return { problem, write: writePeriods, score: (cost) => cost / students.length };
}
