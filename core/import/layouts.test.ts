import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enrolmentsOf, obstaclesOf, planOf, textFile, workbookFile } from './test-files.ts';

interface Cohort {
  students: string[];
  exams: string[];
  sits: (student: string, exam: string) => boolean;
  /** The headings for a student and for an exam. */
  words: string[];
}

const examsOf = (cohort: Cohort, student: string) =>
  cohort.exams.filter((exam) => cohort.sits(student, exam));
const studentsOf = (cohort: Cohort, exam: string) =>
  cohort.students.filter((student) => cohort.sits(student, exam));
const pairsOf = (cohort: Cohort) =>
  cohort.students.flatMap((student) => examsOf(cohort, student).map((exam) => [student, exam]));
const transposed = (lists: string[][]) =>
  Array.from({ length: Math.max(...lists.map((list) => list.length)) }, (_, row) =>
    lists.map((list) => list[row] ?? ''),
  );

const LAYOUTS: Record<string, (cohort: Cohort) => string[][]> = {
  'a row for each enrolment': (c) => [c.words, ...pairsOf(c)],
  'the exam first, after a row number': (c) => [
    ['#', c.words[1], c.words[0]],
    ...pairsOf(c).map(([s, e], at) => [`${at + 1}`, e, s]),
  ],
  'a code in two columns': (c) => [
    [c.words[0], 'Subject', 'Catalog Nbr'],
    ...pairsOf(c).map(([s, e]) => [s, e.slice(0, 3), e.slice(3)]),
  ],
  'exams across': (c) => [
    [c.words[0], ...c.exams.map((_, at) => `Exam ${at + 1}`)],
    ...c.students.map((s) => [s, ...examsOf(c, s)]),
  ],
  'students across': (c) => [c.words.toReversed(), ...c.exams.map((e) => [e, ...studentsOf(c, e)])],
  'exams in one cell': (c) => [c.words, ...c.students.map((s) => [s, examsOf(c, s).join(', ')])],
  'students in one cell': (c) => [
    c.words.toReversed(),
    ...c.exams.map((e) => [e, studentsOf(c, e).join('; ')]),
  ],
  ticks: (c) => [
    [c.words[0], ...c.exams],
    ...c.students.map((s) => [s, ...c.exams.map((e) => (c.sits(s, e) ? 'x' : ''))]),
  ],
  'ticks with exams down': (c) => [
    [c.words[1], ...c.students],
    ...c.exams.map((e) => [e, ...c.students.map((s) => (c.sits(s, e) ? '1' : '0'))]),
  ],
  'a column for each exam': (c) => transposed(c.exams.map((e) => [e, ...studentsOf(c, e)])),
  'grouped by exam': (c) => [
    c.words,
    ...c.exams.flatMap((e) => studentsOf(c, e).map((s, at) => [s, at === 0 ? e : ''])),
  ],
  'each student above their exams': (c) => [
    c.words,
    ...c.students.flatMap((s) => [[s], ...examsOf(c, s).map((e) => ['', e])]),
  ],
  blocks: (c) =>
    c.exams.flatMap((e) => [
      [`Module: ${e}`],
      [c.words[0], 'Name'],
      ...studentsOf(c, e).map((s) => [s, 'Ann Lee']),
      [],
    ]),
  'blocks under bare codes': (c) =>
    c.exams.flatMap((e) => [[`${e} Some title`], ...studentsOf(c, e).map((s) => [s]), []]),
  'blocks for students': (c) =>
    c.students.flatMap((s) => [
      [`Student: ${s}`],
      [c.words[1], 'Title'],
      ...examsOf(c, s).map((e) => [e, 'Algebra']),
    ]),
  'pairs side by side': (c) => [
    [...c.words, '', ...c.words],
    ...pairsOf(c).flatMap((pair, at, all) => (at % 2 === 0 ? [[...pair, '', ...(all[at + 1] ?? [])]] : [])),
  ],
  'a second table with its columns swapped': (c) => [
    c.words,
    ...pairsOf(c).slice(0, 9),
    [],
    c.words.toReversed(),
    ...pairsOf(c)
      .slice(9)
      .map((pair) => pair.toReversed()),
  ],
  'no header': (c) => pairsOf(c),
};

