import { compareTimetables } from '../../core/review/compare.ts';
import type { Season } from '../../core/season/model.ts';
import { clockDate, clockTime } from '../../core/season/time.ts';
import { counted, listed } from '../../core/season/wording.ts';
import { latestChanges, type VersionChanges } from '../../core/versions/changes.ts';

interface Slot {
  start: number;
  end: number;
  rooms?: readonly string[];
}

const MOST_LISTED = 40;

/** The version that has just been published, and what has changed since the one before. */
export function describeVersion(season: Season): string {
  const changes = latestChanges(season);
  return [`Published version ${season.versions.length}.`, ...(changes ? changeLines(changes) : [])].join(
    '\n',
  );
}

function changeLines({ from, exams, meetings, students, invigilators }: VersionChanges): string[] {
  const timed = exams.filter(({ kind }) => kind !== 'Rooms');
  const roomed = exams.filter(({ kind }) => kind === 'Rooms');
  const changed = [
    ...(exams.length > 0 || meetings.length === 0
      ? [`${counted(timed.length, 'exam')} changed in time, and ${roomed.length} in rooms only`]
      : []),
    ...(meetings.length > 0 ? [`${counted(meetings.length, 'meeting')} changed`] : []),
  ];
  const others = {
    invigilator: invigilators.length,
    group: new Set(meetings.map(({ group }) => group)).size,
    examiner: new Set(meetings.map(({ examiner }) => examiner)).size,
  };
  const told = [
    // Groups need not list their students.
    ...(students.length > 0 || others.group === 0 ? [counted(students.length, 'student')] : []),
    ...Object.entries(others).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : [])),
  ];
  const lines = [
    ...[...timed, ...roomed].map((exam) => changeLine(exam.code, exam)),
    ...meetings.map((meeting) => changeLine(`${meeting.group} with ${meeting.examiner}`, meeting)),
  ];
  return [
    `Since version ${from}: ${changed.join('; ')}. Tell ${listed(told)}.`,
    ...lines.slice(0, MOST_LISTED),
    ...(lines.length > MOST_LISTED ? [`  And ${counted(lines.length - MOST_LISTED, 'other')}.`] : []),
  ];
}

function changeLine(name: string, { before, after }: Record<'before' | 'after', Slot | null>): string {
  return `  ${name}: ${slotWords(before)} -> ${slotWords(after)}`;
}

function slotWords(slot: Slot | null): string {
  if (!slot) return 'not in the timetable';
  const rooms = slot.rooms?.length ? ` in ${slot.rooms.join(', ')}` : '';
  return `${clockDate(slot.start)} ${clockTime(slot.start)}-${clockTime(slot.end)}${rooms}`;
}

/** For the repair of a timetable that nobody has been told yet. */
export function describeFirstRepair(before: Season, after: Season): string {
  const { exams, students } = compareTimetables(before, after);
  const moved = exams.filter(({ hasNewTime }) => hasNewTime).length;
  return `The repair changed the time of ${counted(moved, 'exam')}, and affects ${counted(students.size, 'student')}. Nothing was published before, so there is no change notice.`;
}
