// How well a timetable spreads each student's exams. Every figure is the length of a list.
import { STRAIN } from '../season/strain.ts';
import { MINUTES_A_DAY, startMinute } from '../season/time.ts';
import { diaries } from '../timetable/diaries.ts';
import { perSeason } from '../timetable/per-season.ts';
import { placedExams, type Sitting } from '../timetable/placed-exams.ts';
import { isOrdinary } from './occupancy.ts';

/** Two exams of one student, in time order. */
export interface ExamPair {
  student: string;
  first: Sitting;
  second: Sitting;
}

export interface SpreadFigures {
  /** The two kinds of pair, weighted by `STRAIN`. */
  strain: number;
  sameDayPairs: ExamPair[];
  nextDayPairs: ExamPair[];
  /** Student IDs, in order. */
  studentsSameDay: string[];
  studentsNextDay: string[];
  /** Students with three exams that start within less than 24 hours. */
  studentsThreeIn24Hours: string[];
  /** Codes of exams in several rooms, not counting those that students need for their arrangements. */
  splitExams: string[];
}

/** The period's start, even for a student who is held back by an accepted clash. */
const startOf = ({ isSupervised, period, start }: Sitting): number =>
  isSupervised ? startMinute(period) : start;
const dayOf = (sitting: Sitting): number => Math.floor(startOf(sitting) / MINUTES_A_DAY);
const studentsIn = (pairs: readonly ExamPair[]): string[] => [
  ...new Set(pairs.map(({ student }) => student)),
];

export const spreadFigures = perSeason((season): SpreadFigures => {
  const sameDayPairs: ExamPair[] = [];
  const nextDayPairs: ExamPair[] = [];
  const studentsThreeIn24Hours: string[] = [];
  for (const sittings of diaries(season)) {
    let isCrowded = false;
    for (let index = 0; index + 1 < sittings.length; index++) {
      const first = sittings[index];
      for (let later = index + 1; later < sittings.length; later++) {
        const second = sittings[later];
        const daysApart = dayOf(second) - dayOf(first);
        if (daysApart > 1) break;
        (daysApart === 0 ? sameDayPairs : nextDayPairs).push({ student: first.student.id, first, second });
        isCrowded ||= later === index + 2 && startOf(second) - startOf(first) < MINUTES_A_DAY;
      }
    }
    if (isCrowded) studentsThreeIn24Hours.push(sittings[0].student.id);
  }
  return {
    strain: STRAIN.sameDay * sameDayPairs.length + STRAIN.nextDay * nextDayPairs.length,
    sameDayPairs,
    nextDayPairs,
    studentsSameDay: studentsIn(sameDayPairs),
    studentsNextDay: studentsIn(nextDayPairs),
    studentsThreeIn24Hours,
    splitExams: placedExams(season)
      .filter(
        ({ rooms }) =>
          rooms.length > 1 && rooms.filter(({ sittings }) => sittings.some(isOrdinary)).length > 1,
      )
      .map(({ exam }) => exam.code),
  };
});
