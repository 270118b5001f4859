// What each document says.
import { expect, test } from 'vitest';
import type { Season } from '../season/model.ts';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import type { DocumentKind } from './catalogue.ts';
import { documentHtml, documentTables } from './documents.ts';
import { examDaySeason, words } from './exam-day.fixture.ts';
import type { Filter, Paper } from './request.ts';

const season = examDaySeason();
const text = (document: DocumentKind, filter: Filter = {}, of: Season = season) =>
  words(documentHtml(of, { document, paper: 'A4', filter }));
const table = (document: DocumentKind, filter: Filter = {}, of: Season = season) =>
  documentTables(of, { document, paper: 'A4', filter })[0];

test.each<[DocumentKind, string]>([
  [
    'master',
    'Monday 25 January 2027 Time Exam code Title Candidates Rooms 09:00–11:00 A Algebra 3 Hall (2) Study (1)',
  ],
  ['masterByCode', 'B Botany Mon 25 Jan 2027 09:00–11:00 Hall C Cells Tue 26 Jan 2027'],
  ['wallGrid', 'Mon 25 Jan 2027 09:00 A Algebra B Botany Tue 26 Jan 2027 09:00 C Cells'],
  ['departments', 'Biology Department check list · 2 exams'],
  ['students', 'Mon 25 Jan 2027 09:00–11:40 A Algebra Hall 1'],
  ['students', 'The times include your 25% extra time and rest breaks of 5 minutes an hour.'],
  ['rooms', '09:00–11:40 A Algebra 2 09:00–13:30 B Botany 1'],
  ['registers', '1 s1 Ann A 09:00–11:40 2 s2 Bob A 09:00–11:00 3 s2 Bob B 11:30–13:30'],
  ['seatingPlans', 'Front of the room A B 1 1 s1 A 3 s2 B 2 Blocked 4 3 2 s2 A 5'],
  ['seatingPlans', 'this room has no plan 1 s3 A'],
  ['deskCards', 'Seat 1 s1 Ann A Algebra Mon 25 Jan 2027, 09:00 · Hall'],
  ['packetLabels', 'A Algebra 2 papers · 2 h Mon 25 Jan 2027, 09:00 · Hall'],
  ['roster', '09:00–13:30 Hall A and B 2 Eve 09:00–11:00 Study A 1 1 more needed'],
  ['duties', 'Mon 25 Jan 2027 09:00–13:30 Hall A and B 2 You are on duty in 1 period.'],
  ['arrangements', '09:00–11:40 Hall 1 s1 Ann A 25% extra time Rest: 5 min an hour'],
  ['arrangements', 'Study 1 s3 Cy A Room: quiet Room alone'],
  ['clashes', '09:00–11:00 A Algebra Hall 2 Mon 25 Jan 2027 11:30–13:30 B Botany Hall 3'],
  ['overloaded', 's2 · Bob · Two in a day'],
  ['changeNotice', 'C Cells Time Thu 28 Jan 2027, 09:00–11:00 Hall Tue 26 Jan 2027, 09:00–11:00 Hall'],
  ['studentsToTell', 's1 Ann C Time Thu 28 Jan 2027, 09:00–11:40 Hall, seat 1 Tue 26 Jan 2027, 09:00–11:40'],
])('%s says "%s"', (document, expected) => expect(text(document)).toContain(expected));

test.each<[Filter, string[]]>([
  [{ day: '2027-01-26' }, ['C']],
  [{ department: 'Biology' }, ['B', 'C']],
  [{ programme: 'BSc' }, ['C']],
  [{ room: 'Study' }, ['A']],
  [{ day: '2027-01-25', department: 'Biology' }, ['B']],
])('the filter %j keeps the exams %j', (filter, codes) => {
  for (const document of [
    'master',
    'masterByCode',
    'departments',
    'rooms',
    'registers',
    'deskCards',
    'packetLabels',
  ] as const) {
    const { columns, rows } = table(document, filter);
    const at = columns.findIndex(({ header }) => header === 'Exam code');
    expect([...new Set(rows.map((row) => row[at]))].sort(), document).toEqual(codes);
  }
});

test('a filter chooses students, and hides none of their exams', () => {
  const rows = table('students', { day: '2027-01-26' }).rows;
  expect(rows.map((row) => `${row[0]} ${row[5]}`)).toEqual(['s1 A', 's1 C', 's4 C', 's4 Oral']);
});

test('a change is found by the day that it left', () => {
  expect(table('studentsToTell', { day: '2027-01-28' }).rows.map(([id]) => id)).toEqual(['s1', 's4']);
});

