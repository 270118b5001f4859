import type { Season } from '../../core/season/model.ts';
import { publicationOf } from '../../core/versions/publication.ts';

/** The report of a change, which warns if it is the first to depart from what has been published. */
export function withCaution(report: string, before?: Season, after?: Season): string {
  if (!before || !after) return report;
  const { number, isDraft } = publicationOf(before);
  if (isDraft || !publicationOf(after).isDraft) return report;
  return `${report.replace(/(?<!\.["”]?)$/, '.')} This changes what version ${number} told people.`;
}
