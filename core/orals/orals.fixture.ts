// Orals for tests, written tersely enough to be checked on paper.
import type { Period, Season } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { type Aim, type OralsPlan, planOrals } from './plan-orals.ts';

export interface OralsSketch {
  /** Such as `G X 2`. */
  meet: string[];
  periods?: Period[];
  /** Each party's periods, such as `{ X: 'M1 M2' }`. */
  away?: Record<string, string>;
  mostADay?: Record<string, number>;
  members?: Record<string, string>;
  /** Such as `G X M1`, or `G X M1 pinned`. */
  held?: string[];
}

/** M1 to M3 and T1 to T3, at 09:00, 10:00 and 11:00 on the first two days of a small season. */
export const ORAL_PERIODS: Period[] = Object.entries({ M: '2027-01-25', T: '2027-01-26' }).flatMap(
  ([day, date]) =>
    ['09:00', '10:00', '11:00'].map((start, at) => ({ name: `${day}${at + 1}`, date, start, minutes: 30 })),
);

const words = (text = ''): string[] => text.match(/\S+/g) ?? [];

export function smallOrals(sketch: OralsSketch, season: Season = smallSeason({ sits: {} })): Season {
  return {
    ...season,
    meetings: sketch.meet
      .map(words)
      .map(([group, examiner, count]) => ({ group, examiner, count: Number(count) })),
    meetingPeriods: sketch.periods ?? ORAL_PERIODS,
    availability: Object.keys({ ...sketch.away, ...sketch.mostADay }).map((who) => ({
      who,
      unavailable: words(sketch.away?.[who]),
      mostADay: sketch.mostADay?.[who] ?? null,
    })),
    members: Object.entries(sketch.members ?? {}).flatMap(([group, ids]) =>
      words(ids).map((student) => ({ group, student })),
    ),
    appointments: (sketch.held ?? [])
      .map(words)
      .map(([group, examiner, period, pin]) => ({ group, examiner, period, isPinned: pin === 'pinned' })),
  };
}

export function plan(season: Season, aim: Aim = 'even days'): OralsPlan {
  return planOrals(season, { aim, budget: { iterations: 20_000 }, clock: () => 0, seed: 1 });
}

export function heldIn({ appointments }: Pick<Season, 'appointments'>): string[] {
  return appointments.map(({ group, examiner, period }) => `${group} ${examiner} ${period}`).sort();
}
