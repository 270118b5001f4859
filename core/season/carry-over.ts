// A new season from an old one, as for resits: what belongs to the institution stays, and the sitting itself goes.
import type { Rule, RuleKind } from '../rules/rule.ts';
import { hasArrangements } from './arrangements.ts';
import { emptySeason, ROW_TABLES, type Season } from './model.ts';
import { withFields } from './rows.ts';
import { withTypedOnly } from './typed.ts';

export interface CarryOver {
  title: string;
  /** The exams, without candidates, so that their lengths and rules are there when the enrolments come. */
  exams: boolean;
  /** The students who have access arrangements, or a rule of their own. */
  arrangements: boolean;
}

/** Decisions about one sitting, which would do harm unseen in the next. */
const PASSING_KINDS: RuleKind[] = ['accepted clash', 'left out'];

/** Why the rule cannot come along, or null if it can. */
export function whyLeftBehind(rule: Rule, { exams, arrangements }: Omit<CarryOver, 'title'>): string | null {
  if (rule.periods.length > 0) return 'It names periods';
  if (PASSING_KINDS.includes(rule.kind)) return 'It is about this sitting only';
  if (!exams && rule.exams.length > 0) return 'It names exams';
  return !arrangements && rule.students.length > 0 ? 'It names students' : null;
}

/** `uid` must be new, or the new season's calendar events would replace the old one's. */
export function carriedOver(old: Season, choices: CarryOver, uid: string): Season {
  const rules = old.rules.filter((rule) => !whyLeftBehind(rule, choices));
  const named = new Set(rules.flatMap(({ students }) => students));
  const season: Season = {
    ...emptySeason({ ...old.settings, uid, title: choices.title }),
    rooms: old.rooms,
    invigilators: old.invigilators.map((row) => withFields(row, { unavailable: [] })),
    rules,
    exams: choices.exams ? old.exams : [],
    students: old.students.filter(
      (row) => choices.arrangements && (hasArrangements(row) || named.has(row.id)),
    ),
    typed: old.typed,
  };
  return ROW_TABLES.reduce((next, list) => withTypedOnly(next, list), season);
}
