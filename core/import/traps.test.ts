// Sheets that look like one layout, and are another.
import { expect, test } from 'vitest';
import { enrolmentsOf, obstaclesOf, planOf, textFile, workbookFile } from './test-files.ts';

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
  [
    'a status for each exam',
    'ID,Exam 1,Status 1,Exam 2,Status 2\n10001,CS101,Enrolled,CS102,Dropped\n10002,CS102,Dropped,CS103,Enrolled\n10003,CS101,Enrolled,,',
    ['10001 CS101', '10002 CS103', '10003 CS101'],
  ],
  [
    'several codes in two columns each',
    'ID,Subject 1,Number 1,Subject 2,Number 2\n10001,CS,101,MA,101\n10002,MA,205,,',
    ['10001 CS101', '10001 MA101', '10002 MA205'],
  ],
  [
    'lists side by side, each with a status',
    'CS101,,CS102,\nID,Status,ID,Status\n10001,Enrolled,10002,Dropped\n10003,Dropped,10004,Enrolled',
    ['10001 CS101', '10004 CS102'],
  ],
  [
    'a subject’s name beside its number',
    'Roll No,Subject Code,Subject\n10001,042,Physics\n10001,083,Biology',
    ['10001 042', '10001 083'],
  ],
  [
    'a year of study beside named subjects',
    'DNI,Curso,Asignatura\n10001,1º,Álgebra lineal\n10001,2º,Física cuántica\n10002,2º,Cálculo vectorial',
    ['10001 Física cuántica', '10001 Álgebra lineal', '10002 Cálculo vectorial'],
  ],
  [
    'exams that look like totals and footers',
    'Student ID,Exam\n10001,SUM101\n10001,PAGE 205\n10002,Printed Textiles',
    ['10001 PAGE 205', '10001 SUM101', '10002 Printed Textiles'],
  ],
  [
    'ticks under codes that look like headings',
    'Student ID,MOD01,MOD02\n10001,x,\n10002,x,x',
    ['10001 MOD01', '10002 MOD01', '10002 MOD02'],
  ],
  ['Turkish capitals', 'Öğrenci No,Ders Kodu\n10001,FİZ101\n10002,fiz101', ['10001 FİZ101', '10002 FİZ101']],
  [
    'surnames first',
    'Student,Exam\n"Lee, Ann",CS101\n"Lee, Bo",CS101\n"Roy, Ann",CS101\n"Roy, Bo",CS101',
    ['Lee, Ann CS101', 'Lee, Bo CS101', 'Roy, Ann CS101', 'Roy, Bo CS101'],
  ],
  [
    'Banner’s class list for one course',
    'Course Information\nCourse Title,Calculus - MATH 101 001\nTerm,Fall 2026 - 202710\nCRN,30100\nStatus,Active\n\nEnrollment Counts\n,Maximum,Actual,Remaining\nEnrollment,30,2,28\n\nSummary Class List\nStudent Name,ID,Registration Status,Level,Credit Hours\n"Lee, Ann",A00010001,**Web Registered**,Undergraduate,3\n"Roy, Bo",A00010002,**Registered**,Undergraduate,3',
    ['A00010001 MATH 101', 'A00010002 MATH 101'],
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

test.each([
  [
    'a student with 40 exams',
    `ID,Exams\n10001,${Array.from({ length: 40 }, (_, at) => `CS${100 + at}`).join(' ')}`,
    '10001 (40 exams)',
  ],
  [
    'one student on two routes',
    'SPR_CODE,MOD_CODE\n2026001/1,CS101\n2026001/2,CS102',
    'differ only after a slash',
  ],
  ['a code that became a date', 'Student ID,Course\n10001,Mar-01\n10001,BIO205', 'into dates: Mar-01'],
  ['names in place of IDs', 'Student,Exam code\nAnn Lee,CS101', 'two who share it become one'],
])('warns of %s', (_, text, warning) => {
  expect(
    planOf(textFile(text))
      .warnings.map(({ message }) => message)
      .join(),
  ).toContain(warning);
});

test('a sheet of dropped students is asked about', () => {
  const header = ['ID', 'Course'];
  const file = workbookFile({ Enrolled: [header, [10001, 'CS101']], Dropped: [header, [10002, 'CS101']] });
  expect(enrolmentsOf(planOf(file, planOf(file).questions[0].answers[1].choices))).toEqual(['10001 CS101']);
});

test('extra time is found among other access arrangements', () => {
  const plan = planOf(textFile('Student ID,Access arrangements\n10001,Extra time (25%)\n10002,Scribe'));
  expect(obstaclesOf(plan)).toEqual([]);
  expect(plan.tables.students).toEqual([{ id: '10001', extraTimePercent: 25 }, { id: '10002' }]);
});

test('1.30 hours is not taken for 78 minutes', () => {
  expect(obstaclesOf(planOf(textFile('Exam code,Hours\nCS101,1.30')))[0]).toContain('hours and minutes');
});
