// A page for each student, with their own times, rooms and seats. There may be thousands, so it is plain.
import type { Student } from '../season/model.ts';
import { counted, listed } from '../season/wording.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { type StudentTimetable, timetableByStudent } from '../timetable/views.ts';
import type { Document, Scope, SheetContent } from './document.ts';
import { EXAM, NAME, placeFields, PRINTED_DATE, STUDENT_ID, TIMES } from './fields.ts';
import { keepsUnplaced } from './filter.ts';
import { bold, css, joined, lines, userText } from './html.ts';
import { listing } from './listing.ts';
import { SUPERVISED } from './notes.ts';

/** A sitting, or an exam that has no period yet. */
export type Entry = Omit<Sitting, 'period' | 'start' | 'end'> & { start: number | null; end: number | null };

const STYLE = css`
  td {
    padding-block: 2.4mm;
    font-size: 9.5pt;
  }
`;

const UNSETTLED = { start: null, end: null, room: null, seat: null, isSupervised: false };

export function entriesOf({ student, sittings, unplaced }: StudentTimetable): Entry[] {
  return [...sittings, ...unplaced.map((exam) => ({ student, exam, ...UNSETTLED }))];
}

/** The filter chooses students. It never hides one of their exams, which they might then miss. */
export function keptStudents({ season, filter, keeps }: Scope): StudentTimetable[] {
  return [...timetableByStudent(season).values()].filter(
    ({ student, sittings, unplaced }) =>
      sittings.some(keeps) || unplaced.some((exam) => keepsUnplaced(filter, exam, student.programme)),
  );
}

export function ownTimeNote({ extraTimePercent, restMinutes }: Student): string {
  const allowances = [
    extraTimePercent > 0 && `${extraTimePercent}% extra time`,
    restMinutes > 0 && `rest breaks of ${counted(restMinutes, 'minute')} an hour`,
  ].filter((words) => words !== false);
  return allowances.length > 0 ? `The times include your ${listed(allowances)}.` : '';
}

function wordsFor({ student, sittings, unplaced }: StudentTimetable): Omit<SheetContent, 'grid'> {
  const { id, name, programme } = student;
  return {
    heading: name ? userText(name) : ['Student ', userText(id)],
    lead: joined(['Exam timetable', name && ['Student ID ', bold(userText(id))], userText(programme)]),
    note: lines([
      `You are entered for ${counted(sittings.length + unplaced.length, 'exam')}.`,
      ownTimeNote(student),
      sittings.some(({ isSupervised }) => isSupervised) && SUPERVISED,
    ]),
  };
}

export function studentTimetables(scope: Scope): Document {
  const [time, ...startAndEnd] = TIMES;
  return listing<Entry>({
    groups: keptStudents(scope).map((timetable) => ({
      person: timetable.student.id,
      rows: entriesOf(timetable),
      words: () => wordsFor(timetable),
    })),
    fields: [
      STUDENT_ID,
      NAME,
      { ...PRINTED_DATE, width: 32 },
      { ...time, width: 24, show: (row) => lines([time.show!(row), row.isSupervised && bold('Supervised')]) },
      ...startAndEnd,
      ...EXAM,
      ...placeFields(scope.season),
      { header: 'Supervised', value: ({ isSupervised }) => (isSupervised ? 'Yes' : null) },
    ],
    style: STYLE,
    whenEmpty: 'No student is entered for an exam.',
  });
}
