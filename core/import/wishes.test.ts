import { expect, test } from 'vitest';
import { smallSeason } from '../season/small-season.fixture.ts';
import { obstaclesOf, planOf, textFile } from './test-files.ts';

const season = smallSeason({
  sits: { ann: 'LAW101 ART101' },
  exams: { LAW101: { department: 'Law' }, ART101: { department: 'Art' } },
});
const plan = (text: string) => planOf(textFile(text), {}, season);

test.each([
  'Department,Exam code,Period,Rating\nlaw,,Mon1,9\nLaw,,tue1,0\nArt,ART101,Mon1,4',
  'Department or exam,Period,Rating (0-9)\nLaw,Mon1,9\nLaw,Tue1,0\nART101,Mon1,4\nLaw,Mon1,9',
  'Department,Exam code,Mon1,Tue1\nLaw,,9,0\n,ART101,4,',
  ',Mon1,Tue1\nLaw,9,0\nART101,4,\nArt,,',
])('wishes are read from %j', (text) => {
  expect(obstaclesOf(plan(text))).toEqual([]);
  expect(plan(text).tables).toMatchObject({
    enrolments: [],
    exams: [],
    wishes: [
      { department: 'Law', exam: '', period: 'Mon1', rating: 9 },
      { department: 'Law', exam: '', period: 'Tue1', rating: 0 },
      { department: '', exam: 'ART101', period: 'Mon1', rating: 4 },
    ],
  });
});

test('a grid of exams and periods is no matrix of ticks', () => {
  const { tables } = plan('Exam code,Mon1,Tue1\nLAW101,1,0\nART101,0,1');
  expect([tables.wishes.length, tables.enrolments.length]).toEqual([4, 0]);
});

const LIST = 'Department,Period,Rating\nLaw,Mon1,9\n';
test.each([
  [`${LIST}Art,Mon1,10`, 'row 3: "10" is not a rating. Write a whole number from 0 to 9.'],
  [`${LIST}Art,Mon1,-1`, 'row 3: "-1" is not a rating'],
  [`${LIST}Arts,Mon1,1`, 'row 3: There is no department "Arts"'],
  [`${LIST}Art,Sun1,1`, 'row 3: There is no period "Sun1"'],
  [`${LIST}Law,Mon1,1`, 'row 3: Law rates Mon1 1 here, but 9 earlier'],
  ['Exam code,Period,Rating\nLAW102,Mon1,1', 'row 2: There is no exam "LAW102"'],
  ['Department,Mon1,Mon2,Sun1\nLaw,1,2,3', 'row 1: In column D: There is no period "Sun1"'],
  ['Department,Mon1,Mon2\nLaw,1,2.5', 'row 2: In column C: "2.5" is not a rating'],
])('bad wishes name their row: %j', (text, message) => {
  expect(obstaclesOf(plan(text))).toEqual([expect.stringContaining(`list.csv, ${message}`)]);
});
