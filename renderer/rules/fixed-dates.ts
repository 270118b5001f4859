// A date fixed from outside need not fall in the season's periods. Then it gets a period of its own,
// which is kept for its exams, and which goes when no fixed date needs it.
import { papersInRule, rulesOf, rulesOfKind } from '../../core/rules/in-force.ts';
import { makeRule, type Rule } from '../../core/rules/rule.ts';
import type { SingleEdit } from '../../core/season/edit-schema.ts';
import type { Period, Season } from '../../core/season/model.ts';
import { examMinutes } from '../../core/season/time.ts';

type Moment = Pick<Period, 'date' | 'start'>;

const ownName = ({ date, start }: Moment): string => `Fixed ${date} ${start}`;

/** The season's own period if one starts then and is long enough, and otherwise one for the purpose. */
export function periodFor(season: Season, rule: Rule, { date, start }: Moment): Period {
  const codes = new Set(papersInRule(season, rule).flat());
  const exams = season.exams.filter(({ code }) => codes.has(code));
  const minutes = Math.max(1, ...exams.map((exam) => examMinutes(exam, season.settings)));
  const fitting = season.periods.find(
    (period) => period.date === date && period.start === start && period.minutes >= minutes,
  );
  return fitting ?? { name: ownName({ date, start }), date, start, minutes };
}

/** Goes before the rule that names the period. */
export function periodEdits(season: Season, period: Period): SingleEdit[] {
  if (season.periods.includes(period)) return [];
  const replaces = season.periods.find(({ name }) => name === period.name)?.name;
  return [{ type: 'period', row: period, replaces }];
}

/** Goes after a fixed date is added (no `before`), changed, or removed (no `after`). */
export function keepingEdits(
  season: Season,
  before: Rule | undefined,
  after?: { rule: Rule; period: Period },
): SingleEdit[] {
  const rules = rulesOf(season);
  const others = rulesOfKind(rules, 'fixed date').filter(({ id }) => id !== before?.id);
  const fixed = after ? [...others, after.rule] : others;
  const periods = [
    ...season.periods.filter(({ name }) => name === before?.periods[0] && name !== after?.period.name),
    ...(after ? [after.period] : []),
  ];

  return periods
    .filter((period) => period.name === ownName(period))
    .map(({ name }): SingleEdit => {
      const users = fixed.filter((rule) => rule.periods[0] === name);
      if (users.length === 0) return { type: 'remove', table: 'periods', names: [name] };
      const keeper =
        rulesOfKind(rules, 'periods to themselves').find(
          (rule) => rule.periods.length === 1 && rule.periods[0] === name,
        ) ??
        makeRule('periods to themselves', { periods: [name], note: 'Made for a date fixed from outside' });
      const named = (list: 'exams' | 'departments'): string[] => [
        ...new Set(users.flatMap((rule) => rule[list])),
      ];
      return { type: 'rule', row: { ...keeper, exams: named('exams'), departments: named('departments') } };
    });
}
