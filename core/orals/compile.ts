// The orals as the solver numbers them, and back. Everything is sorted, so that the order of rows cannot change a result.
import type { MeetingProblem, Plan } from '../../solver/meetings/problem.ts';
import { groupBy } from '../collections.ts';
import type { Period, Season } from '../season/model.ts';
import { engagements } from './engagements.ts';
import { type Appointment, pairKey } from './model.ts';
import { oralDays, oralPeriods, partiesByName, partiesOn, type Party } from './views.ts';

export interface CompiledOrals {
  season: Season;
  /** The problem's people. */
  parties: readonly Party[];
  periods: readonly Period[];
  problem: MeetingProblem;
}

export function compileOrals(season: Season): CompiledOrals {
  const [parties, periods, days] = [
    [...partiesByName(season).values()],
    oralPeriods(season),
    oralDays(season),
  ];
  const partyIndex = new Map(parties.map(({ name }, index) => [name, index]));
  const periodIndex = new Map(periods.map(({ name }, index) => [name, index]));
  const pinned = groupBy(
    season.appointments.filter(({ isPinned }) => isPinned),
    pairKey,
  );
  const problem: MeetingProblem = {
    periodDays: days.flatMap((day, index) => day.periods.map(() => index)),
    people: parties.map(({ name, unavailable, mostADay }) => {
      const engaged = engagements(season).get(name);
      return {
        free: periods.map((period) => !unavailable.has(period.name) && !engaged?.has(period.name)),
        mostOnDay: days.map(() => mostADay ?? Infinity),
      };
    }),
    pairs: partiesOn(season, 'group')
      .flatMap(({ meetings }) => meetings)
      .map((row) => ({
        group: partyIndex.get(row.group)!,
        examiner: partyIndex.get(row.examiner)!,
        count: row.count,
        fixed: (pinned.get(pairKey(row)) ?? [])
          .map(({ period }) => periodIndex.get(period)!)
          .sort((a, b) => a - b),
      })),
  };
  return { season, parties, periods, problem };
}

export function appointmentsOf({ parties, periods, problem }: CompiledOrals, plan: Plan): Appointment[] {
  return problem.pairs.flatMap(({ group, examiner, fixed }, pair) =>
    plan[pair]
      .toSorted((a, b) => a - b)
      .map((period) => ({
        group: parties[group].name,
        examiner: parties[examiner].name,
        period: periods[period].name,
        isPinned: fixed.includes(period),
      })),
  );
}
