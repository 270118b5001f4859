import { expect, test } from 'vitest';
import { readFiles } from './files/read-files.ts';
import type { Choices } from './plan.ts';
import { recall } from './remember-recall.ts';
import { mappingSchema } from './remember-schema.ts';
import { mappingsOf } from './remember.ts';
import type { SourceFile } from './sheet.ts';
import { enrolmentsOf, planOf, textFile, workbookFile } from './test-files.ts';

function recalled(first: SourceFile, choices: Choices, ...next: SourceFile[]) {
  const made = mappingsOf(readFiles([first]).sheets, null, choices, planOf(first, choices));
  const stored = made.map((mapping) => mappingSchema.parse(JSON.parse(JSON.stringify(mapping))));
  return recall(readFiles(next).sheets, null, stored);
}

const HEADER = 'Student ID,Exam,Notes';
const winter = textFile(`${HEADER}\n10001,MAR101,ART200\n10002,MAR101,ART300`);
const fromNotes: Choices = { layouts: { 'list.csv': { columns: ['student', 'ignore', 'exam'] } } };

test('a file is known by its headings, whatever its name, rows, titles and letter case', () => {
  const summer = textFile('Summer entries\n\nSTUDENT ID,exam,notes\n20001,BIO205,HIS310', 'summer.csv');
  const [{ choices, doubt }] = recalled(winter, fromNotes, summer);
  expect(doubt).toBeUndefined();
  expect(enrolmentsOf(planOf(summer, choices))).toEqual(['20001 HIS310']);
});

test.each(['Student ID,Notes,Exam', 'Student ID,Exam,Resit', `${HEADER},Status`])(
  'the headings %s are another file',
  (header) => expect(recalled(winter, fromNotes, textFile(`${header}\n20001,BIO205,HIS310`))).toEqual([]),
);

test.each([
  [`${HEADER}\nHIS310,BIO205,20001`, 'column A look different'],
  [`${HEADER}\n20001,BIO205,HIS310,Dropped`, 'different number of columns'],
  [`20002,BIO205,HIS310\n${HEADER}\n20001,BIO205,HIS310`, 'Row 1 looks like data'],
])('the same headings over other contents are asked about: %j', (text, doubt) => {
  expect(recalled(winter, fromNotes, textFile(text))[0].doubt).toContain(doubt);
});

test('a sheet without headings is asked about', () => {
  const choices: Choices = {
    layouts: { 'list.csv': { headerRow: null, columns: ['student', 'ignore', 'exam'] } },
  };
  const [first, next] = [textFile('10001,MAR101,ART200'), textFile('20001,BIO205,HIS310')];
  expect(recalled(first, choices, next)[0].doubt).toContain('no headings');
});

test('a skipped sheet is known by its name too, and is never skipped unasked', () => {
  const rows = [
    ['Student ID', 'Exam'],
    ['10001', 'MAR101'],
  ];
  const choices: Choices = { layouts: { 'book.xlsx, sheet Old': { table: 'none' } } };
  const book = workbookFile({ Now: rows, Old: rows });
  expect(recalled(book, choices, book)).toMatchObject([
    { sheets: ['book.xlsx, sheet Old'], doubt: expect.any(String) },
  ]);
});

test('nothing in the cells of a skipped sheet is remembered', () => {
  const book = workbookFile({
    Notes: [
      ['Ann Mark', '10001', 'extra time'],
      ['Bob Mark', '10002', 'room'],
    ],
  });
  const choices: Choices = { layouts: { [readFiles([book]).sheets[0].label]: { table: 'none' } } };
  const made = mappingsOf(readFiles([book]).sheets, null, choices, planOf(book, choices));
  expect(made).toMatchObject([{ sheetName: 'Notes' }]);
  expect(JSON.stringify(made)).not.toMatch(/mark|1000/i);
});

test('an answer about a status is not carried to another kind of file in the same import', () => {
  const file = textFile('Student ID,Exam,Status\n10001,MAR101,Deferred');
  const other = textFile('Status,Student ID,Exam\nDeferred,10002,MAR101', 'other.csv');
  const choices = { statuses: { deferred: true } };
  expect(recalled(file, choices, file)[0].choices.statuses).toEqual({ deferred: true });
  expect(recalled(file, choices, file, other)[0].choices.statuses).toEqual({});
});

test('an answer that reverses the usual meaning of a status is asked about', () => {
  const file = textFile('Student ID,Exam,Status\n10001,MAR101,Dropped\n10002,MAR101,Deferred');
  expect(recalled(file, { statuses: { deferred: true } }, file)[0].doubt).toBeUndefined();
  expect(recalled(file, { statuses: { dropped: true } }, file)[0].doubt).toContain('usual meaning');
});

test('a ticked term and the order of day and month are not remembered', () => {
  const file = textFile('Student ID,Exam,Term\n10001,MAR101,Autumn\n10002,MAR101,Spring');
  const [{ choices }] = recalled(
    file,
    {
      layouts: { 'list.csv': { columns: ['student', 'exam', 'status'] } },
      statuses: { autumn: true, spring: false },
      dateOrder: 'day-first',
    },
    file,
  );
  expect([choices.statuses, choices.dateOrder]).toEqual([{}, undefined]);
});

test('an encoding is asked about unless the headings prove it', () => {
  const inCodePage = (header: string): SourceFile => ({
    name: 'list.csv',
    bytes: Uint8Array.from(`${header}\n10001,MAR101,\xc8\xe2\xe0\xed\xee\xe2`, (letter) =>
      letter.charCodeAt(0),
    ),
  });
  const [plain, cyrillic] = [inCodePage('Student ID,Exam,Name'), inCodePage('Student ID,Exam,\xc8\xec\xff')];
  const choices = { encoding: 'windows-1251' };
  expect(recalled(plain, choices, plain)).toMatchObject([
    { choices, doubt: expect.stringContaining('encoding') },
  ]);
  expect(recalled(cyrillic, choices, cyrillic)).toMatchObject([{ choices, doubt: undefined }]);
});
