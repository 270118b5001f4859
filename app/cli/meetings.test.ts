import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSeasonFile } from '../store/read-season-file.ts';
import { inFolder } from '../testing/command-line.ts';

const FILES = {
  'meetings.csv': 'Group,Examiner,Count\nGroup 1,Dr Ash,1\nGroup 2,Dr Ash,1\n',
  'periods.csv': 'Period,Date,Start,Minutes\nP1,2027-05-10,09:00,50\nP2,2027-05-10,10:00,50\n',
  'fixed.csv': 'Group,Examiner,Period\nGroup 2,Dr Ash,P1\n',
};
const MORE_PERIODS = `${FILES['periods.csv']}P3,2027-05-10,11:00,50\n`;
const AWAY = 'Who,Unavailable,Most a day\nGroup 1,P2,\n';
const HEADER = 'Group,Examiner,Period,Date,Start,End\n';
const FIXED_ROW = 'Group 2,Dr Ash,P1,2027-05-10,09:00,09:50\n';

test('plans around a fixed meeting, and publishes a season, Excel and calendars', () => {
  const folder = inFolder(FILES);
  expect(folder.meetings(...Object.keys(FILES), '--publish').status).toBe(0);
  expect(folder.text('out/meetings.csv')).toBe(
    `${HEADER}${FIXED_ROW}Group 1,Dr Ash,P2,2027-05-10,10:00,10:50\n`,
  );
  expect(existsSync(folder.path('out/meetings.xlsx'))).toBe(true);
  expect(readdirSync(folder.path('out/group-calendars'))).toHaveLength(2);
  expect(readSeasonFile(folder.path('out/meetings.sittings'))).toMatchObject({
    appointments: [{ isPinned: false }, { isPinned: true }],
    versions: [{ number: 1 }],
  });
});

test('a new version names the meetings that changed, and a run that lacks it keeps its file', () => {
  const { path, meetings } = inFolder({
    ...FILES,
    'more periods.csv': MORE_PERIODS,
    'availability.csv': AWAY,
  });
  meetings(...Object.keys(FILES), '--publish');
  copyFileSync(path('out/meetings.sittings'), path('first.sittings'));
  expect(meetings('first.sittings', 'more periods.csv', 'availability.csv', '--note=Away').stdout).toContain(
    'Since version 1: 1 meeting changed. Tell 1 group and 1 examiner.\n  Group 1 with Dr Ash: 2027-05-10 10:00-10:50 -> 2027-05-10 11:00-11:50\n',
  );
  expect(existsSync(path('out/replaced season.sittings'))).toBe(false);

  expect(meetings(...Object.keys(FILES), '--publish').stderr).toContain(
    'had versions that this season lacks',
  );
  const notesIn = (name: string) => readSeasonFile(path(name)).versions.map(({ note }) => note);
  expect(['out/replaced season.sittings', 'out/meetings.sittings'].map(notesIn)).toEqual([
    ['', 'Away'],
    [''],
  ]);
});

test('exits 1 with the reason and the partial result', () => {
  const files = { ...FILES, 'availability.csv': AWAY };
  const folder = inFolder(files);
  const { status, stderr } = folder.meetings(...Object.keys(files));
  expect([status, folder.text('out/meetings.csv')]).toEqual([1, HEADER + FIXED_ROW]);
  expect(stderr).toContain('Dr Ash owes Group 1 one meeting');
});

test('exits 2 with the file and row of fixed meetings that collide, and writes nothing', () => {
  const folder = inFolder({ ...FILES, 'fixed.csv': `${FILES['fixed.csv']}Group 1,Dr Ash,P1\n` });
  const { status, stderr } = folder.meetings(...Object.keys(FILES));
  expect([status, existsSync(folder.path('out'))]).toEqual([2, false]);
  expect(stderr).toMatch(/fixed\.csv.*row 3.*Dr Ash/);
});
