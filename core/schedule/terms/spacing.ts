// Rules about the gaps between one student's exams.
import { studentsInRule } from '../../rules/in-force.ts';
import type { Rule, RuleKind } from '../../rules/rule.ts';
import { MINUTES_A_DAY } from '../../season/time.ts';
import { type Frame, papersOf, type Slot } from '../frame.ts';

/** Null stands for all. */
interface Scope {
  students: ReadonlySet<string> | null;
  papers: ReadonlySet<number> | null;
}

/** One break for each student in scope and each two of their papers that are too close, if either is in scope. */
export interface GapTerm extends Scope {
  rule: Rule;
  /** Of two slots in either order. Never true of a slot and itself: that is a clash. */
  isTooClose(a: number, b: number): boolean;
}

/** One break for each paper of a student that has `most` later ones within its reach. */
export interface WindowTerm {
  rule: Rule;
  most: number;
  /** For each slot, the last one of the window that opens with it. */
  reach: number[];
  /** Null stands for all. */
  students: ReadonlySet<string> | null;
}

const NOON = 12;
const hourOf = ({ start, day }: Slot): number => (start - day * MINUTES_A_DAY) / 60;

type Closeness = (earlier: Slot, later: Slot, areNeighbours: boolean, rule: Rule) => boolean;

const TOO_CLOSE: Partial<Record<RuleKind, Closeness>> = {
  'not back to back': (a, b, areNeighbours) => areNeighbours && a.day === b.day,
  'not same day': (a, b) => a.day === b.day,
  'not consecutive days': (a, b) => b.day === a.day + 1,
  'not evening then morning': (a, b, _, { hours }) =>
    b.day === a.day + 1 && hourOf(a) >= hours! && hourOf(b) < NOON,
};

const WITHIN: Partial<Record<RuleKind, (first: Slot, last: Slot, rule: Rule) => boolean>> = {
  'exams in hours': (first, last, { hours }) => last.start - first.start < hours! * 60,
  'exams in days': (first, last, { days }) => last.day - first.day < days!,
};

function scopeOf(frame: Frame, rule: Rule): Scope {
  const namesExams = rule.exams.length + rule.departments.length > 0;
  return {
    students: studentsInRule(frame.season, rule),
    papers: namesExams ? new Set(papersOf(frame, rule)) : null,
  };
}

export function gapTerms(frame: Frame): GapTerm[] {
  const { slots } = frame;
  return [...frame.musts, ...frame.preferences].flatMap((rule): GapTerm[] => {
    const closeness = TOO_CLOSE[rule.kind];
    if (!closeness) return [];
    const isTooClose = (a: number, b: number): boolean =>
      a !== b && closeness(slots[Math.min(a, b)], slots[Math.max(a, b)], Math.abs(a - b) === 1, rule);
    return [{ rule, isTooClose, ...scopeOf(frame, rule) }];
  });
}

export function windowTerms(frame: Frame): WindowTerm[] {
  const { slots } = frame;
  return [...frame.musts, ...frame.preferences].flatMap((rule): WindowTerm[] => {
    const isWithin = WITHIN[rule.kind];
    if (!isWithin) return [];
    const { students, papers } = scopeOf(frame, rule);
    const sitters = [...(papers ?? [])]
      .flatMap((paper) => frame.papers[paper].candidates.map(({ student }) => student.id))
      .filter((id) => students?.has(id) ?? true);
    return [
      {
        rule,
        most: rule.count!,
        reach: slots.map((first) => slots.findLastIndex((last) => isWithin(first, last, rule))),
        students: papers ? new Set(sitters) : students,
      },
    ];
  });
}
