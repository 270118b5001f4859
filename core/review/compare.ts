// What differs between two timetables, for exams and for students. The seasons may hold different
// data: rows are matched by exam code and student ID, and times by the clock, not by a period's name.
import { compareText, groupBy, indexBy } from '../collections.ts';
import type { Exam, Season, Student } from '../season/model.ts';
import { type PlacedExam, placedExamsByCode, type Sitting } from '../timetable/placed-exams.ts';

/** A seat in another room is another seat, whatever its number. */
type Aspect = 'time' | 'room' | 'seat';

/** One student at one exam. `before` or `after` is null where that timetable does not have them sit it. */
export interface SittingChange {
  student: Student;
  exam: Exam;
  before: Sitting | null;
  after: Sitting | null;
  changed: Aspect[];
}

/** `before` or `after` is null where that timetable has no period for the exam. */
export interface ExamChange {
  exam: Exam;
  before: PlacedExam | null;
  after: PlacedExam | null;
  /** Of the exam as a whole. Both are false when it differs only for some of its students. */
  hasNewTime: boolean;
  hasNewRooms: boolean;
  /** Only the students for whom something differs, by ID. */
  sittings: SittingChange[];
}

export interface TimetableChanges {
  /** Every exam that differs for anyone, by code. */
  exams: ExamChange[];
  /** Every student for whom anything differs, keyed by ID and in order of ID. */
  students: Map<string, SittingChange[]>;
}

export function compareTimetables(before: Season, after: Season): TimetableChanges {
  const exams = matched(placedExamsByCode(before), placedExamsByCode(after))
    .map(([was, is]) => examChange(was, is))
    .filter(({ hasNewTime, hasNewRooms, sittings }) => hasNewTime || hasNewRooms || sittings.length > 0);
  const byStudent = groupBy(
    exams.flatMap(({ sittings }) => sittings),
    ({ student }) => student.id,
  );
  return { exams, students: new Map([...byStudent].sort(([a], [b]) => compareText(a, b))) };
}

type Match<Row> = [before: Row | null, after: Row | null];

/** The rows that share a key, in order of key. */
function matched<Row>(before: ReadonlyMap<string, Row>, after: ReadonlyMap<string, Row>): Match<Row>[] {
  const keys = [...new Set([...before.keys(), ...after.keys()])].sort(compareText);
  return keys.map((key) => [before.get(key) ?? null, after.get(key) ?? null]);
}

function differInTime(...[before, after]: Match<PlacedExam | Sitting>): boolean {
  return before?.start !== after?.start || before?.end !== after?.end;
}

function examChange(before: PlacedExam | null, after: PlacedExam | null): ExamChange {
  const [roomsBefore, roomsAfter] = [before, after].map((placed) =>
    JSON.stringify((placed?.rooms ?? []).map(({ room }) => room).sort(compareText)),
  );
  const [sittingsBefore, sittingsAfter] = [before, after].map((placed) =>
    indexBy(placed?.sittings ?? [], ({ student }) => student.id),
  );
  return {
    exam: (after ?? before)!.exam,
    before,
    after,
    hasNewTime: differInTime(before, after),
    hasNewRooms: roomsBefore !== roomsAfter,
    sittings: matched(sittingsBefore, sittingsAfter)
      .map(([was, is]) => sittingChange(was, is))
      .filter(({ changed }) => changed.length > 0),
  };
}

function sittingChange(before: Sitting | null, after: Sitting | null): SittingChange {
  const changed: Aspect[] = differInTime(before, after) ? ['time'] : [];
  if ((before?.room ?? null) !== (after?.room ?? null)) changed.push('room', 'seat');
  else if ((before?.seat ?? null) !== (after?.seat ?? null)) changed.push('seat');
  const { student, exam } = (after ?? before)!;
  return { student, exam, before, after, changed };
}
