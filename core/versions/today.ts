// What today's timetables would tell everyone, were they published.
import { heldOrals, partiesByName } from '../orals/views.ts';
import { perSeason } from '../timetable/per-season.ts';
import { placedExams } from '../timetable/placed-exams.ts';
import { toldIn } from './difference.ts';
import { instantOf, type Told, toldDuties, toldExam } from './told.ts';
import { numberedMeetings, type ToldMeetings } from './told-meetings.ts';

export const toldMeetings = perSeason((season): ToldMeetings => {
  const today = heldOrals(season).map(({ group, examiner, period, start }) => ({
    group,
    examiner,
    start,
    instant: instantOf(season, period),
    minutes: period.minutes,
    students: partiesByName(season)
      .get(group)!
      .students.map(({ id }) => id),
  }));
  return numberedMeetings(today, toldIn(season).meetings);
});

export const toldToday = perSeason((season): Told => ({
  exams: new Map(placedExams(season).map((placed) => [placed.exam.code, toldExam(season, placed)])),
  duties: toldDuties(season),
  meetings: toldMeetings(season),
}));
