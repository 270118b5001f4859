import { expect, test } from 'vitest';
import type { DocumentRequest } from '../protocol.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { documentBatches, documentHtml, documentTitle } from './documents.ts';

const master: DocumentRequest = { document: 'master', paper: 'A4' };
const students: DocumentRequest = { document: 'students', paper: 'Letter' };
const season = smallSeason({
  sits: { ann: 'A B C', bob: 'A', cy: 'B', idle: '' },
  students: { ann: { name: 'Ann Lee', extraTimePercent: 25 } },
  exams: { A: { title: 'Algebra' } },
  rooms: { Hall: 5, Gym: 5 },
  placed: { A: 'Tue1', B: 'Mon1' },
  seats: ['ann A Hall 4', 'bob A Gym 1', 'ann B Hall 1', 'cy B Hall 2'],
});
const words = (page: string) =>
  page
    .split('<body>')[1]
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');

test('the master timetable goes by date, and ends with what is not scheduled', () => {
  const heads = 'Time Exam Title Candidates Rooms';
  expect(words(documentHtml(season, master))).toContain(
    [
      `Monday 25 January 2027 ${heads} 09:00–11:00 B 2 Hall`,
      `Tuesday 26 January 2027 ${heads} 09:00–11:00 A Algebra 2 Gym 1 Hall 1`,
      `Not yet scheduled ${heads} – C 1`,
    ].join(' Winter 2027 '),
  );
});

test("a student's page has their own end and seat, and what is still to come", () => {
  const page = words(documentHtml(season, { ...students, students: ['ann'] }));
  expect(page).toContain('Ann Lee Exam timetable · Student ID ann');
  expect(page).toContain('Tuesday 26 January 2027 09:00–11:30 2 h 30 min A Algebra Hall 4');
  expect(page).toContain('Date and time to be announced C');
  expect(page).not.toContain('bob');
});

test.each([master, students])('$document has no room column without rooms', (request) => {
  expect(words(documentHtml({ ...season, rooms: [], seats: [] }, request))).not.toContain('Room');
});

test.each([master, students])('markup in any text stays text in $document', (request) => {
  const text = '</title><u>"&';
  const marked = smallSeason({
    sits: { [text]: text },
    students: { [text]: { name: text, programme: text } },
    exams: { [text]: { title: text } },
    rooms: { [text]: 1 },
    placed: { [text]: 'Mon1' },
    seats: [`${text} ${text} ${text} 1`],
  });
  const page = documentHtml(
    { ...marked, settings: { ...marked.settings, title: text, institution: text } },
    request,
  );
  expect(page).not.toContain('<u>');
  expect(page).toContain('&#60;u&#62;&#34;&#38;');
});

test('the paper and the title follow the request', () => {
  expect(documentHtml(season, master)).toContain('size: A4');
  expect(documentHtml(season, students)).toContain('size: letter');
  expect(documentTitle(season, master)).toBe('Exam timetable – Winter 2027');
});

test('batches hold every student who has an exam, once', () => {
  expect(documentBatches(season, students, 2).map((batch) => batch.students)).toEqual([
    ['ann', 'bob'],
    ['cy'],
  ]);
  expect(documentBatches(season, master, 2)).toEqual([master]);
  expect(() => documentBatches(season, { ...students, students: ['zed'] }, 2)).toThrow('no student "zed"');
});
