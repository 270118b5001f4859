import type { Problem } from './problem.ts';

/** Divides the exams into groups that must start together. Most groups hold one exam. */
export function togetherGroups({ examCount, together }: Pick<Problem, 'examCount' | 'together'>): number[][] {
  const groupOf = Array.from({ length: examCount }, (_, exam) => [exam]);
  for (const exams of together) {
    const joined = [...new Set(exams.flatMap((exam) => groupOf[exam]))].sort((a, b) => a - b);
    for (const exam of joined) groupOf[exam] = joined;
  }
  return [...new Set(groupOf)];
}
