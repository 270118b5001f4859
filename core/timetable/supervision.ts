// Accepted clashes: a named student sits overlapping papers one after the other.
import { groupBy } from '../collections.ts';
import { papersInRule, rulesInForce, rulesOfKind } from '../rules/in-force.ts';
import type { Season } from '../season/model.ts';
import type { PlacedExam, Sitting } from './placed-exams.ts';

/** Delays sittings that have just been made, before anything else has seen them. */
export function delayAcceptedClashes(season: Season, placed: readonly Pick<PlacedExam, 'sittings'>[]): void {
  const rules = rulesOfKind(rulesInForce(season), 'accepted clash');
  if (rules.length === 0) return;
  const named = new Set(rules.flatMap(({ students }) => students));
  const byStudent = groupBy(
    placed.flatMap(({ sittings }) => sittings.filter(({ student }) => named.has(student.id))),
    ({ student }) => student.id,
  );

  for (const rule of rules) {
    const codes = papersInRule(season, rule).flat();
    const rank = ({ exam }: Sitting): number => codes.indexOf(exam.code);
    for (const id of rule.students) {
      const own = (byStudent.get(id) ?? []).filter((sitting) => rank(sitting) >= 0);
      own.sort((a, b) => a.start - b.start || rank(a) - rank(b));
      for (let index = 1; index < own.length; index++) {
        const [before, sitting] = [own[index - 1], own[index]];
        if (sitting.start >= before.end) continue;
        const delay = before.end + (rule.minutes ?? 0) - sitting.start;
        sitting.start += delay;
        sitting.end += delay;
        before.isSupervised = sitting.isSupervised = true;
      }
    }
  }
}
