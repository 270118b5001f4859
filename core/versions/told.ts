// What a timetable tells its students, rooms, invigilators and examiners, with nothing left to look up.
import { Temporal } from 'temporal-polyfill';
import { compareText, groupBy, indexBy } from '../collections.ts';
import { postsOf } from '../invigilation/views.ts';
import type { Period, Season } from '../season/model.ts';
import { examsWithoutRooms } from '../timetable/candidates.ts';
import { perSeason, perTables } from '../timetable/per-season.ts';
import type { PlacedExam } from '../timetable/placed-exams.ts';
import type { ToldMeetings } from './told-meetings.ts';
import type { ExamHeading, Terms, ToldDuty } from './version.ts';

export interface ToldSitting extends Terms {
  student: string;
  seat: number | null;
}

export interface ToldExam extends ExamHeading {
  /** In order of student ID. */
  sittings: readonly ToldSitting[];
}

export interface Told {
  /** By code. */
  exams: ReadonlyMap<string, ToldExam>;
  /** By `dutyKey`. */
  duties: ReadonlyMap<string, ToldDuty>;
  meetings: ToldMeetings;
}

export const NOTHING_TOLD: Told = { exams: new Map(), duties: new Map(), meetings: new Map() };

const instants = perTables(
  ['periods', 'meetingPeriods', 'settings'],
  ({ periods, meetingPeriods, settings }) => {
    const instant = ({ date, start }: Period): number =>
      Temporal.PlainDateTime.from(`${date}T${start}`).toZonedDateTime(settings.timeZone).epochMilliseconds;
    return new Map([...periods, ...meetingPeriods].map((period) => [period, instant(period)]));
  },
);

/** When one of the season's periods starts, in milliseconds from 1970, UTC. */
export const instantOf = (season: Season, period: Period): number => instants(season).get(period)!;

export function toldExam(season: Season, { exam, period, start, minutes, sittings }: PlacedExam): ToldExam {
  return {
    code: exam.code,
    title: exam.title,
    start,
    instant: instantOf(season, period),
    minutes,
    needsRoom: !examsWithoutRooms(season).has(exam.code),
    sittings: sittings.map((sitting) => ({
      student: sitting.student.id,
      seat: sitting.seat,
      room: sitting.room,
      delay: sitting.start - start,
      minutes: sitting.end - sitting.start,
      hasExtraTime: sitting.student.extraTimePercent > 0,
      hasRestBreaks: sitting.student.restMinutes > 0,
      isSupervised: sitting.isSupervised,
    })),
  };
}

export const toldDuties = perSeason((season): Told['duties'] => {
  if (season.duties.length === 0) return NOTHING_TOLD.duties;
  const duties = postsOf(season).flatMap(({ period, room, start, end, exams, duties }) =>
    duties.map(({ invigilator }) => ({
      invigilator,
      room: room.name,
      start,
      instant: instantOf(season, period),
      minutes: end - start,
      exams: exams.map(({ code }) => code),
    })),
  );
  return indexBy(duties, dutyKey);
});

/** Equal only for duties that say the same in every respect. */
export function dutyKey({ invigilator, room, start, instant, minutes, exams }: ToldDuty): string {
  return JSON.stringify([invigilator, room, start, instant, minutes, exams]);
}

export function isSameSitting(a: ToldSitting, b: ToldSitting | undefined): boolean {
  return (
    a.student === b?.student &&
    a.seat === b.seat &&
    a.room === b.room &&
    a.delay === b.delay &&
    a.minutes === b.minutes &&
    a.hasExtraTime === b.hasExtraTime &&
    a.hasRestBreaks === b.hasRestBreaks &&
    a.isSupervised === b.isSupervised
  );
}

export function isSameExam(a: ToldExam, b: ToldExam | undefined): boolean {
  return (
    a === b ||
    (a.title === b?.title &&
      a.start === b.start &&
      a.instant === b.instant &&
      a.minutes === b.minutes &&
      a.needsRoom === b.needsRoom &&
      a.sittings.length === b.sittings.length &&
      a.sittings.every((sitting, index) => isSameSitting(sitting, b.sittings[index])))
  );
}

export function sittingsByStudent(exam: ToldExam | undefined): Map<string, ToldSitting> {
  return indexBy(exam?.sittings ?? [], ({ student }) => student);
}

/** The fullest first. */
export function roomsOf({ sittings }: ToldExam): string[] {
  const uses = groupBy(
    sittings.flatMap(({ room }) => room ?? []),
    (room) => room,
  );
  return [...uses.keys()].sort((a, b) => uses.get(b)!.length - uses.get(a)!.length || compareText(a, b));
}
