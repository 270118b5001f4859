// A proof that no complete timetable exists, as data in the registrar's names. `explain` puts it in words.
import type { RuleKind } from '../rules/rule.ts';

export interface Evidence {
  /** These cannot all be placed, even if every other exam is dropped. */
  exams: string[];
  students: string[];
  periods: string[];
  rooms: string[];
  /** The ids of the rules that have a part in it. */
  rules: number[];
  /** Those of its exams that may not move: they are pinned, or outside the selection being scheduled. */
  held: { exam: string; period: string; isPinned: boolean }[];
}

export interface SharedStudents {
  exams: [string, string];
  students: string[];
}

export interface Seats {
  needed: number;
  available: number;
  /** The kind of room that all these students need, or empty. */
  roomKind: string;
}

type Finding =
  | { kind: 'too long'; minutes: number; longestPeriod: number; isDefault: boolean }
  /** `sentences`, here and below, are those of the rules to blame. `orals` names any that share the blame. */
  | { kind: 'no allowed period'; minutes: number; sentences: string[]; orals?: string }
  /** No room has this kind. An empty one means that every room has a kind, and so is reserved. */
  | { kind: 'no room'; roomKind: string }
  /** One exam, or one same-time group, in the period where it comes nearest to fitting. */
  | { kind: 'too large'; seats: Seats; someClosed: boolean }
  | { kind: 'no single room'; needed: number; largest: number }
  /** `alone` counts rooms. `others` is how many more of the candidates can use only those rooms. */
  | { kind: 'too few rooms alone'; alone: Seats; others: number }
  /** Over several periods: `alone` counts each room once for each period in which it is open. */
  | { kind: 'shortage of rooms alone'; alone: Seats; openPeriods: number }
  | { kind: 'together with shared students'; pairs: SharedStudents[] }
  | { kind: 'together and apart'; pair: [string, string]; rule: RuleKind }
  | { kind: 'together with no period' }
  /** Each step is an exam, or several that start together. */
  | { kind: 'order cycle'; steps: string[][] }
  | { kind: 'order too long'; steps: string[][] }
  | {
      kind: 'clique';
      /** The evidence needs one period more than this. */
      openPeriods: number;
      /** More than one when the evidence was cut from a larger clique. */
      shortBy: number;
      /** Whether lengths or rules close some of the season's periods to them. */
      confined: boolean;
      /** Whether some of them share no student, and are kept apart by a rule. */
      byRule: boolean;
      /** The two that share the fewest students. */
      lightest?: SharedStudents;
    }
  /** `minutes` is set when length alone keeps the exams to these periods. */
  | { kind: 'seat shortage'; seats: Seats; openPeriods: number; minutes?: number }
  | { kind: 'overrun'; pairs: SharedStudents[] }
  | { kind: 'no two periods'; sentences: string[] }
  | {
      kind: 'over the limit';
      sentence: string;
      unit: 'exam' | 'candidate';
      needed: number;
      allowed: number;
      openPeriods: number;
    }
  /** Each of its students has more exams than `room`. Without students, its exams all share some. */
  | { kind: 'too many to space'; sentences: string[]; mostExams: number; room: number }
  /** `pairs` is empty unless the fault is a clash. */
  | { kind: 'pins at fault'; fault: string; pairs: SharedStudents[] }
  | { kind: 'no arrangement'; openPeriods: number; countsSeats: boolean };

export type Cause = Finding & Evidence;
export type CauseOf<Kind extends Cause['kind']> = Extract<Cause, { kind: Kind }>;

/** Whether each of its exams is impossible by itself. Other causes prove only that some exam must be left out. */
export function rulesOutEach({ kind, exams }: Cause): boolean {
  return exams.length === 1 || kind === 'too long' || kind === 'no allowed period' || kind === 'no room';
}
