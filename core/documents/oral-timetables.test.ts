import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { read, utils } from 'xlsx';
import { calendarsOf } from '../export/calendars.ts';
import { meetingsCsv } from '../export/meetings-table.ts';
import { xlsxBytes } from '../export/xlsx.ts';
import { publish } from '../versions/publication.ts';
import { documentFiles, documentHtml, documentTables } from './documents.ts';
import { examDaySeason, words } from './exam-day.fixture.ts';
import { offeredDocuments } from './offered.ts';
import { oralSeason } from './orals.fixture.ts';

const paper = 'A4';
const season = oralSeason(['G10 Fay Tue2', 'G2 Fay Mon1', 'G2 Gus Mon2']);

test('the CSV and the workbook have every meeting in time order', () => {
  const expected = [
    'Group,Examiner,Period,Date,Start,End',
    'G2,Fay,Mon1,2027-05-10,09:00,09:30',
    'G2,Gus,Mon2,2027-05-10,10:00,10:30',
    'G10,Fay,Tue2,2027-05-11,10:00,10:30',
  ].join('\n');
  expect(strFromU8(meetingsCsv(season)).trim()).toBe(expected);
  const { Sheets } = read(xlsxBytes(documentTables(season, { document: 'meetings', paper })));
  expect(utils.sheet_to_csv(Sheets['Meetings by date']).trim()).toBe(expected);
});

test('an examiner has a grid of the week, which a filter does not cut short', () => {
  const files = documentFiles(season, { document: 'examiners', paper, filter: { day: '2027-05-11' } });
  expect(files.map(({ stem }) => stem)).toEqual(['Fay']);
  const page = documentHtml(season, files[0].request);
  expect(words(page)).toContain('Time Monday 10 May 2027 Tuesday 11 May 2027');
  expect(page.replaceAll(' class="meeting"', '')).toMatch(
    /09:00–09:30<\/td><td>G2<\/td><td><\/td>.*10:00–10:30<\/td><td><\/td><td>G10</,
  );
});

test('too many times of day make a list, which says what has no time yet', () => {
  const more = Array.from({ length: 20 }, (_, at) => ({
    name: `P${at}`,
    date: '2027-05-12',
    start: `12:${10 + at}`,
    minutes: 1,
  }));
  const long = {
    ...season,
    meetingPeriods: [...season.meetingPeriods, ...more],
    appointments: season.appointments.slice(0, 2),
  };
  expect(words(documentHtml(long, { document: 'groups', paper, person: 'G2' }))).toContain(
    'Date Time Examiner Mon 10 May 2027 09:00–09:30 Fay You have 1 meeting. 1 more meeting to be announced: with Gus.',
  );
});

test('a member has the group’s orals beside their written exams', () => {
  const both = examDaySeason();
  expect(words(documentHtml(both, { document: 'students', paper, person: 's4' }))).toMatch(
    /C Cells Hall 2 Fri 29 Jan 2027 14:00–14:20 Oral with Fay You are entered for 1 exam and 1 oral/,
  );
  const { text } = [...calendarsOf(both, 'students')].find(({ owner }) => owner === 's4')!;
  expect(text.match(/(?<=SUMMARY:DRAFT ).*/g)).toEqual(['Exam: C Cells', 'Oral with Fay']);
});

test('the change notice lists meetings, after any exams', () => {
  const { versions } = publish(season, new Date(0));
  const moved = { ...oralSeason(['G10 Fay Tue1', 'G2 Fay Mon1']), versions };
  expect(words(documentHtml(moved, { document: 'changeNotice', paper }))).toMatch(
    /2 meetings changed since version 1 .* G2 Gus Removed .* G10 Fay Time Tue 11 May 2027, 10:00–10:30 Tue 11 May 2027, 09:00–09:30/,
  );
  const tables = documentTables(
    { ...examDaySeason(), appointments: [] },
    { document: 'changeNotice', paper },
  );
  expect(tables.slice(0, 2).map(({ rows }) => rows.map((row) => row.slice(0, 3)))).toEqual([
    [['C', 'Cells', 'Time']],
    [['Pair', 'Fay', 'Removed']],
  ]);
});

test('a season is offered only the documents that it can fill', () => {
  expect(offeredDocuments(season)).toEqual(['meetings', 'groups', 'examiners', 'changeNotice']);
  expect(offeredDocuments(oralSeason(['ann Fay Mon1'], { ann: '' }))).toContain('students');
  expect(offeredDocuments({ ...examDaySeason(), appointments: [], versions: [] })).not.toContain('groups');
});
