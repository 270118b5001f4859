// The timetable joined to the rows that it names. Times are wall-clock minutes: see `clockTime`.
import { compareText, groupBy, indexBy } from '../collections.ts';
import { examsUnder } from '../rules/in-force.ts';
import { ownMinutes } from '../season/arrangements.ts';
import { byExam } from '../season/by-exam.ts';
import type { Exam, Period, Season, Seat, Student } from '../season/model.ts';
import { examMinutes, startMinute } from '../season/time.ts';
import { candidatesByExam } from './candidates.ts';
import { LatestResults, perSeason } from './per-season.ts';
import { type Roll, rollOf } from './roll.ts';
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

const placings = new LatestResults<PlacedExam>();

/** Exams with candidates and a period, by start and then by code. One that an edit left alone keeps its identity. */
export const placedExams = perSeason((season): readonly PlacedExam[] => {
  const periods = indexBy(season.periods, ({ name }) => name);
  const placements = indexBy(season.placements, ({ exam }) => exam);
  const [roll, seatsByExam] = [rollOf(season), byExam(season.seats)];
  // Their times depend on other exams, and are changed below.
  const delayable = examsUnder(season, 'accepted clash');

  const placed = season.exams.flatMap((exam): PlacedExam[] => {
    const period = periods.get(placements.get(exam.code)?.period ?? '');
    const ids = candidatesByExam(season).get(exam.code);
    if (!period || !ids) return [];
    const [minutes, seats] = [examMinutes(exam, season.settings), seatsByExam.get(exam.code)];
    const inputs = [exam, period, minutes, ids, roll, seats] as const;
    return [delayable.has(exam.code) ? placing(...inputs) : placings.of(inputs, () => placing(...inputs))];
  });
  delayAcceptedClashes(season, placed);
  return placed.sort((a, b) => a.start - b.start || compareText(a.exam.code, b.exam.code));
});

function placing(
  exam: Exam,
  period: Period,
  minutes: number,
  ids: readonly string[],
  roll: Roll,
  seats: readonly Seat[] = [],
): PlacedExam {
  const start = startMinute(period);
  const seatOf = indexBy(seats, ({ student }) => student);
  const places = roll.placesOf(ids);
  const sittings = ids.map((id, at): Sitting => {
    const student = roll.students[places[at]];
    const seat = seatOf.get(id);
    return {
      student,
      exam,
      period,
      start,
      end: start + ownMinutes(minutes, student),
      room: seat?.room ?? null,
      seat: seat?.number ?? null,
      isSupervised: false,
    };
  });
  return { exam, period, minutes, start, end: start + minutes, sittings, rooms: roomsOf(sittings) };
}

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
