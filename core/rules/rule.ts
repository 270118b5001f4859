// A rule as it is stored. Every kind has the same fields; `shapes.ts` says which ones each kind uses.
import { z } from 'zod';

export const RULE_KINDS = [
  'same time',
  'different times',
  'in order',
  'immediately after',
  'same day',
  'days apart',
  'only in periods',
  'not in periods',
  'large exams early',
  'wishes',
  'periods to themselves',
  'exams per period',
  'candidates per period',
  'only in rooms',
  'not in rooms',
  'room to themselves',
  'in one room',
  'room closed',
  'not back to back',
  'not same day',
  'not consecutive days',
  'not evening then morning',
  'exams in hours',
  'exams in days',
  'students unavailable',
  'examiner unavailable',
  'accepted clash',
  'same paper',
  'several papers',
  'fixed date',
  'no room',
  'left out',
] as const;

/** Anything but `must` is a preference. */
export const STRENGTHS = ['must', 'strong', 'medium', 'weak'] as const;

export const RULE_LISTS = ['exams', 'departments', 'students', 'programmes', 'rooms', 'periods'] as const;
export const RULE_NUMBERS = ['count', 'days', 'hours', 'minutes'] as const;

const names = z.array(z.string().min(1));
const amount = z.int().min(0).max(1_000_000).nullable();

export const ruleSchema = z.object({
  /** Below 0 for a standing rule that the season has not changed: see `rulesOf`. */
  id: z.int(),
  kind: z.enum(RULE_KINDS),
  strength: z.enum(STRENGTHS),
  isOn: z.boolean(),
  exams: names,
  /** Stand for all their exams, also those that are added later. */
  departments: names,
  students: names,
  /** Stand for all their students. */
  programmes: names,
  rooms: names,
  periods: names,
  count: amount,
  days: amount,
  hours: amount,
  minutes: amount,
  /** The examiner who must attend. */
  examiner: z.string(),
  /** Why the rule is there, in the registrar's words. */
  note: z.string(),
});

export type Rule = z.infer<typeof ruleSchema>;
export type RuleKind = Rule['kind'];
export type Strength = Rule['strength'];
export type RuleList = (typeof RULE_LISTS)[number];
export type RuleNumber = (typeof RULE_NUMBERS)[number];
/** What a rule says, before a season has given it an ID. */
export type RuleText = Omit<Rule, 'id'>;

export function makeRule<Parts extends Partial<Rule>>(kind: RuleKind, parts?: Parts): RuleText & Parts {
  const blank: RuleText = {
    kind,
    strength: 'must',
    isOn: true,
    exams: [],
    departments: [],
    students: [],
    programmes: [],
    rooms: [],
    periods: [],
    count: null,
    days: null,
    hours: null,
    minutes: null,
    examiner: '',
    note: '',
  };
  return { ...blank, ...(parts as Parts) };
}

export function isMust(rule: Pick<Rule, 'strength'>): boolean {
  return rule.strength === 'must';
}
