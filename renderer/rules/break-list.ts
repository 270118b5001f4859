import { countBreaks, listBreaks } from '../../core/check/breaks.ts';
import type { Fault } from '../../core/check/fault.ts';
import { indexBy } from '../../core/collections.ts';
import type { Rule } from '../../core/rules/rule.ts';
import { ruleSentence } from '../../core/rules/sentences.ts';
import type { Period, Season } from '../../core/season/model.ts';
import { startMinute } from '../../core/season/time.ts';
import { rollOf } from '../../core/timetable/roll.ts';
import type { Column } from '../components/table-rows.ts';
import type { Detail } from '../details/detail.ts';
import { tableList } from '../details/table-list.ts';
import { formatPeriod } from '../format.ts';
import { pointsShort, timesInWords } from './wording.ts';

function detailOf({ students, exams, period }: Fault): Detail {
  if (students.length === 1) return { list: 'student', student: students[0] };
  return period !== null && exams.length !== 1
    ? { list: 'period', period }
    : { list: 'exam', exam: exams[0] };
}

/** Each break of a rule, leading on to its student, exam or period. */
export function breakList(season: Season, rule: Rule, sentence: string): Detail {
  const rows = listBreaks(season, rule);
  const byId = rollOf(season);
  // The rule is the list's subtitle, and need not be repeated in each row.
  const against = `, against the rule "${ruleSentence(rule)}"`;
  const finding: Column<Fault> = {
    title: 'What happens',
    text: ({ message }) => message.replace(against, ''),
  };
  const name: Column<Fault> = {
    title: 'Name',
    text: ({ students }) => byId.get(students[0])?.name ?? '',
    width: '200px',
  };
  const periods = new Map<string | null, Period>(indexBy(season.periods, (period) => period.name));
  const when: Column<Fault> = {
    title: 'When',
    text: ({ period }) => formatPeriod(periods.get(period)!),
    order: ({ period }) => startMinute(periods.get(period)!),
    width: '176px',
  };
  const hasPeriods = rows.every(({ period }) => periods.has(period));
  const hasNames = rows.every(({ students }) => students.length === 1) && rows.some(name.text);
  const count = countBreaks(season, rule);
  return tableList({
    title:
      rule.kind === 'wishes'
        ? `The timetable is ${pointsShort(count)} of the wishes`
        : `The timetable breaks this rule ${timesInWords(count)}`,
    subtitle: sentence,
    label: 'breaks',
    rows,
    columns: [...(hasNames ? [name] : []), finding, ...(hasPeriods ? [when] : [])],
    detailOf,
  });
}
