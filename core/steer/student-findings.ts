// What the times of some papers mean for their students: clashes, supervision and spacing.
import { rulesOfKind } from '../rules/in-force.ts';
import type { Rule } from '../rules/rule.ts';
import type { GapTerm, WindowTerm } from '../schedule/terms/spacing.ts';
import { clockTime } from '../season/time.ts';
import { breakOf, type Finding } from './finding.ts';
import type { Overlap } from './ground.ts';
import type { Layout } from './layout.ts';

export function studentFindings(layout: Layout, papers: readonly number[]): Finding[] {
  const { ground } = layout;
  const findings: Finding[] = [];
  for (const paper of papers) {
    const here = layout.at(paper);
    if (!here) continue;
    for (const overlap of ground.overlapsOf(paper)) {
      const { other } = overlap;
      const there = layout.at(other);
      if (!there || (other < paper && papers.includes(other))) continue;
      const key = Math.min(paper, other) * ground.frame.papers.length + Math.max(paper, other);
      const students = clashing(layout, paper, overlap);
      if (students.length > 0)
        findings.push({ kind: 'clash', key, count: students.length, papers: [paper, other], students });
      for (const gap of ground.gaps) {
        if (!isAbout(gap, paper, other) || !gap.isTooClose(here.slot, there.slot)) continue;
        const close = gap.students
          ? overlap.students.filter((id) => gap.students!.has(id))
          : overlap.students;
        if (close.length > 0) findings.push(breakOf(gap.rule, key, [paper, other], close.length, close));
      }
    }
  }
  return [...findings, ...crowdedWindows(layout, papers), ...supervisions(layout, papers)];
}

const isAbout = ({ papers }: GapTerm, a: number, b: number): boolean =>
  !papers || papers.has(a) || papers.has(b);

function clashing(layout: Layout, paper: number, { other, candidates }: Overlap): string[] {
  const { frame, longestStay } = layout.ground;
  const [here, there] = [layout.at(paper)!, layout.at(other)!];
  const apart = Math.abs(frame.slots[here.slot].start - frame.slots[there.slot].start);
  if (apart >= longestStay && !here.strays && !there.strays) return [];
  return candidates
    .filter(([own, theirs]) => {
      const [a, b] = [layout.timesOf(paper, own), layout.timesOf(other, theirs)];
      return a && b && a.start < b.end && b.start < a.end;
    })
    .map(([{ student }]) => student.id);
}

/** In time order. */
function placedPapersOf(layout: Layout, id: string): { paper: number; slot: number }[] {
  const own = [];
  for (const paper of layout.ground.frame.papersByStudent.get(id)!) {
    const placing = layout.at(paper);
    if (placing) own.push({ paper, slot: placing.slot });
  }
  return own.sort((a, b) => a.slot - b.slot);
}

function crowdedWindows(layout: Layout, papers: readonly number[]): Finding[] {
  const { windows, frame } = layout.ground;
  if (windows.length === 0) return [];
  const ids = new Set(
    papers.flatMap((paper) => frame.papers[paper].candidates.map(({ student }) => student.id)),
  );
  const findings: Finding[] = [];
  for (const id of ids) {
    const own = placedPapersOf(layout, id);
    for (const term of windows) {
      const crowds = term.students?.has(id) === false ? [] : crowdsIn(term, own);
      if (crowds.length > 0)
        findings.push(breakOf(term.rule, id, [...new Set(crowds.flat())], crowds.length, [id]));
    }
  }
  return findings;
}

/** The papers of each window that holds too many. */
function crowdsIn({ most, reach }: WindowTerm, own: ReturnType<typeof placedPapersOf>): number[][] {
  const crowds: number[][] = [];
  for (let first = 0; first + most < own.length; first++) {
    if (own[first + most].slot <= reach[own[first].slot])
      crowds.push(own.slice(first, first + most + 1).map(({ paper }) => paper));
  }
  return crowds;
}

/** Whether a student in a spacing rule's scope has any break of it. */
export function suffers(layout: Layout, rule: Rule, id: string): boolean {
  const { gaps, windows, frame } = layout.ground;
  const gap = gaps.find((term) => term.rule === rule);
  if (!gap)
    return windows.some(
      (term) => term.rule === rule && crowdsIn(term, placedPapersOf(layout, id)).length > 0,
    );
  const own = frame.papersByStudent.get(id)!;
  const slots = own.map((paper) => layout.at(paper)?.slot);
  for (let later = 1; later < own.length; later++) {
    for (let at = 0; at < later; at++) {
      const a = slots[at];
      const b = slots[later];
      if (a !== undefined && b !== undefined && gap.isTooClose(a, b) && isAbout(gap, own[at], own[later]))
        return true;
    }
  }
  return false;
}

function supervisions(layout: Layout, papers: readonly number[]): Finding[] {
  const { excused, frame } = layout.ground;
  const ids = new Set(papers.flatMap((paper) => excused[paper].map(({ student }) => student.id)));
  return [...ids].flatMap((id): Finding[] => {
    const sittings = layout.sittingsOf(id).filter(({ isSupervised }) => isSupervised);
    if (sittings.length === 0) return [];
    const supervised = sittings.map(({ exam }) => frame.paperIndex.get(exam.code)!);
    const rule = supervised
      .flatMap((paper) => rulesOfKind(frame.papers[paper].rules, 'accepted clash'))
      .find(({ students }) => students.includes(id));
    const times = sittings
      .sort((a, b) => a.start - b.start)
      .map(({ exam, start, end }) => `${exam.code} from ${clockTime(start)} to ${clockTime(end)}`);
    const words = (): string => `${id} sits ${times.join(', then ')}, under supervision.`;
    return [{ kind: 'accepted clash', rule, key: id, count: 1, papers: supervised, students: [id], words }];
  });
}
