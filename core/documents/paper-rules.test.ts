// The rules about papers, as every document and export shows them.
import { strFromU8 } from 'fflate';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { calendarsOf } from '../export/calendars.ts';
import { seatsCsv, timetableCsv } from '../export/timetable-tables.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { documentHtml } from './documents.ts';
import { words } from './exam-day.fixture.ts';

const season = smallSeason({
  sits: { ann: 'A B', bob: 'X Y Oral', cy: 'Y Essay' },
  exams: { X: { title: 'Logic' }, Y: { title: 'Logic' }, Oral2: {} },
  rooms: { Hall: 5 },
  rules: [
    { kind: 'accepted clash', exams: ['A', 'B'], students: ['ann'], minutes: 30 },
    { kind: 'same paper', exams: ['X', 'Y'] },
    { kind: 'several papers', exams: ['Oral', 'Oral2'] },
    { kind: 'no room', exams: ['Oral'] },
    { kind: 'left out', exams: ['Essay'] },
  ],
  placed: { A: 'Mon1', B: 'Mon1', X: 'Tue1', Y: 'Tue1', Oral: 'Thu1' },
  seats: ['ann A Hall 1', 'ann B Hall 2', 'bob X Hall 1', 'cy Y Hall 2'],
});
const pageOf = (id: string) => words(documentHtml(season, { document: 'students', paper: 'A4', person: id }));

test("seats.csv has a row for every enrolment and further paper, with the student's own times", () => {
  expect(strFromU8(seatsCsv(season)).trimEnd().split('\n').slice(1)).toEqual([
    'ann,A,2027-01-25,09:00,11:00,Hall,1',
    'ann,B,2027-01-25,11:30,13:30,Hall,2',
    'bob,X,2027-01-26,09:00,11:00,Hall,1',
    'bob,Y,2027-01-26,09:00,11:00,Hall,1',
    'bob,Oral,2027-01-28,09:00,11:00,No room needed,',
    'bob,Oral2,,,,,',
    'cy,Y,2027-01-26,09:00,11:00,Hall,2',
    'cy,Essay,,,,,',
  ]);
});

test('cross-listed codes share a row of the master timetable, and a shared student counts once', () => {
  expect(words(documentHtml(season, { document: 'master', paper: 'A4' }))).toContain(
    '09:00–11:00 X Y Logic 2 Hall',
  );
});

test('an exam that needs no room says so', () => {
  expect(words(documentHtml(season, { document: 'master', paper: 'A4' }))).toContain('Oral 1 No room needed');
  expect(pageOf('bob')).toContain('Oral No room needed');
  expect(strFromU8(timetableCsv(season))).toContain('120,1,No room needed');
});

test('an accepted clash has its own times, and a note, on the page and in the calendar', () => {
  expect(pageOf('ann')).toContain('11:30–13:30 Supervised B Hall 2');
  expect(pageOf('ann')).toContain('stay under supervision');
  expect(pageOf('bob')).not.toContain('upervis');

  const [{ text }] = calendarsOf(season, 'students');
  const events = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
  const { startDate, endDate, description } = new ICAL.Event(events[1]);
  expect([String(startDate), String(endDate)]).toEqual(['2027-01-25T11:30:00Z', '2027-01-25T13:30:00Z']);
  expect(description).toContain('Supervised');
});
