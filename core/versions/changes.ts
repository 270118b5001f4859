// What changed between two versions: the matter of a change notice, and of the list of students to tell.
// Times are wall-clock minutes: see `clockTime`.
import { compareText, groupBy } from '../collections.ts';
import { makeStudent, type Season, type Student } from '../season/model.ts';
import { sameItems } from '../season/rows.ts';
import { perSeason } from '../timetable/per-season.ts';
import { rollOf } from '../timetable/roll.ts';
import { dutiesOnlyIn, toldIn } from './difference.ts';
import { type ChangedMeeting, changedMeetings, changedOrals } from './meeting-changes.ts';
import { publicationOf } from './publication.ts';
import { toldToday } from './today.ts';
import { isSameExam, roomsOf, sittingsByStudent, type ToldExam, type ToldSitting } from './told.ts';
import type { ToldDuty } from './version.ts';

export interface ExamSlot {
  start: number;
  end: number;
  /** The fullest first. */
  rooms: string[];
}

/** `before` is null for an exam that is new, and `after` for one that has left the timetable. */
export interface ChangedExam {
  code: string;
  title: string;
  before: ExamSlot | null;
  after: ExamSlot | null;
  kind: 'Added' | 'Removed' | 'Time' | 'Rooms' | 'Time and rooms';
  /** The IDs of the candidates for whom it changed. */
  students: string[];
}

/** A student's own times and seat. */
export interface Place {
  start: number;
  end: number;
  room: string | null;
  seat: number | null;
}

/** `Details` is anything else that a calendar says, such as the exam's title. */
type ChangeKind = 'Added' | 'Removed' | 'Time and room' | 'Time' | 'Room' | 'Seat' | 'Details';

export interface ChangedSitting {
  code: string;
  title: string;
  /** The weightiest of what changed. */
  kind: ChangeKind;
  before: Place | null;
  after: Place | null;
}

export interface StudentToTell {
  /** Today's row, or only the ID of a student who has been removed. */
  student: Student;
  /** By exam code, and then the orals in time order. */
  changes: ChangedSitting[];
}

export interface InvigilatorToTell {
  name: string;
  /** The duties that went, and those that came, in time order. */
  before: ToldDuty[];
  after: ToldDuty[];
}

export interface VersionChanges {
  from: number;
  to: number;
  /** Whether `to` is today's draft. */
  isDraft: boolean;
  /** The exams whose time or rooms changed, by code. */
  exams: ChangedExam[];
  /** By ID. They are exactly the students whose calendars change. */
  students: StudentToTell[];
  /** By name. */
  invigilators: InvigilatorToTell[];
  /** In time order. */
  meetings: ChangedMeeting[];
}

/** What led to today's timetable, be it a version or a draft. Null until there is a version before it. */
export const latestChanges = perSeason((season): VersionChanges | null => {
  const { number } = publicationOf(season);
  return number > 1 ? changesBetween(season, number - 1, number) : null;
});

/** Version 0 is an empty timetable, and the number after the last version's stands for today's. */
export function changesBetween(season: Season, from: number, to: number): VersionChanges {
  const isDraft = to > season.versions.length;
  const [before, after] = [toldIn(season, from), isDraft ? toldToday(season) : toldIn(season, to)];

  const differing = keysOf(before.exams, after.exams).flatMap((code) => {
    const [was, is] = [before.exams.get(code), after.exams.get(code)];
    return was && isSameExam(was, is) ? [] : { was, is, sittings: changedSittings(was, is) };
  });
  const exams = differing.flatMap(
    ({ was, is, sittings }) => changedExam(was, is, [...sittings.keys()]) ?? [],
  );

  const roll = rollOf(season);
  const byStudent = groupBy(
    [...differing.flatMap(({ sittings }) => [...sittings]), ...changedOrals(before.meetings, after.meetings)],
    ([id]) => id,
  );
  const students = keysOf(byStudent).map((id) => ({
    student: roll.get(id) ?? makeStudent({ id }),
    changes: byStudent.get(id)!.map(([, change]) => change),
  }));

  const [went, came] = [dutiesOnlyIn(before, after), dutiesOnlyIn(after, before)].map((duties) =>
    groupBy(
      duties.sort((a, b) => a.start - b.start),
      ({ invigilator }) => invigilator,
    ),
  );
  const invigilators = keysOf(went, came).map((name) => ({
    name,
    before: went.get(name) ?? [],
    after: came.get(name) ?? [],
  }));
  const meetings = changedMeetings(before.meetings, after.meetings);
  return { from, to, isDraft, exams, students, invigilators, meetings };
}

function keysOf(...maps: ReadonlyMap<string, unknown>[]): string[] {
  return [...new Set(maps.flatMap((map) => [...map.keys()]))].sort(compareText);
}

function changedExam(
  was: ToldExam | undefined,
  is: ToldExam | undefined,
  students: string[],
): ChangedExam | null {
  const [before, after] = [was, is].map((exam) =>
    exam ? { start: exam.start, end: exam.start + exam.minutes, rooms: roomsOf(exam) } : null,
  );
  const { code, title } = (is ?? was)!;
  const kind = examKindOf(before, after);
  return kind && { code, title, before, after, kind, students };
}

function examKindOf(before: ExamSlot | null, after: ExamSlot | null): ChangedExam['kind'] | null {
  if (!before) return 'Added';
  if (!after) return 'Removed';
  const hasSameRooms = sameItems(before.rooms.toSorted(), after.rooms.toSorted());
  if (before.start !== after.start || before.end !== after.end)
    return hasSameRooms ? 'Time' : 'Time and rooms';
  return hasSameRooms ? null : 'Rooms';
}

/** By student ID. */
function changedSittings(was: ToldExam | undefined, is: ToldExam | undefined): Map<string, ChangedSitting> {
  const [sittingsBefore, sittingsAfter] = [sittingsByStudent(was), sittingsByStudent(is)];
  const { code, title } = (is ?? was)!;
  const changes = new Map<string, ChangedSitting>();
  for (const id of keysOf(sittingsBefore, sittingsAfter)) {
    const [first, second] = [sittingsBefore.get(id), sittingsAfter.get(id)];
    const [before, after] = [placeOf(was, first), placeOf(is, second)];
    const kind = kindOf(before, after) ?? (detailsOf(was!, first!) !== detailsOf(is!, second!) && 'Details');
    if (kind) changes.set(id, { code, title, kind, before, after });
  }
  return changes;
}

function placeOf(exam: ToldExam | undefined, sitting: ToldSitting | undefined): Place | null {
  if (!exam || !sitting) return null;
  const start = exam.start + sitting.delay;
  return { start, end: start + sitting.minutes, room: sitting.room, seat: sitting.seat };
}

function kindOf(before: Place | null, after: Place | null): ChangeKind | null {
  if (!before) return 'Added';
  if (!after) return 'Removed';
  if (before.start !== after.start || before.end !== after.end)
    return before.room === after.room ? 'Time' : 'Time and room';
  if (before.room !== after.room) return 'Room';
  return before.seat === after.seat ? null : 'Seat';
}

function detailsOf({ title, needsRoom, start, instant }: ToldExam, sitting: ToldSitting): string {
  const zoneOffset = start * 60_000 - instant;
  const { hasExtraTime, hasRestBreaks, isSupervised } = sitting;
  return [title, needsRoom, zoneOffset, hasExtraTime, hasRestBreaks, isSupervised].join();
}
