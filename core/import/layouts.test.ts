import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enrolmentsOf, planOf, textFile, workbookFile } from './test-files.ts';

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
