import type { Enrolment, Season } from '../core/season/model.ts';
import { enrolmentKey } from '../core/season/rows.ts';
import { Random } from '../solver/random.ts';

export const LATE_ENROLMENTS = 60;

/** Random students in random exams that they do not sit yet. */
export function lateEnrolments(season: Season, seed: number): Enrolment[] {
  const random = new Random(seed);
  const one = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  const enrolled = new Set(season.enrolments.map(enrolmentKey));
  const rows: Enrolment[] = [];
  // A student in two exams that must start together would make the season impossible.
  const tied = new Set(season.rules.flatMap(({ kind, exams }) => (kind === 'same time' ? exams : [])));
  while (rows.length < LATE_ENROLMENTS) {
    const row = { student: one(season.students).id, exam: one(season.exams).code };
    if (!tied.has(row.exam) && enrolled.size < enrolled.add(enrolmentKey(row)).size) rows.push(row);
  }
  return rows;
}
