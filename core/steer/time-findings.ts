// Everything about when some papers are sat.
import { rulesOfKind } from '../rules/in-force.ts';
import type { Candidate } from '../schedule/frame.ts';
import { lengthInWords } from '../season/wording.ts';
import { breakOf, type Finding } from './finding.ts';
import type { Layout } from './layout.ts';
import { studentFindings } from './student-findings.ts';

/** Limits on a period are looked at in the given slots. */
export function timeFindings(layout: Layout, papers: readonly number[], slots: readonly number[]): Finding[] {
  return [
    ...papers.flatMap((paper) => ownFindings(layout, paper)),
    ...studentFindings(layout, papers),
    ...wrongPairs(layout, papers),
    ...slots.flatMap((slot) => exceededCaps(layout, slot)),
  ];
}

function ownFindings(layout: Layout, paper: number): Finding[] {
  const placing = layout.at(paper);
  if (!placing) return [];
  const { period, slot, strays } = placing;
  const { exam, minutes, timing, rules } = layout.ground.frame.papers[paper];
  const { start } = layout.ground.frame.slots[slot];
  const findings: Finding[] = [];
  if (minutes > period.minutes) {
    const words = (): string =>
      `${exam.code} lasts ${lengthInWords(minutes)}, but ${period.name} has only ${lengthInWords(period.minutes)}.`;
    findings.push({ kind: 'too long', key: paper, count: 1, papers: [paper], students: [], words });
  }
  const stayOf = (candidate: Candidate): number => (layout.timesOf(paper, candidate)?.end ?? start) - start;
  for (const { rule, breaksIn, studentsIn, obstaclesIn } of timing) {
    const away = studentsIn?.(period, stayOf).map(({ student }) => student.id);
    const count = away?.length ?? breaksIn(period);
    if (count === 0) continue;
    const finding = breakOf(rule, paper, [paper], count, away);
    const obstacles = obstaclesIn?.([period], stayOf);
    if (obstacles) finding.words = () => `${exam.code} would overlap ${obstacles}.`;
    findings.push(finding);
  }
  if (strays) findings.push(...rulesOfKind(rules, 'same paper').map((rule) => breakOf(rule, paper, [paper])));
  return findings;
}

function wrongPairs(layout: Layout, papers: readonly number[]): Finding[] {
  return papers.flatMap((paper) =>
    layout.ground.pairs[paper].flatMap(({ term, first, second }) => {
      if (paper === second && papers.includes(first)) return [];
      const [a, b] = [layout.at(first), layout.at(second)];
      return a && b && !term.allows(a.slot, b.slot)
        ? breakOf(term.rule, `${first} ${second}`, [first, second])
        : [];
    }),
  );
}

function exceededCaps(layout: Layout, slot: number): Finding[] {
  return layout.ground.caps.flatMap(({ rule, loads, most }) => {
    const papers = layout.papersIn(slot).filter((paper) => loads.has(paper));
    const excess = papers.reduce((sum, paper) => sum + loads.get(paper)!, 0) - most[slot];
    return excess > 0 ? breakOf(rule, slot, papers, excess) : [];
  });
}
