// How good a timetable of orals is. Each figure is the list behind it.
import { groupBy } from '../collections.ts';
import type { Period, Season } from '../season/model.ts';
import { perSeason } from '../timetable/per-season.ts';
import { engagements } from './engagements.ts';
import { pairKey, type Side } from './model.ts';
import {
  type HeldOral,
  heldOrals,
  oralDays,
  oralsByExaminer,
  oralsByGroup,
  type Party,
  unplacedMeetings,
} from './views.ts';

export interface OralFigures {
  held: number;
  unplaced: number;
  /** One for each idle period of each group and examiner. */
  gaps: { who: string; side: Side; period: Period }[];
  /** Each group, examiner and pair whose loads differ by more than one between two of the orals' days. */
  uneven: { who: string; loads: number[] }[];
  /** Those that have a meeting, in order. */
  daysUsed: string[];
  periodsUsed: Period[];
}

/** The periods between a party's first and last meeting of each day, in which it is free and has none. */
export function idlePeriods(
  season: Season,
  { name, unavailable }: Party,
  meetsIn: (period: Period) => boolean,
): Period[] {
  const engaged = engagements(season).get(name);
  return oralDays(season)
    .flatMap(({ periods }) =>
      periods.slice(periods.findIndex(meetsIn) + 1, Math.max(0, periods.findLastIndex(meetsIn))),
    )
    .filter((period) => !meetsIn(period) && !unavailable.has(period.name) && !engaged?.has(period.name));
}

export const oralFigures = perSeason((season): OralFigures => {
  const [orals, days] = [heldOrals(season), oralDays(season)];
  const parties = [...oralsByGroup(season).values(), ...oralsByExaminer(season).values()];
  const loadsOf = (who: string, held: readonly HeldOral[]): OralFigures['uneven'][number] => ({
    who,
    loads: days.map(({ date }) => held.filter(({ period }) => period.date === date).length),
  });
  const loads = [
    ...parties.map(({ name, held }) => loadsOf(name, held)),
    ...[...groupBy(orals, pairKey).values()].map((held) =>
      loadsOf(`${held[0].group} with ${held[0].examiner}`, held),
    ),
  ];
  return {
    held: orals.length,
    unplaced: unplacedMeetings(season).reduce((sum, { count }) => sum + count, 0),
    gaps: parties.flatMap((party) => {
      const busy = new Set(party.held.map(({ period }) => period.name));
      return idlePeriods(season, party, ({ name }) => busy.has(name)).map((period) => ({
        who: party.name,
        side: party.side,
        period,
      }));
    }),
    uneven: loads.filter((each) => Math.max(...each.loads) - Math.min(...each.loads) > 1),
    daysUsed: [...new Set(orals.map(({ period }) => period.date))],
    periodsUsed: [...new Set(orals.map(({ period }) => period))],
  };
});
