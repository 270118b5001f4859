import { expect, test } from 'vitest';
import { makeRule } from '../rules/rule.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { describeNotice } from './describe.ts';
import { obstaclesOf, planOf, textFile, workbookFile } from './test-files.ts';

const season = smallSeason({
  sits: { ann: 'A B', bob: 'B Total' },
  students: { ann: { programme: 'BA Law' } },
  exams: { A: { department: 'Law' } },
});
const planFor = (text: string) => planOf(textFile(text, 'extra.csv'), {}, season);
const rulesIn = (text: string) => {
  const plan = planFor(text);
  expect(obstaclesOf(plan)).toEqual([]);
  return plan.tables.rules;
};

test('a sheet of four columns gives musts that are on', () => {
  expect(rulesIn('Rule,Exams,Rooms,Periods\nin order,B;A,,\nno room,Total,,')).toEqual([
    makeRule('in order', { exams: ['B', 'A'] }),
    makeRule('no room', { exams: ['Total'] }),
  ]);
});

test.each([
  ['Strength', 'HARD', { strength: 'must' }],
  ['Strength', '', { strength: 'must' }],
  ['Hard/soft', 'Soft', { strength: 'medium' }],
  ['Must or prefer', 'Strongly prefer', { strength: 'strong' }],
  ['Strength', 'prefer (weak)', { strength: 'weak' }],
  ['On', 'No', { isOn: false }],
  ['Active', 'FALSE', { isOn: false }],
  ['On?', '', { isOn: true }],
  ['Department', 'LAW', { departments: ['Law'] }],
  ['Departments', 'Music (empty)', { departments: ['Music'] }],
  ['Student IDs', 'Bob; ann', { students: ['bob', 'ann'] }],
  ['Programs', 'ba law', { programmes: ['BA Law'] }],
  ['Comment', 'Senate', { note: 'Senate' }],
])('under %s, "%s" is understood', (heading, value, parts) => {
  expect(rulesIn(`Rule,Exams,${heading}\nnot back to back,,${value}`)).toMatchObject([parts]);
});

test.each([
  ['exams in hours,,,2 exams,,24h,', { count: 2, hours: 24 }],
  ['candidates per period,,,"1,200",,,', { count: 1200 }],
  ['days apart,A;B,,,3.0,,', { days: 3 }],
  ['not evening then morning,,,,,5pm,', { hours: 17 }],
  ['accepted clash,A;B,ann,,,,1 h', { minutes: 60 }],
  ['accepted clash,A;B,ann,,,,0', { minutes: 0 }],
])('the numbers of %s are understood', (row, parts) => {
  expect(rulesIn(`Rule,Exams,Students,Number,Days,Hours,Minutes\n${row}`)).toMatchObject([parts]);
});

test('Excel’s own TRUE and FALSE switch a rule', () => {
  const Rules = [
    ['Rule', 'Exams', 'On'],
    ['no room', 'A', { t: 'b' as const, v: false }],
    ['no room', 'B', { t: 'b' as const, v: true }],
  ];
  expect(planOf(workbookFile({ Rules }), {}, season).tables.rules).toMatchObject([
    { isOn: false },
    { isOn: true },
  ]);
});

test.each([
  ['Strength', 'not same day,,maybe', 'row 2: "maybe" is not a strength'],
  ['Strength', 'no room,A,prefer', 'row 2: The rule "no room" can only be a must'],
  [
    'Strength',
    'same day,A;B,must\nsame day,B;A,prefer',
    'row 3: An earlier row has the same rule, with another',
  ],
  ['On', 'not same day,,x', 'row 2: "x" does not say whether the rule is on'],
  ['Departments', 'no room,,Lwa', 'row 2: There is no department "Lwa"'],
  ['Programmes', 'not same day,,BA', 'row 2: There is no programme "BA"'],
  ['Students', 'not same day,,cy', 'row 2: There is no student "cy"'],
  ['Days', 'days apart,A;B,1.5', 'row 2: "1.5" is not a whole number'],
  ['Days', 'days apart,A;B,', 'row 2: The rule "days apart" needs a number of days'],
  ['Days', 'same day,A;B,2', 'row 2: The rule "same day" takes no number of days'],
  ['Hours', 'not evening then morning,,16:30', 'row 2: The evening begins on the hour'],
  ['Note', 'several papers,Z;A,', 'row 2: There is no exam "Z"'],
])('under %s, %j is an error with its place', (heading, rows, message) => {
  expect(obstaclesOf(planFor(`Rule,Exams,${heading}\n${rows}`))).toEqual([
    expect.stringContaining(`extra.csv, ${message}`),
  ]);
});

test('a further paper needs no enrolments, and any row may name it', () => {
  const plan = planFor('Rule,Exams\nin order,A;A2\nseveral papers,A;A2');
  expect(obstaclesOf(plan)).toEqual([]);
  expect(plan.tables.exams).toEqual([{ code: 'A2' }]);
  expect(plan.warnings.map(describeNotice)).toEqual([
    expect.stringContaining('row 3: The paper "A2" is not in'),
  ]);
});

test('a column that is not understood is named', () => {
  expect(planFor('Rule,Exams,Disabled\nno room,A,yes').warnings.map(describeNotice)).toEqual([
    expect.stringContaining('Column C, "Disabled", is not read.'),
  ]);
});
