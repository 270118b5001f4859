// Counts each cross-listed code that is not in the period of the first, each paper that has seats though it
// needs no room, and each that has a period though it is left out.
import { papersInRule } from '../../rules/in-force.ts';
import { listed } from '../../season/wording.ts';
import { placedExamsByCode } from '../../timetable/placed-exams.ts';
import { papersUnder } from '../papers.ts';
import type { Break, RuleCheck } from './rule-check.ts';

export const samePaper: RuleCheck = (rule, season) => {
  const codes = papersInRule(season, rule).flat();
  const [first, ...others] = codes.flatMap((code) => placedExamsByCode(season).get(code) ?? []);
  return others
    .filter(({ period }) => period !== first.period)
    .map(({ exam, period }) => ({
      describe: () => ({
        exams: [first.exam.code, exam.code],
        period: period.name,
        finding: `${first.exam.code} (${first.period.name}) and ${exam.code} (${period.name}) are in different periods`,
      }),
    }));
};

export const noRoom: RuleCheck = (rule, season) =>
  papersUnder(season, rule).flatMap(({ name, codes, exams, period }): Break[] => {
    const rooms = [...new Set(exams.flatMap((exam) => exam.rooms.map(({ room }) => room)))];
    if (rooms.length === 0) return [];
    const finding = `${name} has seats in ${listed(rooms)}`;
    return [{ describe: () => ({ exams: codes, rooms, period: period.name, finding }) }];
  });

/** An exam that is left out has no candidates, so it shows only among the placements themselves. */
export const leftOut: RuleCheck = (rule, season) => {
  const periods = new Map(season.placements.map(({ exam, period }) => [exam, period]));
  return papersInRule(season, rule).flatMap((codes): Break[] => {
    const exams = codes.filter((code) => periods.has(code));
    if (exams.length === 0) return [];
    const period = periods.get(exams[0]);
    return [{ describe: () => ({ exams, period, finding: `${exams.join('/')} is in ${period}` }) }];
  });
};

/** For a rule that only says who sits what, or when. The checks of clashes and seats then hold it. */
export const neverBroken: RuleCheck = () => [];
