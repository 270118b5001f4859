import { compareText } from '../collections.ts';
import type { RuleKind } from '../rules/rule.ts';

export type FaultKind =
  | 'bad placement'
  | 'bad seat'
  | 'clash'
  | 'during oral'
  | 'too long'
  | 'no seat'
  | 'wrong room kind'
  | 'not alone'
  | 'over capacity'
  | 'seat number'
  | RuleKind;

/** One way in which a timetable is wrong. The lists are sorted, so that faults can be compared. */
export interface Fault {
  kind: FaultKind;
  exams: string[];
  students: string[];
  rooms: string[];
  period: string | null;
  /** The ID of the rule that is broken, if it is one. */
  rule: number | null;
  message: string;
}

export type Concerned = Partial<Pick<Fault, 'exams' | 'students' | 'rooms' | 'period'>>;

export function distinct(names: readonly string[] = []): string[] {
  return [...new Set(names)].sort(compareText);
}

export function fault(
  kind: FaultKind,
  { exams, students, rooms, period }: Concerned,
  message: string,
): Fault {
  return {
    kind,
    exams: distinct(exams),
    students: distinct(students),
    rooms: distinct(rooms),
    period: period ?? null,
    rule: null,
    message,
  };
}
