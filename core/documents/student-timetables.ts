// A page for each student, with their own times, rooms and seats. There may be thousands, so it is plain.
import { oralsOfStudent } from '../orals/views.ts';
import type { Season, Student } from '../season/model.ts';
import { counted, listed } from '../season/wording.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { type StudentTimetable, timetableByStudent } from '../timetable/views.ts';
import type { Document, Scope, SheetContent } from './document.ts';
import { EXAM, NAME, placeFields, PRINTED_DATE, STUDENT_ID, TIMES } from './fields.ts';
import { allows, keepsUnplaced } from './filter.ts';
import { bold, css, joined, lines, userText } from './html.ts';
import { lazily } from './lazily.ts';
import { listing } from './listing.ts';
import { SUPERVISED } from './notes.ts';

/** A sitting, an oral, or an exam that has no period yet. */
export type Entry = Omit<Sitting, 'period' | 'start' | 'end'> & { start: number | null; end: number | null };

const STYLE = css`
  td {
    padding-block: 2.4mm;
    font-size: 9.5pt;
  }
`;

const UNSETTLED = { start: null, end: null, room: null, seat: null, isSupervised: false };

/** An oral is written like an exam. Sittings gives it no room, so its room is empty and not to be announced. */
function oralEntries(season: Season, student: Student): (Entry & { start: number })[] {
  return oralsOfStudent(season, student.id).map(({ examiner, start, end }) => {
    const exam = { code: 'Oral', title: `with ${examiner}`, minutes: end - start, department: '' };
    return { ...UNSETTLED, student, exam, start, end, room: '' };
  });
}

export function entriesOf(season: Season, { student, sittings, unplaced }: StudentTimetable): Entry[] {
  const timed = [...sittings, ...oralEntries(season, student)].sort((a, b) => a.start - b.start);
  return [...timed, ...unplaced.map((exam) => ({ student, exam, ...UNSETTLED }))];
}

/** The filter chooses students. It never hides one of their exams, which they might then miss. */
export function keptStudents({ season, filter, keeps }: Scope): StudentTimetable[] {
  const keepsOrals = ({ id, programme }: Student): boolean =>
    filter.department === undefined &&
    filter.room === undefined &&
    allows(filter.programme, programme) &&
    oralsOfStudent(season, id).some(({ period }) => allows(filter.day, period.date));
  return [...timetableByStudent(season).values()].filter(
    ({ student, sittings, unplaced }) =>
      sittings.some(keeps) ||
      keepsOrals(student) ||
      unplaced.some((exam) => keepsUnplaced(filter, exam, student.programme)),
  );
}

/** An oral lasts its period, whatever the student's arrangements. */
export function ownTimeNote({ extraTimePercent, restMinutes }: Student, hasOrals: boolean): string {
  const allowances = [
    extraTimePercent > 0 && `${extraTimePercent}% extra time`,
    restMinutes > 0 && `rest breaks of ${counted(restMinutes, 'minute')} an hour`,
  ].filter((words) => words !== false);
  const times = hasOrals ? 'The times of written exams' : 'The times';
  return allowances.length > 0 ? `${times} include your ${listed(allowances)}.` : '';
}

function wordsFor(
  season: Season,
  { student, sittings, unplaced }: StudentTimetable,
): Omit<SheetContent, 'grid'> {
  const { id, name, programme } = student;
  const [exams, orals] = [sittings.length + unplaced.length, oralsOfStudent(season, id).length];
  const entries = [
    ...(exams > 0 ? [counted(exams, 'exam')] : []),
    ...(orals > 0 ? [counted(orals, 'oral')] : []),
  ];
  return {
    heading: name ? userText(name) : ['Student ', userText(id)],
    lead: joined(['Exam timetable', name && ['Student ID ', bold(userText(id))], userText(programme)]),
    note: lines([
      `You are entered for ${listed(entries)}.`,
      ownTimeNote(student, orals > 0),
      sittings.some(({ isSupervised }) => isSupervised) && SUPERVISED,
    ]),
  };
}

export function studentTimetables(scope: Scope): Document {
  const [time, ...startAndEnd] = TIMES;
  return listing<Entry>({
    groups: lazily(keptStudents(scope), (timetable) => [
      {
        person: timetable.student.id,
        rows: entriesOf(scope.season, timetable),
        words: () => wordsFor(scope.season, timetable),
      },
    ]),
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
