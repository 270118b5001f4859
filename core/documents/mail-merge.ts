// A row for each student: their whole timetable as one text, and then each exam in columns of its own.
import { memoised } from '../caches.ts';
import { oralsOfStudent } from '../orals/views.ts';
import type { Season } from '../season/model.ts';
import type { StudentTimetable } from '../timetable/views.ts';
import type { Document, Scope } from './document.ts';
import { DATE, EXAM_CODE, EXAM_TITLE, placeFields, sittingInWords, STUDENT, TIMES } from './fields.ts';
import { bold, lines, userText } from './html.ts';
import { type Field, listing } from './listing.ts';
import { SUPERVISED } from './notes.ts';
import { entriesOf, type Entry, keptStudents, ownTimeNote } from './student-timetables.ts';

/** The entries are worked out only for the rows that are drawn or saved. */
type Row = Pick<Entry, 'student'> & { entries: () => Entry[] };

function timetableLines(season: Season, { entries }: Row): string[] {
  return entries().map((entry) => {
    const name = `${entry.exam.code} ${entry.exam.title}`.trim();
    return `${name}: ${sittingInWords(season, entry)}`;
  });
}

function notes(season: Season, { student, entries }: Row): string {
  const hasOrals = oralsOfStudent(season, student.id).length > 0;
  return `${ownTimeNote(student, hasOrals)} ${entries().some((entry) => entry.isSupervised) ? SUPERVISED : ''}`.trim();
}

/** `Exam code 1`, `Date 1` and so on. */
function examFields(season: Season, index: number): Field<Row>[] {
  const fields: Field<Entry>[] = [EXAM_CODE, EXAM_TITLE, DATE, ...TIMES.slice(1), ...placeFields(season)];
  return fields.map(({ header, type, value }) => ({
    header: `${header} ${index + 1}`,
    type,
    value: ({ entries }) => (index < entries().length ? value!(entries()[index]) : null),
  }));
}

export function mailMerge(scope: Scope): Document {
  const { season } = scope;
  const students = keptStudents(scope);
  const entries = memoised((own: StudentTimetable) => entriesOf(season, own));
  const rows = students.map((own): Row => ({ student: own.student, entries: () => entries(own) }));
  const most = students.reduce(
    (count, { student, sittings, unplaced }) =>
      Math.max(count, sittings.length + unplaced.length + oralsOfStudent(season, student.id).length),
    0,
  );
  return listing<Row>({
    groups: [
      { rows, words: () => ({ lead: 'The workbook also has titles, and columns for each exam in turn.' }) },
    ],
    fields: [
      ...STUDENT,
      { header: 'Exams', type: 'number', width: 15, value: ({ entries }) => entries().length },
      {
        header: 'Timetable',
        width: 0,
        value: (row) => timetableLines(season, row).join('\n'),
        show: (row) =>
          lines(
            row
              .entries()
              .map((entry) => [
                bold(userText(entry.exam.code)),
                ' ',
                userText(sittingInWords(season, entry)),
              ]),
          ),
      },
      { header: 'Notes', value: (row) => notes(season, row) },
      ...Array.from({ length: most }, (_, index) => examFields(season, index)).flat(),
    ],
    whenEmpty: 'No student is entered for an exam.',
  });
}
