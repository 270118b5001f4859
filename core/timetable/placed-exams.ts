// The timetable joined to the rows that it names. Times are wall-clock minutes: see `clockTime`.
import { compareText, groupBy, indexBy } from '../collections.ts';
import { ownMinutes } from '../season/arrangements.ts';
import type { Exam, Period, Season, Student } from '../season/model.ts';
import { examMinutes, startMinute } from '../season/time.ts';
import { candidatesByExam } from './candidates.ts';
import { perSeason } from './per-season.ts';
import { delayAcceptedClashes } from './supervision.ts';

/** One student at one exam. */
export interface Sitting {
  student: Student;
  exam: Exam;
  period: Period;
  /** The period's start, unless the student sits another paper of an accepted clash first. */
  start: number;
  /** The student's own end, with any extra time. */
  end: number;
  /** Null, like the seat, when the student has no seat. */
  room: string | null;
  seat: number | null;
  /** Part of an accepted clash. The seat is kept from the start of the period all the same. */
  isSupervised: boolean;
}

export interface PlacedExam {
  exam: Exam;
  period: Period;
  minutes: number;
  start: number;
  /** The end for a student without extra time. */
  end: number;
  /** In order of student ID. */
  sittings: Sitting[];
  /** The fullest room first. */
  rooms: { room: string; sittings: Sitting[] }[];
}

/** Exams with candidates and a period, by start and then by code. */
export const placedExams = perSeason((season): readonly PlacedExam[] => {
  const students = indexBy(season.students, ({ id }) => id);
  const periods = indexBy(season.periods, ({ name }) => name);
  const placements = indexBy(season.placements, ({ exam }) => exam);
  const seatsByExam = groupBy(season.seats, ({ exam }) => exam);

  const placed = season.exams.flatMap((exam): PlacedExam[] => {
    const period = periods.get(placements.get(exam.code)?.period ?? '');
    const candidates = candidatesByExam(season).get(exam.code);
    if (!period || !candidates) return [];
    const [start, minutes] = [startMinute(period), examMinutes(exam, season.settings)];
    const seats = indexBy(seatsByExam.get(exam.code) ?? [], ({ student }) => student);
    const sittings = candidates.map((id): Sitting => {
      const [student, seat] = [students.get(id)!, seats.get(id)];
      const end = start + ownMinutes(minutes, student);
      return {
        student,
        exam,
        period,
        start,
        end,
        room: seat?.room ?? null,
        seat: seat?.number ?? null,
        isSupervised: false,
      };
    });
    return [{ exam, period, minutes, start, end: start + minutes, sittings, rooms: roomsOf(sittings) }];
  });
  delayAcceptedClashes(season, placed);
  return placed.sort((a, b) => a.start - b.start || compareText(a.exam.code, b.exam.code));
});

function roomsOf(sittings: readonly Sitting[]): PlacedExam['rooms'] {
  return [...groupBy(sittings, ({ room }) => room)]
    .flatMap(([room, own]) => (room === null ? [] : [{ room, sittings: own }]))
    .sort((a, b) => b.sittings.length - a.sittings.length || compareText(a.room, b.room));
}

export const placedExamsByCode = perSeason((season): ReadonlyMap<string, PlacedExam> =>
  indexBy(placedExams(season), ({ exam }) => exam.code),
);

/** Exams with candidates and no period, by code. */
export function unplacedExams(season: Season): Exam[] {
  const [candidates, placed] = [candidatesByExam(season), placedExamsByCode(season)];
  return season.exams
    .filter(({ code }) => candidates.has(code) && !placed.has(code))
    .sort((a, b) => compareText(a.code, b.code));
}
