import { expect, test } from 'vitest';
import { applyEdit } from '../season/edits.ts';
import { emptySeason } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { mergeChoices } from './plan.ts';
import { enrolmentsOf, obstaclesOf, planOf, textFile, workbookFile } from './test-files.ts';

const MEETINGS = 'Group,Examiner,Count\n7A,Lee,2\n7A,Kim,1\n7B,Lee,3';
const PERIODS =
  'Period,Date,Start,Minutes\nP1,2027-05-10,09:00,50\nP2,2027-05-10,10:00,50\nP3,2027-05-11,09:00,50';
const ALL = ['7A Kim 1', '7A Lee 2', '7B Lee 3'];
const filesOf = (texts: Record<string, string>) =>
  Object.entries(texts).map(([name, text]) => textFile(text, `${name}.csv`));
const withBasics = (texts: Record<string, string>) => planOf(filesOf({ a: MEETINGS, b: PERIODS, ...texts }));
const meetingsOf = (plan: ReturnType<typeof planOf>) => {
  expect(obstaclesOf(plan)).toEqual([]);
  expect(plan.tables.enrolments).toEqual([]);
  return plan.tables.meetings.map(({ group, examiner, count }) => `${group} ${examiner} ${count}`).sort();
};

test.each([
  MEETINGS,
  'Teacher,Subject,Class,Lessons a week\nLee,Maths,7A,2\nKim,Art,7a,\nLee,Maths,7B,3\nTotal,,,6',
  'Orals in May\n\nCandidate,Examiner,Meetings\n7A,Lee,2\n7A,Kim,1\n7B,Lee,3',
  'Class,Lee,Kim,Total\n7A,2,1,3\n7B,3,,3\nTotal,5,1,6',
  'Teacher \\ Class,7A,7B\nLee,2,3\nKim,x,0',
])('meetings are read from %j', (text) => {
  expect(meetingsOf(planOf(textFile(text)))).toEqual(ALL);
});

test('names that read like headings are names, and no count means one', () => {
  const plan = planOf(textFile('Candidate,Examiner\nCandidate A,Examiner B\nStudent,Hall'));
  expect(meetingsOf(plan)).toEqual(['Candidate A Examiner B 1', 'Student Hall 1']);
});

test('a grid is turned by its names, and keeps those without meetings', () => {
  const plan = planOf(textFile(',Group 1,Group 2\nDr Lee,2,\nDr Kim,1,'));
  expect(meetingsOf(plan)).toEqual(['Group 1 Dr Kim 1', 'Group 1 Dr Lee 2', 'Group 2 Dr Lee 0']);
});

test.each([
  {},
  { expects: 'meetings' as const },
  { layouts: { 'list.csv': { table: 'meetings' as const } } },
])('a grid that does not say which way round it is, is asked about: %j', (choices) => {
  const file = textFile(',7A,7B\nLee,2,3\nKim,1,');
  const { questions, tables } = planOf(file, choices);
  expect(tables.meetings).toEqual([]);
  expect(questions[0].answers[1].label).toBe('Meetings: "Lee" is an examiner');
  expect(meetingsOf(planOf(file, mergeChoices(choices, questions[0].answers[1].choices)))).toEqual(ALL);
});

test('a repeated pair is asked about', () => {
  const file = textFile(`${MEETINGS}\n7A,Lee,2`);
  expect(obstaclesOf(planOf(file))).toEqual([expect.stringContaining('row 5: 7A and Lee are also in row 2')]);
  expect(meetingsOf(planOf(file, { repeats: 'once' }))).toEqual(ALL);
  expect(meetingsOf(planOf(file, { repeats: 'add' }))).toContain('7A Lee 4');
  expect(obstaclesOf(planOf(textFile(`${MEETINGS}\n7A,Lee,1`), { repeats: 'once' }))).toEqual([
    expect.stringContaining('with a count of 2'),
  ]);
});

test.each([
  'Student ID,Exam code,Group,Examiner\n1001,MAR101,G1,Lee\n1002,BIO205,G2,Kim',
  'Student ID,MAR101,BIO205\n1001,1,0\n1002,0,1',
])('enrolments stay enrolments: %j', (text) => {
  expect(enrolmentsOf(planOf(textFile(text)))).toEqual(['1001 MAR101', '1002 BIO205']);
});

test.each([
  ['list.csv', 'Candidate,Dr Lee,Dr Kim\n1001,1,\n1002,,1'],
  ['list.csv', 'Class,MAR101,BIO205\n7A,1,\n7B,,1'],
  ['FRE101.csv', 'Candidate,Examiner\n1001,Lee\n1002,Kim'],
  ['list.csv', 'Class,Teacher,Wochenstd\n7A,Lee,2\n7B,Kim,3'],
  ['meetings.csv', '1001,EXA101\n1002,EXA102\n1003,EXA101'],
])('what could be either is asked about: %s %j', (name, text) => {
  const { questions } = planOf(textFile(text, name));
  expect(questions).toHaveLength(1);
  expect(questions[0].answers.length).toBeGreaterThan(1);
});

