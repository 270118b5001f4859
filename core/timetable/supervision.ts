// Accepted clashes: a named student sits overlapping papers one after the other.
import { groupBy } from '../collections.ts';
import { codesOfPaper, papersInRule, rulesInForce, rulesOfKind } from '../rules/in-force.ts';
import type { Season } from '../season/model.ts';
import { perSeason } from './per-season.ts';
import type { PlacedExam } from './placed-exams.ts';

/** The accepted clashes of one student, over all the rules that name them. A paper is known by its first code. */
export interface Acceptance {
  /** Of papers that start together, the one that is earlier here is sat first. */
  order: string[];
  /** The supervised break between two papers, or undefined if their clash is not accepted. */
  pauseBetween(a: string, b: string): number | undefined;
}

/** By student ID. */
export const acceptances = perSeason((season): ReadonlyMap<string, Acceptance> => {
  const named = rulesOfKind(rulesInForce(season), 'accepted clash').flatMap((rule) => {
    const papers = papersInRule(season, rule).map(([code]) => code);
    return rule.students.map((id) => ({ id, papers, pause: rule.minutes ?? 0 }));
  });
  return new Map(
    [...groupBy(named, ({ id }) => id)].map(([id, own]) => [
      id,
      {
        order: mergedOrder(own.map(({ papers }) => papers)),
        pauseBetween: (a, b) => own.find(({ papers }) => papers.includes(a) && papers.includes(b))?.pause,
      },
    ]),
  );
});

/** Keeps the order of every list, as far as they agree. */
function mergedOrder(lists: readonly string[][]): string[] {
  const order: string[] = [];
  for (let rest = lists; rest.length > 0;) {
    const heads = rest.map(([head]) => head);
    const next = heads.find((head) => rest.every((list) => list.indexOf(head) < 1)) ?? heads[0];
    order.push(next);
    rest = rest.map((list) => list.filter((code) => code !== next)).filter(({ length }) => length > 0);
  }
  return order;
}

/** Delays sittings that have just been made, before anything else has seen them. */
export function delayAcceptedClashes(season: Season, placed: readonly Pick<PlacedExam, 'sittings'>[]): void {
  const accepted = acceptances(season);
  if (accepted.size === 0) return;
  const byStudent = groupBy(
    placed.flatMap(({ sittings }) => sittings.filter(({ student }) => accepted.has(student.id))),
    ({ student }) => student.id,
  );

  for (const [id, sittings] of byStudent) {
    const { order, pauseBetween } = accepted.get(id)!;
    const own = sittings
      .map((sitting) => ({ sitting, paper: codesOfPaper(season, sitting.exam.code)[0] }))
      .sort((a, b) => a.sitting.start - b.sitting.start || order.indexOf(a.paper) - order.indexOf(b.paper));
    own.forEach(({ sitting, paper }, index) => {
      for (const earlier of own.slice(0, index)) {
        const pause = pauseBetween(earlier.paper, paper);
        if (pause === undefined || sitting.start >= earlier.sitting.end) continue;
        const delay = earlier.sitting.end + pause - sitting.start;
        sitting.start += delay;
        sitting.end += delay;
        earlier.sitting.isSupervised = sitting.isSupervised = true;
      }
    });
  }
}
