// The timetable joined to the rows that it names. Times are wall-clock minutes: see `clockTime`.
import { LatestResults } from '../caches.ts';
import { compareText, groupBy, indexBy } from '../collections.ts';
import { examsUnder } from '../rules/in-force.ts';
import { ownMinutes } from '../season/arrangements.ts';
import { byExam } from '../season/by-exam.ts';
import type { Exam, Period, Season, Seat, Student } from '../season/model.ts';
import { examMinutes, startMinute } from '../season/time.ts';
import { candidatesByExam } from './candidates.ts';
import { perSeason } from './per-season.ts';
import { rollOf } from './roll.ts';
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

/** Its sittings are made when they are first asked for: the board of a large season is drawn without them. */
export class PlacedExam {
  readonly exam: Exam;
  readonly period: Period;
  readonly minutes: number;
  readonly start: number;
  /** The end for a student without extra time. */
  readonly end: number;
  /** The candidates' IDs, in order. */
  readonly ids: readonly string[];
  readonly #students: Season['students'];
  readonly #seats: readonly Seat[];
  #sittings?: Sitting[];
  #rooms?: { room: string; sittings: Sitting[] }[];

  constructor(
    exam: Exam,
    period: Period,
    minutes: number,
    ids: readonly string[],
    students: Season['students'],
    seats: readonly Seat[] = [],
  ) {
    [this.exam, this.period, this.minutes, this.ids] = [exam, period, minutes, ids];
    this.start = startMinute(period);
    this.end = this.start + minutes;
    this.#students = students;
    this.#seats = seats;
  }

  /** In the order of `ids`. */
  get sittings(): Sitting[] {
    return (this.#sittings ??= this.#makeSittings());
  }

  /** The fullest room first. */
  get rooms(): { room: string; sittings: Sitting[] }[] {
    return (this.#rooms ??= [...groupBy(this.sittings, ({ room }) => room)]
      .flatMap(([room, sittings]) => (room === null ? [] : [{ room, sittings }]))
      .sort((a, b) => b.sittings.length - a.sittings.length || compareText(a.room, b.room)));
  }

  #makeSittings(): Sitting[] {
    const { exam, period, minutes, start, ids } = this;
    const roll = rollOf({ students: this.#students });
    const places = roll.placesOf(ids);
    const seatOf = indexBy(this.#seats, ({ student }) => student);
    return ids.map((id, at): Sitting => {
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
  }
}

const placings = new LatestResults<PlacedExam>();

/** Exams with candidates and a period, by start and then by code. One that an edit left alone keeps its identity. */
export const placedExams = perSeason((season): readonly PlacedExam[] => {
  const periods = indexBy(season.periods, ({ name }) => name);
  const placements = indexBy(season.placements, ({ exam }) => exam);
  const seatsByExam = byExam(season.seats);
  // Their times depend on other exams, and are changed below.
  const delayable = examsUnder(season, 'accepted clash');

  const placed = season.exams.flatMap((exam): PlacedExam[] => {
    const period = periods.get(placements.get(exam.code)?.period ?? '');
    const ids = candidatesByExam(season).get(exam.code);
    if (!period || !ids) return [];
    const [minutes, seats] = [examMinutes(exam, season.settings), seatsByExam.get(exam.code)];
    const inputs = [exam, period, minutes, ids, season.students, seats] as const;
    const place = (): PlacedExam => new PlacedExam(...inputs);
    return [delayable.has(exam.code) ? place() : placings.of(inputs, place)];
  });
  delayAcceptedClashes(
    season,
    placed.filter(({ exam }) => delayable.has(exam.code)),
  );
  return placed.sort((a, b) => a.start - b.start || compareText(a.exam.code, b.exam.code));
});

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
