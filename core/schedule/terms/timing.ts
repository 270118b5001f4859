// Rules about when one paper is sat, whatever the others do.
import { studentsInRule } from '../../rules/in-force.ts';
import type { Rule } from '../../rules/rule.ts';
import type { Period } from '../../season/model.ts';
import { dayNumber, startMinute } from '../../season/time.ts';
import { bestWorth, worthTo } from '../../wishes/ratings.ts';
import type { Candidate, Frame, Paper } from '../frame.ts';
import { oralsTerm } from './orals.ts';

export interface TimingTerm {
  rule: Rule;
  /** How often the paper would break the rule there: once, or for each absent student or lost point. */
  breaksIn(period: Period): number;
  /** Present where the breaks are students. `stayOf` gives their minutes where those are known exactly. */
  studentsIn?(period: Period, stayOf?: (candidate: Candidate) => number): Candidate[];
  /** Present where the rule has no sentence of its own: what is in the paper's way in these periods. */
  obstaclesIn?(periods: readonly Period[], stayOf?: (candidate: Candidate) => number): string;
}

type TermOf = (paper: Paper) => Omit<TimingTerm, 'rule'> | undefined;

export function addTimingTerms(frame: Frame): void {
  for (const rule of [...frame.musts, ...frame.preferences]) {
    const termOf = termsFor(frame, rule);
    for (const paper of frame.papers) {
      const term = termOf?.(paper);
      if (term) paper.timing.push({ rule, ...term });
    }
  }
  for (const paper of frame.papers) {
    const term = oralsTerm(frame.season, paper);
    if (term) paper.timing.push(term);
  }
}

function termsFor({ season, slots, papers, papersByStudent }: Frame, rule: Rule): TermOf | undefined {
  const isAbout = (paper: Paper): boolean => paper.rules.includes(rule) || paper.preferences.includes(rule);
  const when = (applies: boolean, isBroken: (period: Period) => boolean): ReturnType<TermOf> =>
    applies ? { breaksIn: (period) => Number(isBroken(period)) } : undefined;
  const named = new Set(rule.periods);
  const away = season.periods
    .filter(({ name }) => named.has(name))
    .map((period) => ({ from: startMinute(period), until: startMinute(period) + period.minutes }));
  const meetsAbsence = (period: Period, minutes: number): boolean => {
    const start = startMinute(period);
    return away.some(({ from, until }) => start < until && from < start + minutes);
  };

  switch (rule.kind) {
    case 'only in periods':
    case 'fixed date':
      return (paper) => when(isAbout(paper), ({ name }) => !named.has(name));
    case 'not in periods':
      return (paper) => when(isAbout(paper), ({ name }) => named.has(name));
    case 'periods to themselves':
      return (paper) => when(!isAbout(paper), ({ name }) => named.has(name));
    case 'examiner unavailable':
      return (paper) => when(isAbout(paper), (period) => meetsAbsence(period, paper.minutes));
    case 'large exams early': {
      const lastDay = [...new Set(slots.map(({ day }) => day))][rule.days! - 1] ?? Infinity;
      return (paper) =>
        when(
          isAbout(paper) && paper.candidates.length >= rule.count!,
          (period) => dayNumber(period) > lastDay,
        );
    }
    case 'wishes':
      return ({ codes, minutes }) => {
        const [worthOf, best] = [worthTo(season, codes), bestWorth(season, codes, minutes)];
        return best > 0 ? { breaksIn: (period) => Math.max(0, best - worthOf(period)) } : undefined;
      };
    case 'students unavailable': {
      const ids = studentsInRule(season, rule)!;
      const theirs = new Set(
        [...ids].flatMap((id) => papersByStudent.get(id) ?? []).map((index) => papers[index]),
      );
      return (paper) => {
        if (!theirs.has(paper)) return undefined;
        const concerned = paper.candidates.filter(({ student }) => ids.has(student.id));
        const studentsIn = (period: Period, stayOf = ({ minutes }: Candidate) => minutes): Candidate[] =>
          concerned.filter((candidate) => meetsAbsence(period, stayOf(candidate)));
        return { studentsIn, breaksIn: (period) => studentsIn(period).length };
      };
    }
    default:
      return undefined;
  }
}
