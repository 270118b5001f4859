import { compareTimetables } from '../../core/review/compare.ts';
import type { Season } from '../../core/season/model.ts';
import { clockDate, clockTime } from '../../core/season/time.ts';
import { counted } from '../../core/season/wording.ts';
import type { ChangedExam, ExamSlot, VersionChanges } from '../../core/versions/changes.ts';

const MOST_LISTED = 40;

/** The exams that have changed since the version before, and how many people must be told. */
export function describeChanges({ from, exams, students, invigilators }: VersionChanges): string {
  const timed = exams.filter(({ kind }) => kind !== 'Rooms');
  const roomed = exams.filter(({ kind }) => kind === 'Rooms');
  const staff = invigilators.length > 0 ? ` and ${counted(invigilators.length, 'invigilator')}` : '';
  const rest = exams.length - MOST_LISTED;
  return [
    `Since version ${from}: ${counted(timed.length, 'exam')} changed in time, and ${roomed.length} in rooms only. Tell ${counted(students.length, 'student')}${staff}.`,
    ...[...timed, ...roomed].slice(0, MOST_LISTED).map(examLine),
    ...(rest > 0 ? [`  The change notice has ${rest} more.`] : []),
  ].join('\n');
}

function examLine({ code, before, after }: ChangedExam): string {
  return `  ${code}: ${slotWords(before)} -> ${slotWords(after)}`;
}

function slotWords(slot: ExamSlot | null): string {
  if (!slot) return 'not in the timetable';
  const rooms = slot.rooms.length > 0 ? ` in ${slot.rooms.join(', ')}` : '';
  return `${clockDate(slot.start)} ${clockTime(slot.start)}-${clockTime(slot.end)}${rooms}`;
}

/** For the repair of a timetable that nobody has been told yet. */
export function describeFirstRepair(before: Season, after: Season): string {
  const { exams, students } = compareTimetables(before, after);
  const moved = exams.filter(({ hasNewTime }) => hasNewTime).length;
  return `The repair changed the time of ${counted(moved, 'exam')}, and affects ${counted(students.size, 'student')}. Nothing was published before, so there is no change notice.`;
}
