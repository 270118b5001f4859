// Counts each paper that is in a period where the rule does not want it.
import { papersUnder, placedPapers } from '../papers.ts';
import { misplaced, type RuleCheck } from './rule-check.ts';

export const onlyInPeriods: RuleCheck = (rule, season) =>
  papersUnder(season, rule)
    .filter(({ period }) => !rule.periods.includes(period.name))
    .map(misplaced);

export const notInPeriods: RuleCheck = (rule, season) =>
  papersUnder(season, rule)
    .filter(({ period }) => rule.periods.includes(period.name))
    .map(misplaced);

export const periodsToThemselves: RuleCheck = (rule, season) => {
  const owners = new Set(papersUnder(season, rule));
  return placedPapers(season)
    .filter((paper) => rule.periods.includes(paper.period.name) && !owners.has(paper))
    .map(misplaced);
};

/** The days are those that have periods, so a weekend does not use any up. */
export const largeExamsEarly: RuleCheck = (rule, season) => {
  const early = [...new Set(season.periods.map(({ date }) => date))].sort().slice(0, rule.days!);
  return papersUnder(season, rule)
    .filter(({ candidates, period }) => candidates >= rule.count! && !early.includes(period.date))
    .map(misplaced);
};
