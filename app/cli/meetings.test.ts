import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SeasonFile } from '../store/season-file.ts';
import { inFolder } from '../testing/command-line.ts';

const FILES = {
  'meetings.csv': 'Group,Examiner,Count\nGroup 1,Dr Ash,1\nGroup 2,Dr Ash,1\n',
  'periods.csv': 'Period,Date,Start,Minutes\nP1,2027-05-10,09:00,50\nP2,2027-05-10,10:00,50\n',
  'fixed.csv': 'Group,Examiner,Period\nGroup 2,Dr Ash,P1\n',
};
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
  const file = SeasonFile.open(folder.path('out/meetings.sittings'));
  file.close();
  expect(file.season).toMatchObject({
    appointments: [{ isPinned: false }, { isPinned: true }],
    versions: [{ number: 1 }],
  });
});

test('exits 1 with the reason and the partial result', () => {
  const files = { ...FILES, 'availability.csv': 'Who,Unavailable,Most a day\nGroup 1,P2,\n' };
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
