// How busy each day of the season is.
import { groupBy } from '../collections.ts';
import { perSeason } from '../timetable/per-season.ts';
import type { PlacedExam, Sitting } from '../timetable/placed-exams.ts';
import { timetableByDay } from '../timetable/views.ts';

export interface DayLoad {
  date: string;
  exams: PlacedExam[];
  /** For each student who comes in that day, what they sit. */
  students: Sitting[][];
}

/** Every day that has a period, in order, empty ones too. */
export const loadByDay = perSeason((season): readonly DayLoad[] =>
  timetableByDay(season).map(({ date, periods }) => {
    const exams = periods.flatMap((period) => period.exams);
    const sittings = exams.flatMap((exam) => exam.sittings);
    return { date, exams, students: [...groupBy(sittings, ({ student }) => student).values()] };
  }),
);
