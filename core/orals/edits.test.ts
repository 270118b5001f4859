import { expect, test } from 'vitest';
import type { Edit } from '../season/edit-schema.ts';
import { applyEdit } from '../season/edits.ts';
import { makeStudent } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { heldIn, ORAL_PERIODS, smallOrals } from './orals.fixture.ts';
import { oralsFlaws } from './soundness.ts';

const season = smallOrals(
  {
    meet: ['G X 3', 'G Y 1', 'cy X 1'],
    away: { X: 'T3' },
    members: { G: 'ann bo' },
    held: ['G X M1', 'G X M2', 'G X T1 pinned', 'cy X M3'],
  },
  smallSeason({ sits: { ann: 'A', bo: 'A', cy: 'A' } }),
);
const count = (count: number): Edit => ({ type: 'meetings', rows: [{ group: 'G', examiner: 'X', count }] });

test('a lower count drops the latest appointments that are not pinned', () => {
  expect(heldIn(applyEdit(season, count(2)))).toEqual(['G X M1', 'G X T1', 'cy X M3']);
  expect(applyEdit(season, count(3))).toBe(season);
});

test('a new name follows a party everywhere, and a removed one takes its rows along', () => {
  const renamed = applyEdit(season, { type: 'renameParty', name: 'X', to: 'Z' });
  expect(JSON.stringify(renamed)).toBe(JSON.stringify(season).replaceAll('"X"', '"Z"'));
  expect(applyEdit(season, { type: 'removeParties', names: ['X'] })).toMatchObject({
    meetings: [{ examiner: 'Y' }],
    availability: [],
    appointments: [],
    members: season.members,
  });
});

test('members and single candidates follow their students', () => {
  const rename = (replaces: string, id: string) =>
    applyEdit(season, { type: 'student', row: makeStudent({ id }), replaces });
  expect(rename('ann', 'anna').members.map(({ student }) => student)).toEqual(['anna', 'bo']);
  expect(heldIn(rename('cy', 'cyd'))).toContain('cyd X M3');
  expect(() => rename('cy', 'Y')).toThrow('both a group and an examiner');
  expect(applyEdit(season, { type: 'remove', table: 'students', names: ['ann'] }).members).toHaveLength(1);
});

test('appointments and unavailability stay with their moment when periods are numbered afresh', () => {
  const rows = ORAL_PERIODS.slice(1).map((period, at) => ({ ...period, name: `P${at + 1}` }));
  const next = applyEdit(season, { type: 'setMeetingPeriods', rows });
  expect(heldIn(next)).toEqual(['G X P1', 'G X P3', 'cy X P2']);
  expect(next.availability[0].unavailable).toEqual(['P5']);
});

const put = (group: string, examiner: string, period: string): Edit => ({
  type: 'appointments',
  description: '',
  dropped: [],
  put: [{ group, examiner, period, isPinned: false }],
});

test.each<[Edit, string]>([
  [count(-1), 'G and X cannot meet -1 times'],
  [count(0), 'G and X need 0 meetings, but would have 1 fixed'],
  [{ type: 'meetings', rows: [{ group: 'X', examiner: 'Y', count: 1 }] }, '"X" would be both'],
  [{ type: 'renameParty', name: 'X', to: 'Y' }, 'already a group or examiner "Y"'],
  [{ type: 'availability', rows: [{ who: 'Q', unavailable: [], mostADay: 1 }] }, 'no group or examiner "Q"'],
  [{ type: 'members', group: 'G', students: ['cy'] }, 'cy has orals as a single candidate'],
  [{ type: 'student', row: makeStudent({ id: 'G' }) }, 'G is a single candidate, and so cannot include ann'],
  [
    { type: 'meetingPeriod', row: { ...ORAL_PERIODS[0], name: 'N', start: '09:15' } },
    'before M1 ends at 09:30',
  ],
  [put('G', 'Y', 'M1'), 'G would have two meetings in period M1: with X and with Y'],
  [put('G', 'X', 'T2'), 'G and X need 3 meetings, but would have 4'],
  [put('G', 'Y', 'W1'), 'no period "W1"'],
])('refuses %j', (edit, message) => {
  expect(() => applyEdit(season, edit)).toThrow(message);
});

test('each flaw has its row, fixed meetings that break availability too', () => {
  const held = ['G X M1 pinned', 'G X M2 pinned', 'H X T1 pinned', 'H Y T1 pinned'];
  const flawed = smallOrals({
    meet: ['G X 2', 'H X 1', 'H Y 1'],
    away: { G: 'M1' },
    mostADay: { X: 1 },
    held,
  });
  expect(oralsFlaws(flawed)).toMatchObject([
    { index: 3, other: 2 },
    { index: 0, message: expect.stringContaining('when G is unavailable') },
    { index: 1, message: expect.stringContaining('The most a day is 1') },
  ]);
});
