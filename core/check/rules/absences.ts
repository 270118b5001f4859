// Counts each paper that goes on while its examiner is away, and each student and paper that would keep
// the student while they are away: from the start of the period to their own end.
import { studentsInRule } from '../../rules/in-force.ts';
import type { Rule } from '../../rules/rule.ts';
import type { Period, Season } from '../../season/model.ts';
import { startMinute } from '../../season/time.ts';
import { diaryOf } from '../../timetable/diaries.ts';
import { papersByCode, papersUnder } from '../papers.ts';
import type { Break, RuleCheck } from './rule-check.ts';

/** Finds the first of the rule's periods that overlaps a stretch of time. */
function absenceFinder(rule: Rule, season: Season): (start: number, end: number) => Period | undefined {
  const absences = season.periods
    .filter(({ name }) => rule.periods.includes(name))
    .map((period) => ({ period, from: startMinute(period) }))
    .sort((a, b) => a.from - b.from);
  return (start, end) =>
    absences.find(({ period, from }) => from < end && start < from + period.minutes)?.period;
}

export const examinerUnavailable: RuleCheck = (rule, season) => {
  const absenceIn = absenceFinder(rule, season);
  return papersUnder(season, rule).flatMap(({ name, codes, period, slot, minutes }): Break[] => {
    const away = absenceIn(slot.start, slot.start + minutes);
    if (!away) return [];
    const finding = `${name} is sat during ${away.name}`;
    return [{ describe: () => ({ exams: codes, period: period.name, finding }) }];
  });
};

export const studentsUnavailable: RuleCheck = (rule, season) => {
  const absenceIn = absenceFinder(rule, season);
  return [...(studentsInRule(season, rule) ?? [])].sort().flatMap((id) =>
    diaryOf(season, id).flatMap(({ exam, end }): Break[] => {
      const { name, codes, period, slot } = papersByCode(season).get(exam.code)!;
      const away = absenceIn(slot.start, end);
      if (!away) return [];
      const finding = `${id} would sit ${name} during ${away.name}`;
      return [{ describe: () => ({ exams: codes, students: [id], period: period.name, finding }) }];
    }),
  );
};
