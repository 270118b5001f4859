// The timetable by period, by day, by room and by student, as screens and documents show it.
import { compareText, groupBy, sum } from '../collections.ts';
import type { Exam, Period, Room, Student } from '../season/model.ts';
import { inTimeOrder } from '../season/time.ts';
import { candidatesByExam } from './candidates.ts';
import { diaries } from './diaries.ts';
import { perSeason } from './per-season.ts';
import { type PlacedExam, placedExams, type Sitting, unplacedExams } from './placed-exams.ts';
import { rollOf } from './roll.ts';

export interface PeriodTimetable {
  period: Period;
  exams: PlacedExam[];
  candidates: number;
}

export interface DayTimetable {
  date: string;
  periods: PeriodTimetable[];
}

export interface RoomTimetable {
  room: Room;
  /** Only the periods in which an exam starts in the room, in time order. */
  periods: { period: Period; candidates: number; exams: { exam: Exam; sittings: Sitting[] }[] }[];
}

export interface StudentTimetable {
  student: Student;
  /** In time order. */
  sittings: readonly Sitting[];
  /** The student's exams that have no period yet. */
  unplaced: Exam[];
}

const countCandidates = (exams: readonly { sittings: Sitting[] }[]): number =>
  exams.reduce((sum, { sittings }) => sum + sittings.length, 0);

/** Every period in time order, empty ones too. */
export const timetableByPeriod = perSeason((season): readonly PeriodTimetable[] => {
  const byPeriod = groupBy(placedExams(season), ({ period }) => period);
  return inTimeOrder(season.periods).map((period) => {
    const exams = byPeriod.get(period) ?? [];
    return { period, exams, candidates: sum(exams.map(({ ids }) => ids.length)) };
  });
});

/** Every day that has a period, in order. */
export const timetableByDay = perSeason((season): readonly DayTimetable[] => {
  const days = groupBy(timetableByPeriod(season), ({ period }) => period.date);
  return [...days].map(([date, periods]) => ({ date, periods }));
});

/** Every room by name, unused ones too. */
export const timetableByRoom = perSeason((season): readonly RoomTimetable[] => {
  const uses = placedExams(season).flatMap(({ exam, period, rooms }) =>
    rooms.map((use) => ({ exam, period, ...use })),
  );
  const byRoom = groupBy(uses, ({ room }) => room);
  return season.rooms
    .toSorted((a, b) => compareText(a.name, b.name))
    .map((room) => {
      const byPeriod = groupBy(byRoom.get(room.name) ?? [], ({ period }) => period);
      const periods = [...byPeriod].map(([period, exams]) => ({
        period,
        exams,
        candidates: countCandidates(exams),
      }));
      return { room, periods };
    });
});

/** Every student, keyed by ID and in order of ID, those without exams too. */
export const timetableByStudent = perSeason((season): ReadonlyMap<string, StudentTimetable> => {
  const timetables = new Map<string, StudentTimetable>();
  const own = diaries(season);
  rollOf(season).students.forEach((student, place) =>
    timetables.set(student.id, { student, sittings: own[place], unplaced: [] }),
  );
  for (const exam of unplacedExams(season)) {
    for (const id of candidatesByExam(season).get(exam.code)!) timetables.get(id)!.unplaced.push(exam);
  }
  return timetables;
});
