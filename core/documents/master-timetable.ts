// Every exam, by date and by code.
import { compareText } from '../collections.ts';
import { clockDate } from '../season/time.ts';
import { counted, longDate } from '../season/wording.ts';
import type { Document, Scope } from './document.ts';
import { DATE, EXAM, PRINTED_DATE, TIMES } from './fields.ts';
import { type Content, joined } from './html.ts';
import { listing } from './listing.ts';
import { NO_EXAMS } from './notes.ts';
import { CANDIDATES, MINUTES, PAPER, type PaperRow, paperRows, roomsField, rowsByCode } from './papers.ts';
import { fullDate } from './when.ts';

export function seasonSummary(papers: readonly PaperRow[]): Content {
  const starts = papers.flatMap(({ start }) => start ?? []);
  const dates = new Set(
    [...starts.slice(0, 1), ...starts.slice(-1)].map((start) => longDate(clockDate(start))),
  );
  const unplaced = papers.length - starts.length;
  return joined([
    [...dates].join(' to '),
    counted(starts.length, 'exam'),
    unplaced > 0 && `${counted(unplaced, 'exam')} not yet scheduled`,
  ]);
}

export function timetableByDate(scope: Scope): Document {
  const rows = paperRows(scope);
  return listing({
    groups: [{ rows, words: () => ({ heading: 'Exam timetable', lead: seasonSummary(rows) }) }],
    bandOf: ({ start }) => [start === null ? 'Not yet scheduled' : fullDate(clockDate(start))],
    fields: [DATE, ...TIMES, ...PAPER, MINUTES, CANDIDATES, roomsField(scope.season)],
    whenEmpty: NO_EXAMS,
  });
}

export function timetableByCode(scope: Scope): Document {
  const papers = paperRows(scope);
  const rows = rowsByCode(papers).sort((a, b) => compareText(a.exam.code, b.exam.code));
  return listing({
    groups: [{ rows, words: () => ({ heading: 'Exam timetable by code', lead: seasonSummary(papers) }) }],
    fields: [
      ...EXAM,
      PRINTED_DATE,
      ...TIMES,
      MINUTES,
      { ...CANDIDATES, width: undefined },
      roomsField(scope.season),
    ],
    whenEmpty: NO_EXAMS,
  });
}
