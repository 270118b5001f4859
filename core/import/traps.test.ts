// Sheets that look like one layout, and are another.
import { expect, test } from 'vitest';
import { enrolmentsOf, obstaclesOf, planOf, textFile } from './test-files.ts';

const read = (text: string) => enrolmentsOf(planOf(textFile(text)));

test('"Course" is the degree when a module stands beside it', () => {
  expect(read('Student ID,Course,Module\n10001,G400,MAR101\n10001,G400,BIO205\n10002,H100,MAR101')).toEqual([
    '10001 BIO205',
    '10001 MAR101',
    '10002 MAR101',
  ]);
});

test('case and spaces make no second exam, and one name makes no single student', () => {
  const text = 'Student ID,Name,Exam\n10001,Ann Lee,mar 101\n10002,Ann Lee,MAR101\n10003,Bo,MAR101 ';
  expect(read(text)).toEqual(['10001 MAR101', '10002 MAR101', '10003 MAR101']);
});

test('a title in the code’s cell is a title', () => {
  const plan = planOf(
    textFile('Student,Course\n10001,"MAR101 - Theory, and Practice"\n10001,BIO205 - Cells'),
  );
  expect(plan.tables.exams).toEqual([
    { code: 'MAR101', title: 'Theory, and Practice' },
    { code: 'BIO205', title: 'Cells' },
  ]);
});

test('exams may be plain words, listed with commas', () => {
  const text =
    'Pupil ID,Subjects\n10001,"Maths, Art"\n10002,"Art, English Literature"\n10003,"Maths, English Literature"';
  expect(planOf(textFile(text)).tables.exams.map(({ code }) => code)).toEqual([
    'Maths',
    'Art',
    'English Literature',
  ]);
});

test.each([
  [
    'Banner columns',
    'SPRIDEN_ID,SSBSECT_SUBJ_CODE,SSBSECT_CRSE_NUMB,SFRSTCR_RSTS_CODE\nA0012,MATH,101,RE\nA0013,MATH,101,DD',
    ['A0012 MATH101'],
  ],
  ['an ID after a name', 'Student,Course\nBo Li (10001),CS101 Intro to CS', ['10001 CS101']],
  [
    'a date of withdrawal',
    'Student ID,Course,Drop Date\n10001,CS101,\n10002,CS101,2026-10-01',
    ['10001 CS101'],
  ],
  [
    'IDs as exporters mangle them',
    "Student ID,Course\n'00001,CS101\n10002.0,CS101",
    ['00001 CS101', '10002 CS101'],
  ],
  [
    'lists side by side',
    'MAR101,,BIO205,\nID,Name,ID,Name\n10001,Ann,10002,Bo\n10003,Cy,,',
    ['10001 MAR101', '10002 BIO205', '10003 MAR101'],
  ],
  [
    'details under a heading',
    'Course,CS101\nLecturer,Ng\nNo,Roll No\n1,21CS001\n2,21CS002\nCourse,CS102\nLecturer,Wu\nNo,Roll No\n1,21CS001',
    ['21CS001 CS101', '21CS001 CS102', '21CS002 CS101'],
  ],
  [
    'a count of students, which enrols nobody',
    'Course Code,Course Name,Students\nCS101,Intro,120\nCS102,Data,45',
    [],
  ],
])('reads %s', (_, text, enrolments) => {
  expect(read(text)).toEqual(enrolments);
});

test('papers that share a code stay apart', () => {
  expect(read('SID,MAR101 Paper 1,MAR101 Paper 2\n10001,x,\n10002,,x')).toEqual([
    '10001 MAR101 Paper 1',
    '10002 MAR101 Paper 2',
  ]);
});

test('a gap among repeated names is not filled from above', () => {
  const plan = planOf(
    textFile('Student ID,Exam\n10001,MAR101\n10001,BIO205\n,HIS101\n10002,MAR101\n10002,BIO205'),
  );
  expect(enrolmentsOf(plan)).toHaveLength(4);
  expect(plan.warnings).toEqual([
    { sheet: 'list.csv', row: 3, message: '"HIS101" has no student beside it, so the row is not read.' },
  ]);
});

