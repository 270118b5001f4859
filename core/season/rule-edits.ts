// Adding, changing and removing rules.
import { InputError } from '../errors.ts';
import { rulesOf, standingRulesOf } from '../rules/in-force.ts';
import type { Rule, RuleText } from '../rules/rule.ts';
import { ruleSentence } from '../rules/sentences.ts';
import { requireSoundRule, ruleMeaning } from '../rules/shapes.ts';
import type { Season } from './model.ts';
import { withoutLooseEnds } from './references.ts';
import { namesIn, withFields } from './rows.ts';
import { withTyped } from './typed.ts';

export function nextRuleId(rules: readonly Rule[]): number {
  return rules.reduce((highest, { id }) => Math.max(highest, id), 0) + 1;
}

function ruleWithId(season: Season, id: number): Rule {
  const rule = rulesOf(season).find((candidate) => candidate.id === id);
  if (!rule) throw new InputError(`There is no rule ${id}.`);
  return rule;
}

/** Changing a standing rule, or adding one that says the same, gives the season its own version. Changing it back takes that away. */
export function putRule(season: Season, row: RuleText & { id?: number }): Season {
  requireSoundRule(row, namesIn(season));
  const meaning = ruleMeaning(row);
  if (season.rules.some((rule) => rule.id !== row.id && ruleMeaning(rule) === meaning)) {
    throw new InputError(`There is already a rule "${ruleSentence(row)}"`);
  }
  const old = row.id === undefined ? undefined : ruleWithId(season, row.id);
  if (old && withFields(old, row) === old) return season;
  if (old && season.rules.includes(old)) {
    const isAsItStood = standingRulesOf(season).some(
      (rule) => withFields(rule, { ...row, id: rule.id }) === rule,
    );
    if (isAsItStood) return removeRule(season, old.id);
    return withRules(season, season.rules.with(season.rules.indexOf(old), withFields(old, row)));
  }
  const added = { ...row, id: nextRuleId(season.rules) };
  return withTyped(withRules(season, [...season.rules, added]), 'rules', [added]);
}

export function removeRule(season: Season, id: number): Season {
  const removed = ruleWithId(season, id);
  if (!season.rules.includes(removed))
    throw new InputError(`Every season has the rule "${ruleSentence(removed)}" Switch it off instead.`);
  return withRules(
    season,
    season.rules.filter((rule) => rule !== removed),
  );
}

/** A rule can change who sits what, and who needs a seat. */
function withRules(season: Season, rules: readonly Rule[]): Season {
  return withoutLooseEnds(withFields(season, { rules }));
}
