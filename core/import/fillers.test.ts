// What scripts and spreadsheets put around names, and in place of them.
import { expect, test } from 'vitest';
import { enrolmentsOf, planOf, textFile } from './test-files.ts';

const read = (text: string) => enrolmentsOf(planOf([textFile(text)]));
const ALL = ['20260011 BIO205', '20260011 MAR101', '20260024 MAR101', '20260037 MAR101'];

test.each(['NA', 'n.a.', 'nan', 'None', 'NIL', '0', 'xx'])('%s in place of a code is no exam', (filler) => {
  const text = `Student ID,Exam 1,Exam 2\n20260011,MAR101,BIO205\n20260024,MAR101,${filler}\n20260037,MAR101,${filler}`;
  expect(read(text)).toEqual(ALL);
});

test('NA among words, and 0 among small numbers, are exams', () => {
  expect(read('Student ID,Exam code\n20260011,OS\n20260011,NA\n20260024,OS')).toContain('20260011 NA');
  expect(read('Student ID,Exam code\n20260011,0\n20260011,1\n20260024,1')).toContain('20260011 0');
});

test.each([
  `"['20260011', '20260024', '20260037']"|['20260011']`,
  `"[""20260011"",""20260024"",""20260037""]"|"[""20260011""]"`,
  `"{20260011,20260024,20260037}"|{20260011}`,
])('brackets and quotes are no part of the names in %s', (lists) => {
  const [marketing, biology] = lists.split('|');
  expect(read(`Exam code,Students\nMAR101,${marketing}\nBIO205,${biology}`)).toEqual(ALL);
});

test('a bracketed list on the line below its exam is read whole', () => {
  expect(read(`MAR101\n['20260011', '20260024', '20260037']\n\nBIO205\n['20260011']\n`)).toEqual(ALL);
});

test('numbered names down a column are not taken for its heading', () => {
  const plan = planOf(
    textFile(`Course_01\n['20260011', '20260024']\n\nCourse_02\n['20260011', '20260037']\n`),
  );
  expect(enrolmentsOf(plan)).toEqual([
    '20260011 Course_01',
    '20260011 Course_02',
    '20260024 Course_01',
    '20260037 Course_02',
  ]);
});
