// Counts, for each student in scope, each of their papers that has `count` later ones within the window.
// A rule that names exams is about the students who sit any of them, and counts all those students' papers.
import { papersInRule, studentsInRule } from '../../rules/in-force.ts';
import type { Rule } from '../../rules/rule.ts';
import type { Season } from '../../season/model.ts';
import { counted, listed } from '../../season/wording.ts';
import { candidatesByExam } from '../../timetable/candidates.ts';
import { codesOf } from '../papers.ts';
import type { Slot } from '../slots.ts';
import { type Break, type StudentCheck, withPeriod } from './rule-check.ts';

/** Null when the rule names no exams. */
function sittersOf(rule: Rule, season: Season): Set<string> | null {
  if (rule.exams.length + rule.departments.length === 0) return null;
  const codes = papersInRule(season, rule).flat();
  return new Set(codes.flatMap((code) => candidatesByExam(season).get(code) ?? []));
}

function eachWindow(
  lengthOf: (rule: Rule) => string,
  isWithin: (first: Slot, last: Slot, rule: Rule) => boolean,
): StudentCheck {
  return (rule, season) => {
    const [students, sitters, most] = [studentsInRule(season, rule), sittersOf(rule, season), rule.count!];
    return (batch) => {
      const breaks: Break[] = [];
      for (const { id, papers } of batch) {
        if ((students && !students.has(id)) || (sitters && !sitters.has(id))) continue;
        for (let first = 0; first + most < papers.length; first++) {
          if (!isWithin(papers[first].slot, papers[first + most].slot, rule)) continue;
          const crowded = papers.slice(first, first + most + 1);
          breaks.push({
            describe: () => ({
              exams: codesOf(crowded),
              students: [id],
              period: crowded[most].period.name,
              finding: `${id} would sit ${listed(crowded.map(withPeriod))} within ${lengthOf(rule)}`,
            }),
          });
        }
      }
      return breaks;
    };
  };
}

export const examsInHours = eachWindow(
  ({ hours }) => counted(hours!, 'hour'),
  (first, last, { hours }) => last.start < first.start + hours! * 60,
);

export const examsInDays = eachWindow(
  ({ days }) => counted(days!, 'day'),
  (first, last, { days }) => last.day < first.day + days!,
);
