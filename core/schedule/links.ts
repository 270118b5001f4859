// Hard rules about two exams' times, other than the plain clash of starting together.
import { type Link, linkCosts } from '../../solver/problem.ts';
import { type Frame, papersOf, periodFor, rulesOfKind, slotsOverrun } from './frame.ts';

export function ruleLinks(frame: Frame): Link[] {
  const count = frame.slots.length;
  // Every pair is linked, not only neighbours, so that an order holds across an exam that is left out.
  const linksFor = (kind: 'different times' | 'in order', costs: Int32Array): Link[] =>
    rulesOfKind(frame.season.rules, kind).flatMap((rule) => {
      const papers = papersOf(frame, rule);
      return papers.flatMap((first, index) =>
        papers.slice(index + 1).map((second) => ({ first, second, costs })),
      );
    });
  return [
    ...linksFor(
      'different times',
      linkCosts(count, (a, b) => a !== b),
    ),
    ...linksFor(
      'in order',
      linkCosts(count, (a, b) => a < b),
    ),
  ];
}

/** A student who is still writing, through extra time or overlapping periods, cannot start another exam. */
export function overrunLinks(frame: Frame, papersByStudent: ReadonlyMap<string, number[]>): Link[] {
  const { slots, papers } = frame;
  const costsByLength = new Map<number, Int32Array>();
  const costsFor = (minutes: number): Int32Array => {
    const costs =
      costsByLength.get(minutes) ??
      linkCosts(slots.length, (a, b) => b <= a || b > a + slotsOverrun(slots, a, minutes));
    costsByLength.set(minutes, costs);
    return costs;
  };

  return papers.flatMap((paper, first) => {
    const gaps = slots
      .slice(0, -1)
      .flatMap((slot, index) => (periodFor(paper, slot) ? [slots[index + 1].start - slot.start] : []));
    const shortestGap = Math.min(...gaps);
    const longestWith = new Map<number, number>();
    for (const { student, minutes } of paper.candidates) {
      if (minutes <= shortestGap) continue;
      for (const second of papersByStudent.get(student.id) ?? []) {
        if (second !== first) longestWith.set(second, Math.max(minutes, longestWith.get(second) ?? 0));
      }
    }
    return [...longestWith].map(([second, minutes]) => ({ first, second, costs: costsFor(minutes) }));
  });
}
