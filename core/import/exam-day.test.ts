// Students' arrangements and rooms' plans.
import { expect, test } from 'vitest';
import { applyEdit } from '../season/edits.ts';
import { NO_TABLES, smallSeason } from '../season/small-season.fixture.ts';
import { describeNotice } from './describe.ts';
import { obstaclesOf, planOf, textFile } from './test-files.ts';

const student = (heading: string, cell: string) =>
  planOf(textFile(`Student ID,Name,${heading}\n88123,Ann Lee,\n88124,Bo Kim,"${cell}"`));

test.each([
  ['Rest minutes an hour', '10', { restMinutes: 10 }],
  ['Rest breaks', '10 mins per hour', { restMinutes: 10 }],
  ['Supervised rest breaks (15 min/hr)', 'Yes', { restMinutes: 15 }],
  ['Rest breaks', 'No', { restMinutes: 0 }],
  ['Own room', 'x', { isAlone: true }],
  ['Room alone', 'no', { isAlone: false }],
  ['Room kind', 'alone', { roomKind: 'alone' }],
])('%s: %s', (heading, cell, details) => {
  const plan = student(heading, cell);
  expect([obstaclesOf(plan), plan.warnings]).toEqual([[], []]);
  expect(plan.tables.students[1]).toEqual({ id: '88124', name: 'Bo Kim', ...details });
});

test.each([
  ['Rest breaks', 'Yes'],
  ['Rest breaks', '1'],
  ['Rest breaks', '25%'],
  ['Rest breaks (total minutes)', '30'],
  ['Rest minutes an hour', '90'],
  ['Room alone', 'if possible'],
])('%s: %s stops the import at its row', (heading, cell) => {
  expect(obstaclesOf(student(heading, cell))).toEqual([expect.stringContaining(`row 3: "${cell}"`)]);
});

test.each([
  ['Rest breaks', '10'],
  ['Access arrangements', '25% extra time, rest breaks'],
  ['Notes', 'Needs own room'],
  ['Separate room', 'Yes'],
])('%s: %s brings a warning with its row', (heading, cell) => {
  expect(student(heading, cell).warnings.map(describeNotice)).toEqual([
    expect.stringContaining(`row 3: "${cell}"`),
  ]);
});

const season = smallSeason({
  sits: {},
  rooms: { Hall: { seats: 11, plan: { rows: 4, columns: 3, blocked: ['B4'] } } },
});
const rooms = (row: string) =>
  planOf(textFile(`Room,Capacity,Bldg,No. of rows,Seats per row,Blocked seats\n${row}`), {}, season);

test.each([
  ['a1 - a3; C4', ['A1', 'A2', 'A3', 'C4']],
  ['', ['B4']],
  ['none', []],
])('blocked desks "%s"', (cell, blocked) => {
  expect(rooms(`Hall,8,Main,4,3,${cell}`).tables.rooms).toEqual([
    { name: 'Hall', seats: 8, building: 'Main', plan: { rows: 4, columns: 3, blocked } },
  ]);
});

test.each([
  ['Lab,13,,4,3,', 'only 12 desks'],
  ['Hall,12,,,,', 'only 11 unblocked desks'],
  ['Lab,8,,4,3,D1', 'no desk D1'],
  ['Lab,8,,4,3,7', 'not a list of desks'],
  ['Lab,8,,4,,', '"Columns" is empty'],
  ['Lab,8,,400,3,', 'from 1 to 200'],
  ['Lab,8,,4,3,\nLab,8,,3,4,', 'another plan'],
])('%j is refused', (row, cause) => {
  expect(obstaclesOf(rooms(row))).toEqual([expect.stringContaining(cause)]);
});

test('no edit gives a room more seats than desks', () => {
  const row = { ...season.rooms[0], seats: 12 };
  const tables = { ...NO_TABLES, rooms: [{ name: 'Hall', seats: 12 }] };
  expect(() => applyEdit(season, { type: 'room', row, replaces: 'Hall' })).toThrow('only 11');
  expect(() => applyEdit(season, { type: 'import', mode: 'add', tables })).toThrow('only 11');
});
