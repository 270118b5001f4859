import { Command } from 'commander';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { addImportOptions, type ImportOptions } from './import-options.ts';
import { readInputs } from './inputs.ts';

const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(text: string, ...args: string[]) {
  const path = join(folder, 'list.csv');
  writeFileSync(path, text);
  return readInputs(
    [path],
    addImportOptions(new Command()).parse(args, { from: 'user' }).opts<ImportOptions>(),
  );
}

test('the account gives every row’s fate', () => {
  expect(read('Entries\nStudent ID,Exam\n10001,MAR101\n10001,MAR101\n\nTotal,2').account.split('\n')).toEqual(
    [
      'list.csv: 6 rows, enrolments (Student ID in A; Exam code in B)',
      '        1 skipped: title (row 1)',
      '        1 skipped: column headings (row 2)',
      '        1 used',
      '        1 duplicate (row 4)',
      '        1 skipped: empty (row 5)',
      '        1 skipped: total (row 6)',
      'Read 1 student, 1 exam, 1 enrolment.',
    ],
  );
});

test('a question names the options that settle it', () => {
  const text = 'Student ID,Exam,Status\n10001,MAR101,Deferred';
  expect(() => read(text)).toThrow(
    /list.csv, row 2: .*\n {2}Yes: --include "deferred"\n {2}No: --exclude "deferred"/,
  );
  expect(read(text, '--include', 'Deferred').tables.enrolments).toEqual([
    { student: '10001', exam: 'MAR101' },
  ]);
});

test('options overrule the layout', () => {
  const { tables } = read('Art,x,Ann\nLaw,x,Bo', '--header-row', '0', '--columns', 'list.csv=exam,-,student');
  expect(tables.enrolments).toEqual([
    { student: 'Ann', exam: 'Art' },
    { student: 'Bo', exam: 'Law' },
  ]);
  expect(read('Student ID\n10001', '--exam-from', 'file-name').tables.enrolments).toEqual([
    { student: '10001', exam: 'list' },
  ]);
});

test('a wrong path, sheet or role is named', () => {
  expect(() => readInputs([join(folder, 'gone.csv')], {})).toThrow('gone.csv: There is no such file.');
  expect(() => read('a,b', '--skip', 'Other')).toThrow(
    'There is no sheet or file "Other". There are: "list.csv".',
  );
  expect(() => read('a,b', '--columns', 'pupil')).toThrow('"pupil" is not one of');
});
