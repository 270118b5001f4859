// Which rules a season has, and which exams and students each is about.
import { compareText, groupBy, indexBy } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { perSeason } from '../timetable/per-season.ts';
import { makeRule, type Rule, type RuleKind } from './rule.ts';
import { ruleMeaning } from './shapes.ts';

/** Every season has these, so that a workbook without them still spreads exams. Together they make up strain. */
export const STANDING_RULES: readonly Rule[] = [
  makeRule('not same day', { id: -1, strength: 'medium' as const }),
  makeRule('not consecutive days', { id: -2, strength: 'weak' as const }),
];

/** Stands while the season has wishes. */
const WISHES_RULE: Rule = makeRule('wishes', { id: -3, strength: 'medium' as const });

/** A standing rule, or the season's own version of one. It can be changed or switched off, but never goes. */
export function isStanding(rule: Rule): boolean {
  return [...STANDING_RULES, WISHES_RULE].some((standing) => ruleMeaning(standing) === ruleMeaning(rule));
}

/** Stays with a rule as it is edited. An ID does not: a standing rule takes a new one when it is first changed. */
export const ruleKey = (rule: Rule): string => (isStanding(rule) ? rule.kind : String(rule.id));

export const standingRulesOf = ({ wishes }: Season): readonly Rule[] =>
  wishes.length > 0 ? [...STANDING_RULES, WISHES_RULE] : STANDING_RULES;

/** The season's own rules, and the standing rules of which it has no version. */
export const rulesOf = perSeason((season): readonly Rule[] => {
  const meanings = new Set(season.rules.map(ruleMeaning));
  return [...standingRulesOf(season).filter((rule) => !meanings.has(ruleMeaning(rule))), ...season.rules];
});

export const rulesInForce = perSeason((season): readonly Rule[] =>
  rulesOf(season).filter(({ isOn }) => isOn),
);

export function rulesOfKind(rules: readonly Rule[], kind: RuleKind): Rule[] {
  return rules.filter((rule) => rule.kind === kind);
}

/** For each cross-listed code, all the codes of its paper. Two rules that share a code make one paper. */
const crossListings = perSeason((season): ReadonlyMap<string, readonly string[]> => {
  const listings = new Map<string, readonly string[]>();
  for (const { exams } of rulesOfKind(rulesInForce(season), 'same paper')) {
    const codes = [...new Set(exams.flatMap((code) => listings.get(code) ?? code))];
    for (const code of codes) listings.set(code, codes);
  }
  return listings;
});

/** The codes under which an exam's paper is sat: itself, and any that are cross-listed with it. */
export function codesOfPaper(season: Season, code: string): readonly string[] {
  return crossListings(season).get(code) ?? [code];
}

/** The papers that a rule is about, each as its codes, in the rule's order. A rule that names none is about all. */
export function papersInRule(season: Season, rule: Rule): (readonly string[])[] {
  const isAll = rule.exams.length + rule.departments.length === 0;
  const grouped = isAll
    ? season.exams
    : rule.departments.flatMap((name) => examsByDepartment(season).get(name) ?? []);
  const codes = [...rule.exams, ...grouped.map(({ code }) => code).sort(compareText)];
  const papers = codes.map((code) => codesOfPaper(season, code));
  return [...indexBy(papers, ([first]) => first).values()];
}

const examsByDepartment = perSeason((season) => groupBy(season.exams, ({ department }) => department));

/** The IDs of the students that a rule is about. Null when it names none, and so is about all. */
export function studentsInRule(season: Season, rule: Rule): ReadonlySet<string> | null {
  if (rule.programmes.length === 0) return rule.students.length === 0 ? null : new Set(rule.students);
  const enrolled = season.students.filter(({ programme }) => rule.programmes.includes(programme));
  return new Set([...rule.students, ...enrolled.map(({ id }) => id)]);
}

/** Every code that a rule of this kind is in force for. */
export function examsUnder(season: Season, kind: RuleKind): Set<string> {
  return new Set(
    rulesOfKind(rulesInForce(season), kind).flatMap((rule) => papersInRule(season, rule).flat()),
  );
}
