// Everything about two papers' times, other than the plain clash of starting together and spacing for all.
import { FORBIDDEN, type Link, linkCosts } from '../../solver/problem.ts';
import { isMust } from '../rules/rule.ts';
import { ACCEPTED_CLASH_COST, costOfBreak } from './costs.ts';
import { type Candidate, type Frame, type Paper, periodFor, slotsOverrun } from './frame.ts';
import { pairTerms } from './terms/pairs.ts';
import type { GapTerm } from './terms/spacing.ts';

/** Links with the same costs share them. */
function remembered(make: (key: number) => Int32Array): (key: number) => Int32Array {
  const made = new Map<number, Int32Array>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}

/** A must of `same time` needs no link: its papers become one vertex. */
export function ruleLinks(frame: Frame): Link[] {
  return pairTerms(frame)
    .filter(({ rule }) => rule.kind !== 'same time' || !isMust(rule))
    .flatMap(({ rule, pairs, allows }) => {
      const costs = linkCosts(frame.slots.length, allows, isMust(rule) ? FORBIDDEN : costOfBreak(rule));
      return pairs.map(([first, second]) => ({ first, second, costs }));
    });
}

/** For a spacing rule that is a must, or is about only some students or exams. */
export function gapLinks(frame: Frame, { rule, isTooClose, students, papers }: GapTerm): Link[] {
  const count = frame.papers.length;
  const shared = new Map<number, number>();
  for (const id of students ?? frame.papersByStudent.keys()) {
    const own = frame.papersByStudent.get(id) ?? [];
    own.forEach((first, index) => {
      for (const second of own.slice(index + 1)) {
        if (papers && !papers.has(first) && !papers.has(second)) continue;
        shared.set(first * count + second, (shared.get(first * count + second) ?? 0) + 1);
      }
    });
  }
  const costsFor = remembered((cost) => linkCosts(frame.slots.length, (a, b) => !isTooClose(a, b), cost));
  return [...shared]
    .sort(([a], [b]) => a - b)
    .map(([pair, size]) => ({
      first: Math.floor(pair / count),
      second: pair % count,
      costs: costsFor(isMust(rule) ? FORBIDDEN : size * costOfBreak(rule)),
    }));
}

/** The two papers of an accepted clash are in no cohort together, so their spread is priced here. */
export function acceptedClashLinks({ papers }: Frame, pairCosts: number[][]): Link[] {
  const costsFor = remembered((clash) =>
    Int32Array.from(pairCosts.flatMap((row, slot) => row.with(slot, clash))),
  );
  return papers.flatMap(({ candidates }, first) =>
    candidates
      .filter(({ mayClashWith }) => mayClashWith)
      .flatMap((own) =>
        own
          .mayClashWith!.filter((second) => second > first)
          .map((second) => {
            const isAllowedFor = own.waitsFor?.includes(second) || waitsFor(papers[second], own, first);
            return { first, second, costs: costsFor(isAllowedFor ? ACCEPTED_CLASH_COST : FORBIDDEN) };
          }),
      ),
  );
}

/** Whether the candidate's time in the paper allows for their sitting the other one first. */
function waitsFor({ candidates }: Paper, { student }: Candidate, other: number): boolean {
  return !!candidates.find((each) => each.student === student)?.waitsFor?.includes(other);
}

/** A student who is still writing, through extra time or overlapping periods, cannot start another exam. */
export function overrunLinks({ slots, papers, papersByStudent }: Frame): Link[] {
  const costsFor = remembered((minutes) =>
    linkCosts(slots.length, (a, b) => b <= a || b > a + slotsOverrun(slots, a, minutes)),
  );

  const leastGap = Math.min(...slots.slice(1).map(({ start }, index) => start - slots[index].start));

  return papers.flatMap((paper, first) => {
    if (paper.candidates.every(({ minutes }) => minutes <= leastGap)) return [];
    const gaps = slots
      .slice(0, -1)
      .flatMap((slot, index) => (periodFor(paper, slot) ? [slots[index + 1].start - slot.start] : []));
    const shortestGap = Math.min(...gaps);
    const longestWith = new Map<number, number>();
    for (const candidate of paper.candidates) {
      if (candidate.minutes <= shortestGap) continue;
      for (const second of papersByStudent.get(candidate.student.id) ?? []) {
        if (second === first) continue;
        if (candidate.mayClashWith?.includes(second) && waitsFor(papers[second], candidate, first)) continue;
        // If the second starts later, then it is not what delays the student.
        const isUndelayed = candidate.waitsFor?.every((other) => other === second);
        const minutes = isUndelayed ? candidate.ownMinutes : candidate.minutes;
        if (minutes > shortestGap) longestWith.set(second, Math.max(minutes, longestWith.get(second) ?? 0));
      }
    }
    return [...longestWith].map(([second, minutes]) => ({ first, second, costs: costsFor(minutes) }));
  });
}
