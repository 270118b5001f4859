import { expect, test } from 'vitest';
import { makeRule } from '../rules/rule.ts';
import { emptySeason } from '../season/model.ts';
import { obstaclesOf, planOf, textFile, workbookFile } from './test-files.ts';

const exams = textFile('Code,Name,Duration\nMAR101,Marketing,1.5\nBIO205,Cells,2', 'papers.csv');
const rules = (row: string) => textFile(`Rule,Exams,Rooms,Periods\n${row}`, 'extra.csv');

test('a rule may name rows of a later file and of the open season', () => {
  const season = {
    ...emptySeason({ uid: 'u', timeZone: 'UTC' }),
    rooms: [{ name: 'Hall, East', seats: 9, kind: '' }],
  };
  const plan = planOf([rules('Only in rooms,mar101; BIO205,"hall, east",'), exams], {}, season);
  expect(obstaclesOf(plan)).toEqual([]);
  expect(plan.tables.rules).toEqual([
    makeRule('only in rooms', { exams: ['MAR101', 'BIO205'], rooms: ['Hall, East'] }),
  ]);
  expect(plan.tables.exams).toEqual([
    { code: 'MAR101', title: 'Marketing', minutes: 90 },
    { code: 'BIO205', title: 'Cells', minutes: 120 },
  ]);
  expect(plan.tables.rooms).toEqual([]);
});

test.each([
  ['same time,MAR101;HIS999,,', 'There is no exam "HIS999"'],
  ['together,MAR101;BIO205,,', '"together" is not a rule'],
  ['same time,MAR101,,', 'The rule "same time" needs at least 2 exams'],
])('the rule %s is an error with its place', (row, message) => {
  expect(obstaclesOf(planOf([exams, rules(row)]))).toEqual([
    expect.stringContaining(`extra.csv, row 2: ${message}`),
  ]);
});

test('a date that reads both ways is asked about', () => {
  const file = textFile('Date,Start,End\n01/02/2027,9am,11:30');
  const [question] = planOf(file).questions;
  expect(question.answers.map(({ label }) => label)).toEqual(['1 February 2027', '2 January 2027']);
  expect(planOf(file, question.answers[1].choices).tables.periods).toEqual([
    { name: '2027-01-02 09:00', date: '2027-01-02', start: '09:00', minutes: 150 },
  ]);
});

test('date cells need no question, in a 1904 workbook too', () => {
  const row = [
    'P1',
    { t: 'n' as const, v: 44957, z: 'm/d/yy' },
    { t: 'n' as const, v: 0.5625, z: 'h:mm AM/PM' },
    120,
  ];
  const file = workbookFile(
    { Periods: [['Period', 'Date', 'Start', 'Minutes'], row] },
    'xlsx',
    (workbook) => {
      workbook.Workbook = { WBProps: { date1904: true } };
    },
  );
  expect(planOf(file).tables.periods).toEqual([
    { name: 'P1', date: '2027-02-01', start: '13:30', minutes: 120 },
  ]);
});

test('a row given twice is a duplicate, but one that disagrees is an error', () => {
  const plan = planOf(
    workbookFile({
      Venues: [
        ['Room', 'Seats'],
        ['Hall', 100],
        ['HALL', 100],
        ['Hall', 90],
      ],
    }),
  );
  expect(plan.account[0].fates.map(({ kind }) => kind)).toEqual(['skipped', 'used', 'duplicate', 'skipped']);
  expect(obstaclesOf(plan)).toEqual([
    'book.xlsx, sheet Venues, row 4: Hall has seats "90" here, but "100" earlier. Correct one of them.',
  ]);
});

test('an enrolment in an exam that the list of exams lacks is pointed out', () => {
  const plan = planOf([exams, textFile('Student ID,Exam code\n10001,MAR101\n10001,BIO205\n10001,BIO250')]);
  expect(plan.warnings).toEqual([
    { message: 'These exams are not in the list of exams, and will have the default length: BIO250.' },
  ]);
});
