// How busy each day of the season is.
import { groupBy, joined } from '../collections.ts';
import { diaries } from '../timetable/diaries.ts';
import { perSeason } from '../timetable/per-season.ts';
import type { PlacedExam, Sitting } from '../timetable/placed-exams.ts';
import { timetableByDay } from '../timetable/views.ts';

export interface DayLoad {
  date: string;
  exams: PlacedExam[];
  /** How many students come in that day. */
  attending: number;
  /** What each of them sits. It is worked out each time that it is read. */
  students: Sitting[][];
}

/** Every day that has a period, in order, empty ones too. */
export const loadByDay = perSeason((season): readonly DayLoad[] => {
  const attending = new Map<string, number>();
  for (const sittings of diaries(season)) {
    sittings.forEach(({ period: { date } }, at) => {
      if (at === 0 || sittings[at - 1].period.date !== date)
        attending.set(date, (attending.get(date) ?? 0) + 1);
    });
  }
  return timetableByDay(season).map(({ date, periods }) => {
    const exams = periods.flatMap((period) => period.exams);
    return {
      date,
      exams,
      attending: attending.get(date) ?? 0,
      get students() {
        const sittings = joined(exams.map((exam) => exam.sittings));
        return [...groupBy(sittings, ({ student }) => student).values()];
      },
    };
  });
});
