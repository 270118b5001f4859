// What can be said about the orals at once, before any planning.
import { type Need, needsOf } from '../../solver/meetings/needs.ts';
import { findObstacles } from '../../solver/meetings/obstacles.ts';
import { withoutFixed } from '../../solver/meetings/problem.ts';
import type { Season } from '../season/model.ts';
import { counted } from '../season/wording.ts';
import { perSeason } from '../timetable/per-season.ts';
import { pinFaults } from './check.ts';
import { compileOrals } from './compile.ts';
import { explainObstacles, type OralObstacle } from './obstacles.ts';
import { oralDays } from './views.ts';

export interface OralNeed {
  /** No timetable has fewer. Without unavailability or fixed meetings, so many are enough. */
  count: number;
  /** The first group or examiner who needs so many. */
  who: string;
  available: number;
  sentence: string;
}

interface OralLengths {
  meetings: number;
  /** Null when there are no meetings. */
  periods: OralNeed | null;
  /** Null too while there are no periods, since a day's length is then unknown. */
  days: OralNeed | null;
}

interface OralNeeds extends OralLengths {
  /** Each proves that no complete timetable keeps the pins. None proves nothing. */
  obstacles: OralObstacle[];
}

export function oralLengths(season: Season): OralLengths {
  const { parties, periods, problem } = compileOrals(season);
  const meetings = problem.pairs.reduce((sum, { count }) => sum + count, 0);
  if (meetings === 0) return { meetings, periods: null, days: null };

  const needs = needsOf(problem);
  const days = oralDays(season);
  const longestDay = Math.max(0, ...days.map((day) => day.periods.length));
  const needOf = ({ count, person }: Need, noun: 'period' | 'day', available: number): OralNeed => {
    const { name, load, mostADay } = parties[person];
    const pace = noun === 'day' ? `, and at most ${Math.min(longestDay, mostADay ?? Infinity)} a day` : '';
    const sentence = `At least ${counted(count, noun)} ${count === 1 ? 'is' : 'are'} needed: ${name} has ${counted(load, 'meeting')}${pace}.`;
    return { count, who: name, available, sentence };
  };
  return {
    meetings,
    periods: needOf(needs.periods, 'period', periods.length),
    days: periods.length === 0 ? null : needOf(needs.days, 'day', days.length),
  };
}

/** Looking for obstacles takes a flow for each group and examiner, and so much longer than the lengths do. */
export const oralNeeds = perSeason((season): OralNeeds => {
  const lengths = oralLengths(season);
  return { ...lengths, obstacles: lengths.days ? obstaclesIn(season) : [] };
});

function obstaclesIn(season: Season): OralObstacle[] {
  const badPins = pinFaults(season).map(({ message, appointments }): OralObstacle => ({
    sentence: `A pinned meeting cannot stay. ${message}`,
    groups: [...new Set(appointments.map(({ group }) => group))],
    examiners: [...new Set(appointments.map(({ examiner }) => examiner))],
    periods: appointments.map(({ period }) => period),
  }));
  if (badPins.length > 0) return badPins;
  const orals = compileOrals(season);
  return explainObstacles(orals, findObstacles(withoutFixed(orals.problem)));
}