test('withdrawals are left out, whatever their column is called', () => {
  const text = 'Student ID,Exam,Stand\n10001,MAR101,Enrolled\n10002,MAR101,Withdrawn';
  expect(read(text)).toEqual(['10001 MAR101']);
  expect(enrolmentsOf(planOf(textFile(text), { statuses: { withdrawn: true } }))).toHaveLength(2);
});

test.each([
  [
    'an unknown status',
    'Student ID,Exam,Status\n10001,MAR101,Deferred',
    'row 2: Does a student marked "Deferred"',
  ],
  ['an unknown mark', 'SID,MAR101,BIO205\n10001,x,?\n10002,x,x', 'row 2: Does a student marked "?"'],
  [
    'a code that may be split',
    'Student ID,Dept,Course\n10001,MAR,101\n10001,BIO,101',
    'split between column B',
  ],
  [
    'two codes that disagree',
    'Student ID,Module,Paper\n10001,MAR101,P101\n10001,MAR101,P102\n10001,BIO205,P103',
    'Exams could also be in column',
  ],
  ['students without IDs', 'Name,Exam\nAnn Lee,MAR101\nBo Chen,MAR101', 'two students with one name'],
  ['a class list without an exam', 'Student ID,Name\n10001,Ann\n10002,Bo', 'no enrolments'],
  [
    'a block without a code',
    'MAR101 Marketing\n10001\n10002\n\nSpecial topics\n10003\n10004\n10005',
    'row 6: No heading above',
  ],
  [
    'a second table that is not a whole one',
    'Student ID,Exam\n10001,MAR101\n10002,MAR101\n\nRoom,Building\nHall,B1',
    'row 5: A second table',
  ],
  [
    'a shifted row',
    'Student ID,Name,Exam\n10001,Ann,MAR101\n10002,Lee, Bo,MAR101\n10003,Cy,MAR101',
    'row 3: The row has more cells',
  ],
  ['codes joined by a slash', 'Student ID,Course\n10001,CS101/MA101', 'could be one name'],
  [
    'codes under another heading',
    'SID,Course 1,Course 2,Elective\n10001,MA101,PH101,FR101',
    'exams in column D',
  ],
  [
    'papers of one module',
    'SID,Module code,Assessment\n10001,CS101,Oral\n10001,CS101,Written',
    'could also be in column C',
  ],
  [
    'a degree in a class list',
    'MAR101 class list\nStudent ID,Course\n10001,G400\n10002,H100',
    'a class or a degree',
  ],
  ['staff beside exams', 'Course code,Contact\nMAR101,900001\nBIO205,900002', 'may not be a student'],
  ['a rounded ID', 'Student ID,Exam\n2.026E+11,MAR101', 'row 2: "2.026E+11" is a long number'],
  [
    'rows above the header',
    '10001,MAR101\n10002,MAR101\nStudent ID,Exam\n10003,MAR101',
    'Row 1 looks like data',
  ],
  [
    'several students beside several exams',
    'Student 1,Student 2,Exam 1,Exam 2\n10001,10002,MAR101,BIO205',
    'only as pairs',
  ],
])('%s is never read silently', (_, text, message) => {
  expect(obstaclesOf(planOf(textFile(text)))[0]).toContain(message);
});

test('an answer settles its question, and chosen roles overrule the guess', () => {
  const file = textFile('Student ID,Dept,Course\n10001,MAR,101\n10001,BIO,101');
  expect(enrolmentsOf(planOf(file, planOf(file).questions[0].answers[0].choices))).toEqual([
    '10001 BIO101',
    '10001 MAR101',
  ]);
  const chosen = planOf(file, { layouts: { 'list.csv': { columns: ['student', 'ignore', 'exam'] } } });
  expect(enrolmentsOf(chosen)).toEqual(['10001 101']);
});

test('an ID that is one digit short is pointed out', () => {
  const rows = Array.from({ length: 30 }, (_, at) => `${2100340 + at},MAR101`);
  const plan = planOf(textFile(['Student ID,Exam', ...rows, '210034,MAR101'].join('\n')));
  expect(plan.warnings).toEqual([{ message: 'These student IDs are unlike the rest: 210034.' }]);
});