const cohorts = fc
  .record({
    id: fc.constantFrom(
      (n: number) => `00${41000 + n * 7}`,
      (n: number) => `S${2100340 + n}`,
      (n: number) => `27/CS/${100 + n}`,
    ),
    examCount: fc.integer({ min: 3, max: 6 }),
    masks: fc.array(fc.nat(63), { minLength: 14, maxLength: 25 }),
    words: fc.constantFrom(
      ['Student ID', 'Exam code'],
      ['MATRIKELNUMMER', 'Prüfung'],
      ['Nº étudiant', 'Code du cours'],
      ['学号', '课程代码'],
    ),
  })
  .map(({ id, examCount, masks, words }): Cohort => {
    const students = masks.map((_, at) => id(at));
    const exams = ['MAR101', 'DEC205', 'BIO310', 'HIS101', 'PHY205', 'MAR310'].slice(0, examCount);
    // Everybody sits two neighbouring exams, and any others by chance.
    const sits = (student: string, exam: string) => {
      const [s, e] = [students.indexOf(student), exams.indexOf(exam)];
      return (s + e) % examCount < 2 || ((masks[s] >> e) & 1) === 1;
    };
    return { students, exams, sits, words };
  });

const savings = fc.record({
  format: fc.constantFrom(',', ';', '\t', 'xlsx'),
  titles: fc.constantFrom(
    [],
    [['University of Somewhere'], []],
    [['Examinations, January 2027'], ['Printed 04/01/2027']],
  ),
  footer: fc.constantFrom([], [[], ['Total', '57']], [['Page 1 of 1']]),
});

describe('a random cohort reads back the same', () => {
  test.each(Object.keys(LAYOUTS))('%s', (layout) => {
    const property = fc.property(cohorts, savings, (cohort, { format, titles, footer }) => {
      const rows = [...titles, ...LAYOUTS[layout](cohort), ...footer].map((row) => [...row]);
      const quoted = rows.map((row) =>
        row.map((cell) => (cell.includes(format) ? `"${cell}"` : cell)).join(format),
      );
      const plan = planOf(format === 'xlsx' ? workbookFile({ Sheet1: rows }) : textFile(quoted.join('\r\n')));
      expect(enrolmentsOf(plan)).toEqual(
        pairsOf(cohort)
          .map((pair) => pair.join(' '))
          .sort(),
      );
      for (const { fates, rowFates } of plan.account)
        expect(fates.reduce((sum, { count }) => sum + count, 0)).toBe(rowFates.length);
    });
    fc.assert(property, { seed: 2027, numRuns: 30 });
  });
});

describe('exams named outside the sheet', () => {
  test('by each sheet’s name', () => {
    const file = workbookFile({
      MAR101: [[2100340], [2100343]],
      'BIO205 Cells': [['Student ID'], [2100343]],
    });
    expect(enrolmentsOf(planOf(file))).toEqual(['2100340 MAR101', '2100343 BIO205', '2100343 MAR101']);
  });

  test('but not by the name of a workbook that holds a whole season', () => {
    const file = workbookFile({
      Entries: [
        ['Student ID', 'Exam'],
        [10001, 'MAR101'],
      ],
      Students: [['Student ID'], [10001]],
    });
    expect(enrolmentsOf(planOf({ ...file, name: 'MSC100.xlsx' }))).toEqual(['10001 MAR101']);
  });

  test('by each file’s name, where a second copy is a duplicate', () => {
    const plan = planOf(
      ['CS_101 class list.csv', 'CS_101 class list (2).csv'].map((name) =>
        textFile('ID,Name\n2100340,Ann', name),
      ),
    );
    expect(enrolmentsOf(plan)).toEqual(['2100340 CS_101']);
    expect(plan.account[1].fates.map(({ kind }) => kind)).toEqual(['skipped', 'duplicate']);
  });
});

describe('traps', () => {
  const read = (text: string) => enrolmentsOf(planOf(textFile(text)));

  test('"Course" is the degree when a module stands beside it', () => {
    expect(read('Student ID,Course,Module\n10001,G400,MAR101\n10001,G400,BIO205\n10002,H100,MAR101')).toEqual(
      ['10001 BIO205', '10001 MAR101', '10002 MAR101'],
    );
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
});
