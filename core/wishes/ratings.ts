// What the season's wishes say about each exam.
import { groupBy, indexBy } from '../collections.ts';
import type { Period, Season, Wish } from '../season/model.ts';
import { perTables } from '../timetable/per-season.ts';

/** A department, or else one exam. */
export type Rater = Pick<Wish, 'department' | 'exam'>;
/** By the period's name. One that is absent is unrated, which counts as 0. */
export type Ratings = ReadonlyMap<string, number>;

export const raterKey = ({ department, exam }: Rater): string => JSON.stringify([department, exam]);

const ratingsByRater = perTables(['wishes', 'periods'], ({ wishes, periods }) => {
  const momentOf = ({ date, start }: Period): string => `${date} ${start}`;
  const moments = groupBy(periods, momentOf);
  const together = new Map(periods.map((period) => [period.name, moments.get(momentOf(period))!]));
  const byRater = new Map<string, Map<string, number>>();
  for (const [key, own] of groupBy(wishes, raterKey)) {
    const ratings = new Map<string, number>();
    for (const { period, rating } of own) {
      for (const { name } of together.get(period) ?? [])
        ratings.set(name, Math.max(rating, ratings.get(name) ?? 0));
    }
    byRater.set(key, ratings);
  }
  return byRater;
});

const examsByCode = perTables(['exams'], ({ exams }) => indexBy(exams, ({ code }) => code));

/** Periods that start together share the highest of their ratings. */
export function ratingsGivenBy(season: Season, rater: Rater): Ratings | undefined {
  return ratingsByRater(season).get(raterKey(rater));
}

/** The exam's own, or else its department's. */
export function ratingsFor(season: Season, exam: string): Ratings | undefined {
  const department = examsByCode(season).get(exam)?.department ?? '';
  return ratingsGivenBy(season, { department: '', exam }) ?? ratingsGivenBy(season, { department, exam: '' });
}

/** What each period is worth to a paper. Cross-listed codes may have different wishes, and each counts. */
export function worthTo(season: Season, codes: readonly string[]): (period: Period) => number {
  const all = codes.flatMap((code) => ratingsFor(season, code) ?? []);
  return ({ name }) => all.reduce((sum, ratings) => sum + (ratings.get(name) ?? 0), 0);
}

/** The most that a period which is long enough is worth. */
export function bestWorth(season: Season, codes: readonly string[], minutes: number): number {
  const longEnough = season.periods.filter((period) => period.minutes >= minutes);
  return Math.max(0, ...longEnough.map(worthTo(season, codes)));
}
