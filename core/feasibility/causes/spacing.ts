// A student with more exams than the musts of spacing leave room for, however the season's periods are used.
import { largestClique } from '../../../solver/colouring/clique.ts';
import { conflictGraph } from '../../../solver/graph.ts';
import type { Effort } from '../../../solver/search/effort.ts';
import { groupBy } from '../../collections.ts';
import { isMust, type Rule } from '../../rules/rule.ts';
import { ruleSentence } from '../../rules/sentences.ts';
import type { Frame } from '../../schedule/frame.ts';
import { gapTerms, windowTerms } from '../../schedule/terms/spacing.ts';
import type { Cause } from '../cause.ts';
import { evidenceOf } from '../evidence.ts';
import type { Model } from '../model.ts';
import { onlyNeeded } from './only-needed.ts';

interface Spacing {
  rule: Rule;
  /** Null stands for all. */
  students: ReadonlySet<string> | null;
  most: number;
  /** Whether exams in these two slots, with `most - 1` between them, are too close. */
  isTooClose(earlier: number, later: number): boolean;
}

export function spacingCauses({ frame, problem }: Model, effort: Effort): Cause[] {
  const spacings = spacingsOf(frame);
  if (spacings.length === 0) return [];
  const excused = new Set(
    frame.papers.flatMap(({ candidates }) =>
      candidates.flatMap((each) => (each.mayClashWith ? each.student.id : [])),
    ),
  );
  const spacingsFor = (id: string): Spacing[] => spacings.filter(({ students }) => students?.has(id) ?? true);
  const ids = [...frame.papersByStudent.keys()].filter((id) => !excused.has(id)).sort();
  const alike = groupBy(ids, (id) =>
    spacingsFor(id)
      .map(({ rule }) => rule.id)
      .join(),
  );

  const causes = [...alike.values()].flatMap((group) => {
    const own = spacingsFor(group[0]);
    const room = roomUnder(frame, own);
    const students = group.filter((id) => frame.papersByStudent.get(id)!.length > room);
    return causeIfTight(
      frame,
      own,
      students,
      students.map((id) => frame.papersByStudent.get(id)!),
    );
  });
  // Rules about two exams bind exams that all share students just as they bind one student's.
  const forAll = spacings.filter(({ students, most }) => students === null && most === 1);
  if (causes.length > 0 || forAll.length === 0) return causes;
  const graph = conflictGraph(problem.examCount, problem.cohorts);
  const clique = largestClique(graph, effort).vertices.toSorted((a, b) => a - b);
  return clique.length > roomUnder(frame, forAll) ? causeIfTight(frame, forAll, [], [clique]) : [];
}

/** Nothing if the rules take no period away, since the exams are then a plain clique. */
function causeIfTight(frame: Frame, spacings: Spacing[], students: string[], sets: number[][]): Cause[] {
  const room = roomUnder(frame, spacings);
  if (sets.length === 0 || room === frame.slots.length) return [];
  const needed = onlyNeeded(spacings, (others) => roomUnder(frame, others) === room);
  const rules = needed.map(({ rule }) => rule);
  return [
    {
      kind: 'too many to space',
      sentences: rules.map((rule) => ruleSentence(rule)),
      mostExams: sets.reduce((most, { length }) => Math.max(most, length), 0),
      room,
      ...evidenceOf(frame, { papers: [...new Set(sets.flat())], students, also: rules }),
    },
  ];
}

function spacingsOf(frame: Frame): Spacing[] {
  const windows = windowTerms(frame).map(({ reach, ...term }) => ({
    ...term,
    isTooClose: (earlier: number, later: number) => later <= reach[earlier],
  }));
  const gaps = gapTerms(frame)
    .filter(({ rule, papers }) => papers === null && rule.kind !== 'not evening then morning')
    .map((term) => ({ ...term, most: 1 }));
  return [...windows, ...gaps].filter(({ rule }) => isMust(rule));
}

/** No more exams than this fit. */
function roomUnder({ slots }: Frame, spacings: readonly Spacing[]): number {
  const others = spacings.filter(({ rule }) => rule.kind !== 'not consecutive days');
  const inAll = packed([...slots.keys()], others);
  if (others.length === spacings.length) return inAll;
  // The fullest choice of days of which no two are consecutive, with and without the latest.
  let [withLatest, withoutLatest, latest] = [0, 0, -Infinity];
  for (const [day, own] of groupBy(slots.keys(), (slot) => slots[slot].day)) {
    const best = Math.max(withLatest, withoutLatest);
    withLatest = (day === latest + 1 ? withoutLatest : best) + packed(own, others);
    [withoutLatest, latest] = [best, day];
  }
  return Math.min(inAll, Math.max(withLatest, withoutLatest));
}

/** Takes each exam as early as it can go, which is best under rules that only ever want an exam later. */
function packed(slots: readonly number[], spacings: readonly Spacing[]): number {
  const taken: number[] = [];
  for (const slot of slots) {
    const isCrowded = spacings.some(
      ({ most, isTooClose }) => taken.length >= most && isTooClose(taken.at(-most)!, slot),
    );
    if (!isCrowded) taken.push(slot);
  }
  return taken.length;
}
