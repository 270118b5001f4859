// Turns the solver's numbers back into the registrar's names.
import { rulesOfKind } from '../rules/in-force.ts';
import type { Frame } from '../schedule/frame.ts';
import type { RuleKind } from '../rules/rule.ts';
import type { Evidence, SharedStudents } from './cause.ts';
import { type Bits, membersOf } from './sets.ts';

interface Concerned {
  papers: readonly number[];
  slots?: Bits;
  rooms?: Bits;
  students?: readonly string[];
  /** The kinds of rule that the proof relies on. */
  rules?: readonly RuleKind[];
}

/** What decides the slots of a block. */
export const BLOCK_RULES: RuleKind[] = ['same time', 'only in periods'];
export const APART_RULES: RuleKind[] = ['different times', 'in order'];
export const ROOM_RULES: RuleKind[] = ['only in rooms', 'room closed'];

export function evidenceOf(frame: Frame, concerned: Concerned): Evidence {
  const { papers, slots = 0n, rooms = 0n, students = [], rules = [] } = concerned;
  const named = {
    exams: codesOf(frame, papers),
    students: [...new Set(students)],
    periods: membersOf(slots).flatMap((slot) => frame.slots[slot].periods.map(({ name }) => name)),
    rooms: membersOf(rooms).map((room) => frame.rooms[room].name),
  };
  const exams = new Set(named.exams);
  const bearing = rules.flatMap((kind) =>
    rulesOfKind(frame.musts, kind).filter((rule) => {
      if (kind === 'room closed') return rule.rooms.some((room) => named.rooms.includes(room));
      const mentions = rule.exams.filter((code) => exams.has(code)).length;
      return mentions >= (kind === 'same time' || APART_RULES.includes(kind) ? 2 : 1);
    }),
  );
  return { ...named, rules: [...new Set(bearing.map(({ id }) => id))].sort((a, b) => a - b) };
}

export function codesOf(frame: Frame, papers: readonly number[]): string[] {
  return papers.map((paper) => frame.papers[paper].exam.code);
}

/** Every pair of the papers that somebody sits both of. */
export function sharedAmong(frame: Frame, papers: readonly number[]): SharedStudents[] {
  const codesByStudent = new Map<string, string[]>();
  const pairs = new Map<string, SharedStudents>();
  for (const { exam, candidates } of papers.map((paper) => frame.papers[paper])) {
    for (const { student } of candidates) {
      const earlier = codesByStudent.get(student.id) ?? [];
      for (const code of earlier) {
        const key = JSON.stringify([code, exam.code]);
        const pair = pairs.get(key) ?? { exams: [code, exam.code], students: [] };
        pair.students.push(student.id);
        pairs.set(key, pair);
      }
      codesByStudent.set(student.id, [...earlier, exam.code]);
    }
  }
  return [...pairs.values()];
}
