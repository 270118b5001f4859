// No paper is sat while one of its candidates has an oral. It is a must that every season has, and none can change.
import { type HeldOral, oralsOfStudent } from '../../orals/views.ts';
import { makeRule, type Rule } from '../../rules/rule.ts';
import type { Period, Season } from '../../season/model.ts';
import { startMinute } from '../../season/time.ts';
import { listed, periodWords } from '../../season/wording.ts';
import type { Candidate, Paper } from '../frame.ts';
import type { TimingTerm } from './timing.ts';

/** It is in no list of rules, so its ID is never shown or stored. */
export const ORALS_RULE: Rule = makeRule('students unavailable', { id: -Number.MAX_SAFE_INTEGER });

const MOST_ORALS_NAMED = 3;

export function oralsTerm(season: Season, { candidates }: Paper): TimingTerm | undefined {
  if (season.appointments.length === 0) return undefined;
  const concerned = candidates.filter(({ student }) => oralsOfStudent(season, student.id).length > 0);
  if (concerned.length === 0) return undefined;

  const oralsIn = (period: Period, candidate: Candidate, minutes: number): HeldOral[] => {
    const start = startMinute(period);
    return oralsOfStudent(season, candidate.student.id).filter(
      (oral) => start < oral.end && oral.start < start + minutes,
    );
  };
  const longestStay = ({ minutes }: Candidate): number => minutes;
  const studentsIn = (period: Period, stayOf = longestStay): Candidate[] =>
    concerned.filter((candidate) => oralsIn(period, candidate, stayOf(candidate)).length > 0);
  return {
    rule: ORALS_RULE,
    studentsIn,
    breaksIn: (period) => studentsIn(period).length,
    obstaclesIn(periods, stayOf = longestStay) {
      const orals = periods.flatMap((period) =>
        concerned.flatMap((each) => oralsIn(period, each, stayOf(each))),
      );
      const names = [...new Set(orals)].map(
        ({ group, examiner, period }) => `${group} with ${examiner} on ${periodWords(period)}`,
      );
      return `the ${names.length === 1 ? 'oral' : 'orals'} of ${listed(names, 'and', MOST_ORALS_NAMED)}`;
    },
  };
}
