// How far a timetable meets the wishes.
import { compareText, groupBy, indexBy } from '../collections.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Exam, Period } from '../season/model.ts';
import { examMinutes } from '../season/time.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { perSeason } from '../timetable/per-season.ts';
import { bestWorth, worthTo } from './ratings.ts';

export interface Met {
  worth: number;
  /** What it would be worth if each paper had its own best period. */
  best: number;
}

export interface WishedExam extends Met {
  exam: Exam;
  /** Absent for an exam that is not placed, which is worth nothing. */
  period?: Period;
}

export interface Share extends Met {
  /** Empty for exams that have none. */
  department: string;
  exams: WishedExam[];
}

/** The exams with candidates that some period is worth something to, the most disappointed first. */
export const wishedExams = perSeason((season): readonly WishedExam[] => {
  if (season.wishes.length === 0) return [];
  const periods = indexBy(season.periods, ({ name }) => name);
  const placed = new Map(season.placements.map(({ exam, period }) => [exam, periods.get(period)]));
  const sat = indexBy(
    season.exams.filter(({ code }) => candidatesByExam(season).has(code)),
    ({ code }) => code,
  );
  return [...sat.values()]
    .flatMap((exam) => {
      const paper = codesOfPaper(season, exam.code).flatMap((code) => sat.get(code) ?? []);
      const minutes = Math.max(...paper.map((each) => examMinutes(each, season.settings)));
      const [period, best] = [placed.get(exam.code), bestWorth(season, [exam.code], minutes)];
      const worth = period ? Math.min(best, worthTo(season, [exam.code])(period)) : 0;
      return best > 0 ? { exam, period, worth, best } : [];
    })
    .sort((a, b) => b.best - b.worth - (a.best - a.worth) || compareText(a.exam.code, b.exam.code));
});

export function totalOf(parts: readonly Met[]): Met {
  return {
    worth: parts.reduce((sum, { worth }) => sum + worth, 0),
    best: parts.reduce((sum, { best }) => sum + best, 0),
  };
}

/** Rounded down, so that 100 means every wish. */
export function percentMet({ worth, best }: Met): number {
  return Math.floor((100 * worth) / best);
}

/** The department that has fared worst comes first. */
export const departmentShares = perSeason((season): readonly Share[] =>
  [...groupBy(wishedExams(season), ({ exam }) => exam.department)]
    .map(([department, exams]) => ({ department, exams, ...totalOf(exams) }))
    .sort((a, b) => a.worth / a.best - b.worth / b.best || compareText(a.department, b.department)),
);