test('availability, fixed meetings and members are known by their headings', () => {
  const plan = withBasics({
    c: 'Teacher,Unavailable,Most a day\nlee,10 May 2027,1\nKim,P1,\nKim,P3,',
    d: 'Class,Teacher,Period\n7a,Lee,p3',
    e: 'Group,Student ID\n7A,1001\n7B,1002',
  });
  expect(obstaclesOf(plan)).toEqual([]);
  const season = applyEdit(emptySeason({ uid: 'u', timeZone: 'UTC' }), {
    type: 'import',
    mode: 'add',
    tables: plan.tables,
  });
  expect(season).toMatchObject({
    periods: [],
    invigilators: [],
    students: [{ id: '1001' }, { id: '1002' }],
    availability: [
      { who: 'Lee', unavailable: ['P1', 'P2'], mostADay: 1 },
      { who: 'Kim', unavailable: ['P1', 'P3'], mostADay: null },
    ],
    appointments: [{ group: '7A', examiner: 'Lee', period: 'P3', isPinned: true }],
    members: [{ group: '7A' }, { group: '7B' }],
  });
});

test('periods are the orals’ only where nothing is written, unless the person says otherwise', () => {
  const tableOf = (...args: Parameters<typeof planOf>) =>
    planOf(...args).account.find(({ file }) => file === 'b.csv')!.layout.table;
  const orals = { ...emptySeason({ uid: 'u', timeZone: 'UTC' }), meetings: withBasics({}).tables.meetings };
  const [alone, both] = [filesOf({ b: PERIODS }), filesOf({ a: MEETINGS, b: PERIODS })];
  expect(tableOf(both)).toBe('meeting-periods');
  expect(tableOf(alone, {}, orals)).toBe('meeting-periods');
  expect(tableOf(alone)).toBe('periods');
  expect(tableOf(alone, {}, { ...smallSeason({ sits: { ann: 'A' } }), meetings: orals.meetings })).toBe(
    'periods',
  );
  expect(tableOf([...both, textFile('Student ID,Exam code\n1001,MAR101')])).toBe('periods');
  expect(tableOf(both, { layouts: { 'b.csv': { table: 'periods' } } })).toBe('periods');
  const chosen = planOf(alone, { layouts: { 'b.csv': { table: 'meeting-periods' } } });
  expect(chosen.tables.meetingPeriods).toHaveLength(3);
});

const FIXED = 'Group,Examiner,Period\n7A,Lee,P1\n';
test.each<[Record<string, string>, string]>([
  [{ a: `${MEETINGS}\n7B,Kim,-1` }, 'a.csv, row 5: "-1" is not a count'],
  [{ a: `${MEETINGS}\n7B,Kim,1.5` }, 'a.csv, row 5: "1.5" is not a count'],
  [{ a: 'Class,Lee,Kim\n7A,2,-1\n7B,3,1' }, 'a.csv, row 2: In column C: "-1" is not a count'],
  [{ a: `${MEETINGS}\nLEE,Kim,1` }, 'a.csv, row 5: "Lee" would be both a group and an examiner'],
  [{ b: `${PERIODS}\nP4,2027-05-11,09:30,50` }, 'b.csv, row 5: Period P4 starts at 09:30'],
  [{ c: 'Who,Unavailable\nLea,P1' }, 'c.csv, row 2: There is no group or examiner "Lea"'],
  [{ c: 'Who,Unavailable\nLee,P9' }, 'c.csv, row 2: "P9" is neither a period'],
  [{ c: `${FIXED}7C,Lee,P2` }, 'c.csv, row 3: There is no group "7C"'],
  [{ c: `${FIXED}7B,Lee,P9` }, 'c.csv, row 3: There is no period for orals "P9"'],
  [{ c: `${FIXED}7B,Kim,P2` }, 'c.csv, row 3: 7B and Kim need 0 meetings'],
  [
    { c: `${FIXED}7B,Lee,P1` },
    'c.csv, row 3: Lee would have two meetings in period P1: with 7A and with 7B. See also row 2.',
  ],
  [
    { c: FIXED, d: 'Who,Unavailable\nLee,P1' },
    'c.csv, row 2: 7A and Lee are fixed in period P1, when Lee is unavailable',
  ],
  [{ members: 'Group,Student ID\n7A,1001\n7B,1001' }, 'members.csv, row 3: 1001 is already in 7A'],
  [
    { members: 'Group,Student ID\n7A,1007', c: 'Student ID,Exam code\n1001,MAR101' },
    'members.csv, row 2: There is no student "1007"',
  ],
])('bad input names its row: %j', (texts, message) => {
  const plan = withBasics(texts);
  expect(obstaclesOf(plan)).toEqual([expect.stringContaining(message)]);
  const fates = plan.account
    .flatMap((sheet) => sheet.fates)
    .filter(({ reason }) => reason === 'cannot be read');
  expect(fates.map(({ count }) => count)).toEqual([1]);
});

test('an error in a workbook names the sheet too', () => {
  const file = workbookFile({
    Meetings: [
      ['Group', 'Examiner', 'Count'],
      ['7A', 'Lee', -2],
    ],
  });
  expect(obstaclesOf(planOf(file))[0]).toMatch(/^book.xlsx, sheet Meetings, row 2: "-2"/);
});
