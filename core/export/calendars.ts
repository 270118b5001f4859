// One .ics file for each student. Times are UTC instants, which every calendar program reads alike.
import { Temporal } from 'temporal-polyfill';
import { NO_ROOM, SUPERVISED } from '../documents/notes.ts';
import type { Period, Season } from '../season/model.ts';
import { startMinute } from '../season/time.ts';
import { lengthInWords } from '../season/wording.ts';
import { examsWithoutRooms } from '../timetable/candidates.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { type StudentTimetable, timetableByStudent } from '../timetable/views.ts';
import { fileNames } from './file-names.ts';
import { type CalendarEvent, calendarText } from './icalendar.ts';

export interface CalendarFile {
  student: string;
  /** Such as `00410001.ics`. */
  fileName: string;
  text: string;
}

/** A calendar must hold an event, so a student with no placed exam has none. */
function timetablesWithEvents(season: Season): StudentTimetable[] {
  return [...timetableByStudent(season).values()].filter(({ sittings }) => sittings.length > 0);
}

export function calendarCount(season: Season): number {
  return timetablesWithEvents(season).length;
}

/** Made one at a time, in order of student ID, so that a large season's are never all in memory. */
export function* studentCalendars(season: Season): Generator<CalendarFile> {
  const { title, timeZone } = season.settings;
  const names = fileNames(season.students.map(({ id }) => id));
  const instants = new Map(season.periods.map((period) => [period, startInstant(period, timeZone)]));
  for (const { student, sittings } of timetablesWithEvents(season)) {
    const events = sittings.map((sitting) => examEvent(sitting, instants.get(sitting.period)!, season));
    yield {
      student: student.id,
      fileName: `${names.get(student.id)}.ics`,
      text: calendarText(title || 'Exams', events),
    };
  }
}

function startInstant({ date, start }: Period, timeZone: string): number {
  return Temporal.PlainDateTime.from(`${date}T${start}`).toZonedDateTime(timeZone).epochMilliseconds;
}

function examEvent(sitting: Sitting, periodStart: number, season: Season): CalendarEvent {
  const { student, exam, period, room, seat, isSupervised } = sitting;
  const start = periodStart + (sitting.start - startMinute(period)) * 60_000;
  const minutes = sitting.end - sitting.start;
  const extraTime = student.extraTimePercent > 0 ? ', with your extra time' : '';
  return {
    // Neither the time nor the room is in it, so a moved exam replaces its old event.
    uid: `${[season.settings.uid, student.id, exam.code].map(encodeURIComponent).join('/')}@sittings`,
    start,
    end: start + minutes * 60_000,
    summary: `Exam: ${exam.code} ${exam.title}`.trim(),
    location: room === null ? '' : `${room}, seat ${seat}`,
    description: [
      `Student ID: ${student.id}`,
      `Length: ${lengthInWords(minutes)}${extraTime}`,
      ...(examsWithoutRooms(season).has(exam.code) ? [NO_ROOM] : []),
      ...(isSupervised ? [SUPERVISED] : []),
    ].join('\n'),
  };
}
