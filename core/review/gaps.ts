// How long students have between one exam and their next.
import type { ExamPair } from '../check/spread.ts';
import { MINUTES_A_DAY } from '../season/time.ts';
import { diaries } from '../timetable/diaries.ts';
import { perSeason } from '../timetable/per-season.ts';
import type { Sitting } from '../timetable/placed-exams.ts';

/** Longer gaps are counted with this one: past a week, nobody minds how long. */
export const LONGEST_GAP = 7;

const dayOf = ({ start }: Sitting): number => Math.floor(start / MINUTES_A_DAY);

/** Each student's successive exams, indexed by the calendar days from one to the next: 0 is the same day. */
export const pairsByGap = perSeason((season): readonly (readonly ExamPair[])[] => {
  const byGap = Array.from({ length: LONGEST_GAP + 1 }, (): ExamPair[] => []);
  for (const sittings of diaries(season)) {
    for (let index = 1; index < sittings.length; index++) {
      const [first, second] = [sittings[index - 1], sittings[index]];
      byGap[Math.min(dayOf(second) - dayOf(first), LONGEST_GAP)].push({
        student: first.student.id,
        first,
        second,
      });
    }
  }
  return byGap;
});