test('a door list has IDs and seats, and nothing that betrays an arrangement or a clash', () => {
  expect(table('doorLists', { day: '2027-01-25' }).rows).toEqual([
    ['2027-01-25', '09:00', 'Hall', 's1', 1],
    ['2027-01-25', '09:00', 'Hall', 's2', 2],
  ]);
  const page = text('doorLists');
  expect(page).toContain('Hall Monday 25 January 2027, 09:00 A and B Student ID Seat s1 1 s2 2 DRAFT');
  expect(page).toContain('Study Monday 25 January 2027, 09:00 Exam room.');
  expect(page).not.toMatch(/Ann|Bob|Cy|s3|extra|rest|alone|upervis|1[13]:\d\d/i);
});

test.each(['deskCards', 'seatingPlans', 'changeNotice'] as const)(
  '%s shows nobody’s own times',
  (document) => {
    expect(text(document)).not.toMatch(/11:30|11:40|13:30/);
  },
);

test('the mail merge has a row for each student, and columns for each exam', () => {
  const { columns, rows } = table('mailMerge');
  expect(rows.map(([id]) => id)).toEqual(['s1', 's2', 's3', 's4']);
  expect(Object.fromEntries(columns.map(({ header }, at) => [header, rows[1][at]]))).toMatchObject({
    Timetable:
      'A Algebra: Mon 25 Jan 2027, 09:00–11:00, Hall, seat 2\nB Botany: Mon 25 Jan 2027, 11:30–13:30, Hall, seat 3',
    'Start 2': '11:30',
    'Seat 2': 3,
  });
});

test('three exams in 24 hours come first, without the exam that is apart', () => {
  const crowded = smallSeason({
    sits: { a: 'A B', b: 'A B C D' },
    periods: PERIODS.map((period) => (period.name === 'Tue1' ? { ...period, start: '08:00' } : period)),
    placed: { A: 'Mon1', B: 'Mon2', C: 'Tue1', D: 'Thu1' },
  });
  expect(table('overloaded', {}, crowded).rows.map((row) => `${row[0]}${row[5]}`)).toEqual([
    'bA',
    'bB',
    'bC',
    'aA',
    'aB',
  ]);
});

test('what is not scheduled comes last, and a season without rooms has no room column', () => {
  const partial = smallSeason({ sits: { s1: 'A B' }, placed: { B: 'Mon1' } });
  expect(text('master', {}, partial)).toMatch(/B 1 Not yet scheduled .* Not yet set A 1 $/);
  expect(text('students', {}, partial)).toContain(
    'Date Time Exam Mon 25 Jan 2027 09:00–11:00 B Not yet set A',
  );
});

test.each(['doorLists', 'seatingPlans', 'deskCards', 'registers'] as const)(
  '%s has each of a large hall’s candidates once',
  (document) => {
    const ids = Array.from({ length: 700 }, (_, at) => `id${1000 + at}`);
    const large = smallSeason({
      sits: Object.fromEntries(ids.map((id) => [id, 'A'])),
      rooms: { Hall: { seats: 700, plan: { rows: 35, columns: 21, blocked: ['C4'] } } },
      placed: { A: 'Mon1' },
      seats: ids.map((id, at) => `${id} A Hall ${at + 1}`),
    });
    expect(text(document, {}, large).match(/id\d+/g)!.sort()).toEqual(ids);
  },
);

test('the wall grid gives up titles and then codes, and says so', () => {
  const wall = (count: number, paper: Paper) => {
    const codes = Array.from({ length: count }, (_, at) => `EXAM${1000 + at}`);
    const placed = Object.fromEntries(codes.map((code) => [code, 'Mon1']));
    return words(
      documentHtml(smallSeason({ sits: { s1: codes.join(' ') }, placed }), { document: 'wallGrid', paper }),
    );
  };
  expect(wall(300, 'A4')).toMatch(/EXAM1299 Titles, end times and rooms are left out/);
  expect(wall(2000, 'A4')).toMatch(/2,000 exams Codes, .* Choose A3/);
  expect(wall(2000, 'A3').match(/EXAM/g)).toHaveLength(2000);
});

test('a change notice stresses only what is new', () => {
  const html = documentHtml(season, { document: 'changeNotice', paper: 'A4' });
  expect(html).toContain('<b>Tue 26 Jan 2027, 09:00–11:00</b>');
  expect(html).not.toMatch(/<b>(Thu|(<[^>]*>)*Hall)/);
});
