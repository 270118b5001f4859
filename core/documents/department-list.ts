// Each department's exams on pages of their own, to be checked and sent back.
import { compareText, groupBy } from '../collections.ts';
import { counted, lengthInWords } from '../season/wording.ts';
import type { Document, Scope } from './document.ts';
import { blanks, EXAM, PRINTED_DATE, tickBox, TIMES } from './fields.ts';
import { lines, userText } from './html.ts';
import { listing } from './listing.ts';
import { NO_EXAMS } from './notes.ts';
import { CANDIDATES, MINUTES, paperRows, roomsField, rowsByCode } from './papers.ts';

export function departmentList(scope: Scope): Document {
  const { department: wanted } = scope.filter;
  const exams = rowsByCode(paperRows(scope))
    .filter(({ exam }) => wanted === undefined || exam.department === wanted)
    .sort(
      (a, b) => compareText(a.exam.department, b.exam.department) || compareText(a.exam.code, b.exam.code),
    );
  const [time, ...startAndEnd] = TIMES;
  const rooms = roomsField(scope.season);
  return listing({
    groups: [...groupBy(exams, ({ exam }) => exam.department)].map(([department, rows]) => ({
      rows,
      words: () => ({
        heading: department ? userText(department) : 'Exams with no department',
        lead: `Department check list · ${counted(rows.length, 'exam')} · Tick each that is right, and correct the rest.`,
        note: blanks('Checked by', 'Date'),
      }),
    })),
    fields: [
      { header: 'Department', value: ({ exam }) => exam.department },
      ...EXAM,
      PRINTED_DATE,
      { ...time, show: (row) => lines([time.show!(row), lengthInWords(row.minutes)]) },
      ...startAndEnd,
      MINUTES,
      CANDIDATES,
      rooms && { ...rooms, width: 38 },
      tickBox('Right', 11),
    ],
    whenEmpty: NO_EXAMS,
  });
}
