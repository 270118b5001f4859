import { expect, test } from 'vitest';
import { applyEdit } from '../season/edits.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { changesOf } from './changes.ts';
import { describeNotice } from './describe.ts';
import type { Choices } from './plan.ts';
import { obstaclesOf, planOf, textFile, workbookFile } from './test-files.ts';

const season = smallSeason({ sits: { ann: 'A' }, rooms: { Hall: 5 } });
const plan = (text: string, name = 'list.csv', choices: Choices = {}) =>
  planOf(textFile(text, name), choices, season);
const staffOf = (...args: Parameters<typeof plan>) => {
  expect(obstaclesOf(plan(...args))).toEqual([]);
  return plan(...args).tables.invigilators;
};
const SAID: Choices = { layouts: { 'list.csv': { table: 'invigilators' } } };

test.each([
  'Name,Department,Unavailable,Most duties,Most a day\nAnn Lee,Law,Tue1,6,2',
  'Staff ID,First name,Surname,Dept,Not available,Max. sessions,Max per day\n88123,Ann,Lee,Law,tue1,6,2',
  'Summer invigilators\n\nProctor,School,Unavailable (dates),Duty limit,Daily limit\nAnn Lee,Law,26/01/2027,6,2',
])('is known by its headings: %j', (text) => {
  expect(staffOf(text)).toEqual([
    { name: 'Ann Lee', department: 'Law', unavailable: ['Tue1'], mostDuties: 6, mostADay: 2 },
  ]);
});

test.each([
  ['Invigilator\nAnn Lee\nHall', 'list.csv', {}],
  ['Invigilators\nName\nAnn Lee\nHall', 'Invigilators 2027.csv', {}],
  ['Ann Lee\nHall', 'invigilators.csv', {}],
  ['```\nAnn Lee\nHall\n```', 'invigilators.csv', {}],
  ['Ann Lee\nHall', 'list.csv', SAID],
])('a list of names is read when something says whose they are: %j in %s', (text, name, choices) => {
  expect(staffOf(text, name, choices)).toEqual([{ name: 'Ann Lee' }, { name: 'Hall' }]);
});

test('surnames before commas make no namesakes', () => {
  expect(staffOf('Lee, Ann\nLee, Bo\nKim, Cy', 'list.csv', SAID)).toHaveLength(3);
});

test.each([
  ['Ann Lee\nBo Kim\nCy Day', 'list.csv'],
  ['Name,Department\nAnn Lee,Law\nBo Kim,Art', 'list.csv'],
  ['Invigilator,Dr Day\n88123,Ann Lee\n88124,Bo Kim', 'list.csv'],
  ['Name,Unavailable\nAnn Lee,Mon1\nBo Kim,', 'list.csv'],
  ['Staff ID,Name\n88123,Ann Lee\n88124,Bo Kim', 'list.csv'],
  ['Student ID,Name\n88123,Ann Lee\n88124,Bo Kim', 'invigilators.csv'],
  ['ID,Name,Most duties\n88123,Ann Lee,3\n88124,Bo Kim,4', 'students.csv'],
])('%j in %s could be students or staff, so nothing is assumed', (text, name) => {
  expect(obstaclesOf(plan(text, name))).toHaveLength(1);
});

test.each([
  ['Student ID,Name,Department,Unavailable\n88123,Ann Lee,Law,Mon1', 'students.csv', 'students'],
  ['Invigilator,Student ID,Exam code\nBo Kim,88123,LAW101\nBo Kim,88124,LAW101', 'list.csv', 'enrolments'],
  ['Exam code,Minutes,Invigilator\nLAW101,90,Bo Kim', 'list.csv', 'exams'],
  ['ID,Name,Department\n88123,Ann Lee,Law\n88124,Bo Kim,Art', 'invigilators.csv', 'invigilators'],
])('%j in %s holds %s', (text, name, table) => {
  expect(plan(text, name).account[0].layout.table).toBe(table);
});

const away = (cell: string) => `Invigilator,Unavailable\nAnn Lee,"${cell}"`;

test.each([
  ['Mon1, Tue1, Thu1', 'Mon1 Tue1 Thu1'],
  ['2027-01-25; Thu1', 'Mon1 Mon2 Thu1'],
  ['Monday, January 25, 2027, 28-Jan-27', 'Mon1 Mon2 Thu1'],
  ['26 Jan 2027 to 29 Jan 2027', 'Tue1 Thu1'],
  ['none', ''],
])('unavailable on "%s"', (cell, periods) => {
  expect(staffOf(away(cell))[0].unavailable?.join(' ')).toBe(periods);
});

test.each(['25 Jan 2027 am', 'Mondays', '25 Jan', 'Yes'])('"%s" is not guessed at', (cell) => {
  expect(obstaclesOf(plan(away(cell)))).toEqual([expect.stringContaining(`row 2: "${cell}" is neither`)]);
});

test('a date is asked about, pointed out or refused when it settles no period', () => {
  expect(obstaclesOf(plan(away('01/02/2027')))).toEqual([expect.stringContaining('Which date')]);
  expect(plan(away('2027-01-27')).warnings.map(describeNotice)).toEqual([
    expect.stringContaining('row 2: No period'),
  ]);
  expect(obstaclesOf(planOf(textFile(away('2027-01-25'))))).toEqual([
    expect.stringContaining('no periods yet'),
  ]);
});

test('date cells in a row for each absence add up', () => {
  const day = (v: number) => ({ t: 'n' as const, v, z: 'm/d/yy' });
  const rows = [
    ['Name', 'Unavailable'],
    ['Ann Lee', day(46413)],
    ['Ann Lee', day(46415)],
  ];
  expect(planOf(workbookFile({ Invigilators: rows }), {}, season).tables.invigilators).toEqual([
    { name: 'Ann Lee', unavailable: ['Tue1', 'Thu1'] },
  ]);
});

test('"Available" is not read as its opposite, and that is said', () => {
  const { tables, warnings } = plan('Invigilator,Available\nAnn Lee,Mon1');
  expect(tables.invigilators).toEqual([{ name: 'Ann Lee' }]);
  expect(warnings.map(describeNotice)).toEqual([expect.stringContaining('column B ("Available")')]);
});

test('Replace removes the duties of those who have gone, and says so', () => {
  const staffed = applyEdit(season, {
    type: 'import',
    mode: 'add',
    tables: plan('Invigilator\nAnn Lee').tables,
  });
  const duties = [{ invigilator: 'Ann Lee', period: 'Mon1', room: 'Hall', isPinned: true }];
  const { tables } = plan('Invigilator\nBo Kim');
  const { lists } = changesOf({ ...staffed, duties }, { type: 'import', mode: 'replace', tables });
  expect(lists.map(({ subject, caption }) => `${subject} ${caption}`)).toEqual([
    'Invigilators added',
    'Invigilators removed',
    'Duties removed',
  ]);
});
