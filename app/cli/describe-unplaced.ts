import type { Cause } from '../../core/feasibility/cause.ts';
import { explain } from '../../core/feasibility/explain.ts';
import { explainNotFound, limitOfProof, type Unplaced } from '../../core/feasibility/unplaced.ts';
import { MOST_NAMED } from '../../core/feasibility/wording.ts';
import { counted } from '../../core/season/wording.ts';

/** What is proved impossible, and then what was only not found in time. */
export function describeUnplaced(unplaced: readonly Unplaced[], causes: readonly Cause[]): string {
  const proved = causes.flatMap((cause, index) => {
    const { message, cure } = explain(cause);
    const leftOut = unplaced.filter((each) => each.outcome === 'proved impossible' && each.cause === index);
    const limit = limitOfProof(cause, leftOut.length);
    return [
      `  ${index + 1}. ${message}`,
      ...(cause.exams.length > MOST_NAMED ? [`     Exams: ${cause.exams.join(', ')}`] : []),
      `     Cure: ${cure}`,
      ...(leftOut.length > 0 ? [`     Left out: ${leftOut.map(({ exam }) => exam).join(', ')}`] : []),
      ...(limit ? [`     ${limit}`] : []),
    ];
  });
  const notFound = unplaced.flatMap((each) =>
    each.outcome === 'not found in time' ? [`  ${each.exam}: ${explainNotFound(each)}`] : [],
  );
  return [
    `${counted(unplaced.length, 'exam')} could not be placed.`,
    ...(proved.length > 0
      ? ['', `A complete timetable is proved impossible, for ${counted(causes.length, 'reason')}:`, ...proved]
      : []),
    ...(notFound.length > 0 ? ['', 'Not found in time, and not proved impossible:', ...notFound] : []),
  ].join('\n');
}
