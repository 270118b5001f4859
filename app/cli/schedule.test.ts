import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { smallOrals } from '../../core/orals/orals.fixture.ts';
import { SeasonFile } from '../store/season-file.ts';
import { inFolder } from '../testing/command-line.ts';
import { smallSeason } from '../testing/small-season.ts';

const ENROLMENTS = 'Student ID,Exam code\nS001,MAT101\nS001,ART101\nS002,MAT101\n';
const ONE_PERIOD = 'Period,Date,Start,Minutes\nP1,2027-06-07,09:00,180\n';
const TWO_PERIODS = `${ONE_PERIOD}P2,2027-06-09,09:00,180\n`;

test('spreadsheets become every result, in the time zone asked for, with no stale calendar', () => {
  const { path, text, schedule } = inFolder({ 'Enrolments.csv': ENROLMENTS, 'Periods.csv': TWO_PERIODS });
  expect(schedule('Enrolments.csv', 'Periods.csv', '--time-zone=Asia/Tokyo').status).toBe(0);
  expect(readdirSync(path('out'))).toEqual([
    'calendars',
    'season.sittings',
    'seats.csv',
    'timetable.csv',
    'timetable.xlsx',
  ]);
  expect(text('out/calendars/S001.ics').match(/DTSTART:\w+/g)).toEqual([
    'DTSTART:20270607T000000Z',
    'DTSTART:20270609T000000Z',
  ]);
  const uids = () =>
    text('out/calendars/S001.ics')
      .match(/UID:.*(\r\n .*)?/g)!
      .sort();
  const firstUids = uids();

  writeFileSync(path('Enrolments.csv'), ENROLMENTS.replace('S002', 'S003'));
  writeFileSync(path('out/calendars/notes.txt'), 'Send on Monday');
  expect(schedule('Enrolments.csv', 'Periods.csv').status).toBe(0);
  expect(readdirSync(path('out/calendars'))).toEqual(['S001.ics', 'S003.ics', 'notes.txt']);
  expect(uids()).toEqual(firstUids);
});

test('a season file is copied and added to, and never changed', () => {
  const { path, text, schedule } = inFolder({ 'Enrolments.csv': 'Student ID,Exam code\nS009,MAT\n' });
  SeasonFile.create(path('winter.sittings'), smallSeason).close();
  const before = readFileSync(path('winter.sittings'));
  expect(schedule('winter.sittings', 'Enrolments.csv').status).toBe(0);
  expect(readFileSync(path('winter.sittings')).equals(before)).toBe(true);
  expect(text('out/seats.csv')).toContain('S009,MAT,2027-01-25,09:00,10:30,Hall,');
  const result = SeasonFile.open(path('out/season.sittings'));
  result.close();
  expect(result.season.seats).toHaveLength(4);

  const again = schedule('out/season.sittings');
  expect([again.status, again.stderr]).toEqual([
    2,
    expect.stringContaining('Give another folder with --out'),
  ]);
});

test('an exam that cannot be placed gives status 1, its proof and the partial result', () => {
  const { text, schedule } = inFolder({ 'Enrolments.csv': ENROLMENTS, 'Periods.csv': ONE_PERIOD });
  const { status, stderr } = schedule('Enrolments.csv', 'Periods.csv');
  expect(status).toBe(1);
  expect(stderr).toContain(
    '1 exam could not be placed.\n\nA complete timetable is proved impossible, for 1 reason:',
  );
  expect(stderr).toContain('1. ART101 and MAT101 share students, and there is 1 period.');
  expect(stderr).toMatch(/Cure: Add another period.*\n +Left out: (ART|MAT)101\n$/);
  expect(text('out/timetable.csv').match(/2027-06-07/g)).toHaveLength(1);
});

test('orals that could not be published are refused before the search', () => {
  const { path, schedule } = inFolder({});
  const season = smallOrals({ meet: ['G X 1'], away: { X: 'M1' }, held: ['G X M1'] }, smallSeason);
  SeasonFile.create(path('winter.sittings'), season).close();
  const { status, stderr } = schedule('winter.sittings', '--seconds=3600');
  expect([status, stderr]).toEqual([2, expect.stringContaining('The orals have 1 problem')]);
  expect(existsSync(path('out'))).toBe(false);
});

test.each([
  [['absent.xlsx'], /absent\.xlsx/],
  [['text.sittings'], /text\.sittings is not a Sittings season/],
  [['Enrolments.csv'], /no periods/i],
  [['Enrolments.csv', '--seconds=soon'], /--seconds.*Give a number/],
  [['Enrolments.csv', '--time-zone=Mars/Olympus'], /"Mars\/Olympus" is not a time zone/],
])('%j gives status 2 and writes nothing', (args, message) => {
  const { path, schedule } = inFolder({ 'Enrolments.csv': ENROLMENTS, 'text.sittings': ENROLMENTS });
  const { status, stderr } = schedule(...args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(existsSync(path('out'))).toBe(false);
});

test.each(['timetable.xlsx', 'timetable.csv', 'seats.csv', 'calendars/S001.ics'])(
  'an input named %s is not replaced by the result',
  (name) => {
    const { path, text, schedule } = inFolder({ 'Periods.csv': TWO_PERIODS });
    mkdirSync(path('calendars'));
    writeFileSync(path(name), ENROLMENTS);
    const { status, stderr } = schedule('Periods.csv', name, '--out=.');
    expect([status, stderr]).toEqual([
      2,
      `The results would replace ${name}. Give another folder with --out.\n`,
    ]);
    expect(text(name)).toBe(ENROLMENTS);
  },
);

test.each([
  ['before the search', 'seats.csv', '--seconds=3600'],
  ['after the other files have moved', 'calendars/S002.ics', '--seconds=0.2'],
])('a target that is found unwritable %s leaves the old results as they were', (_when, blocked, seconds) => {
  const { path, text, schedule } = inFolder({ 'Enrolments.csv': ENROLMENTS, 'Periods.csv': TWO_PERIODS });
  for (const folder of ['calendars', blocked]) mkdirSync(path(`out/${folder}`), { recursive: true });
  const old = ['out/timetable.csv', 'out/calendars/S001.ics', 'out/calendars/S009.ics'];
  for (const name of old) writeFileSync(path(name), name);
  const listing = () => readdirSync(path('out'), { recursive: true }).sort();
  const before = listing();

  const { status, stderr } = schedule('Enrolments.csv', 'Periods.csv', seconds);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`${join('out', blocked)} could not be written`),
  ]);
  expect(listing()).toEqual(before);
  expect(old.map(text)).toEqual(old);
});
