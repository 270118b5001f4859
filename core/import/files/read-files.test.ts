import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import type { SourceFile } from '../sheet.ts';
import { enrolmentsOf, obstaclesOf, planOf, textFile, workbookFile } from '../test-files.ts';
import { readFiles } from './read-files.ts';

const rowsOf = (file: SourceFile, encoding?: string) => readFiles([file], encoding).sheets[0].rows;
const bytesFile = (bytes: Uint8Array): SourceFile => ({ name: 'list.csv', bytes });
const TABLE = [
  ['Student ID', 'Exam'],
  ['007', '1E5'],
  ['Zoë', '1-2'],
];

test.each(['xlsx', 'xlsm', 'xlsb', 'xls', 'ods', 'xlml'] as const)('text stays text in %s', (type) => {
  expect(rowsOf(workbookFile({ Data: TABLE }, type))).toEqual(TABLE);
});

test('numbers are what the person saw, unless the format hid their digits', () => {
  const cell = (v: number, z: string) => ({ t: 'n' as const, v, z });
  const row = [
    cell(413, '000000'),
    202600000058,
    cell(2100340, '#,##0'),
    cell(101.1, '0.00'),
    cell(0.25, '0%'),
    cell(1.5, '0'),
  ];
  expect(rowsOf(workbookFile({ Data: [row] }))).toEqual([
    ['000413', '202600000058', '2100340', '101.10', '25%', '1.5'],
  ]);
});

test('hidden rows are read, with a warning, and merged cells repeat', () => {
  const file = workbookFile(
    {
      Data: [
        ['Exam', 'Student ID'],
        ['MAR101', 10001],
        ['', 10002],
      ],
    },
    'xlsx',
    ({ Sheets }) => {
      Sheets.Data['!rows'] = [{}, {}, { hidden: true }];
      Sheets.Data['!merges'] = [{ s: { r: 1, c: 0 }, e: { r: 2, c: 0 } }];
    },
  );
  expect(enrolmentsOf(planOf(file))).toEqual(['10001 MAR101', '10002 MAR101']);
  expect(planOf(file).warnings[0].message).toContain('1 row hidden');
});

test.each([
  ['UTF-16 with a mark', Buffer.from('\ufeffStudent ID\tExam\r\n007\t1E5\r\nZoë\t1-2\r\n', 'utf16le')],
  ['UTF-16 without one', Buffer.from('Student ID|Exam\n007|1E5\nZoë|1-2', 'utf16le')],
  ['a Windows code page', Buffer.from('sep=;\rStudent ID;Exam\r="007";1E5\rZoë; 1-2\r', 'latin1')],
  [
    'HTML',
    strToU8('<table><tr><th>Student ID<th>Exam<tr><td>="007"<td>&nbsp;1E5<tr><td>Zo&euml;<td>1-2</table>'),
  ],
])('reads %s', (_, bytes) => {
  expect(rowsOf(bytesFile(bytes))).toEqual(TABLE);
});

test('a code page that is plainly not Western is asked about', () => {
  const file = bytesFile(Buffer.from('Student ID,Name,Exam\n10001,\xc8\xe2\xe0\xed,MAR101', 'latin1'));
  expect(obstaclesOf(planOf(file))[0]).toContain('which alphabet');
  expect(planOf(file, { encoding: 'windows-1251' }).tables.students).toEqual([{ id: '10001', name: 'Иван' }]);
});

test.each([
  ['empty', textFile(' \n'), 'The file is empty'],
  ['a PDF', textFile('%PDF-1.7'), 'a PDF, not a spreadsheet'],
  [
    'another archive',
    bytesFile(zipSync({ 'word/document.xml': strToU8('<a/>') })),
    'a zip archive or a document',
  ],
  ['cut short', bytesFile(workbookFile({ Data: TABLE }).bytes.slice(0, 3000)), 'damaged or cut short'],
  ['an open quotation', textFile('ID,Exam\n1,"MAR101\n2,BIO205'), 'quotation mark in row 2'],
])('a file that is %s is refused with its cause', (_, file, cause) => {
  expect(readFiles([file]).errors).toEqual([{ sheet: 'list.csv', message: expect.stringContaining(cause) }]);
});

test('an archive that would unpack too large is refused from its directory', () => {
  const parts = Array.from({ length: 210 }, (_, at) => [`xl/part${at}.xml`, new Uint8Array(1100)]);
  const bytes = Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }));
  for (let at = 0; (at = bytes.indexOf('PK\x01\x02', at + 1)) > 0;)
    bytes.writeUInt32LE(2 ** 20 - 1000, at + 24);
  expect(readFiles([bytesFile(bytes)]).errors[0].message).toContain('more than 200 MB');
});

test('damaged bytes give a plan or a message, and never a crash', () => {
  const files = [workbookFile({ Data: TABLE }), textFile(TABLE.join('\n'))];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 5 });
  const property = fc.property(fc.constantFrom(...files), damage, (file, changes) => {
    const bytes = file.bytes.slice();
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    const plan = planOf(bytesFile(bytes));
    expect(obstaclesOf(plan).length + plan.tables.enrolments.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

test.each([
  ['Turkish', '\xd6\xf0renci No;Ad\xfd;Ders Kodu\n10001;I\xfe\xfdk;MAR101', 'Işık'],
  ['Simplified Chinese', '\xd1\xa7\xba\xc5,\xd0\xd5\xc3\xfb,Exam\n10001,\xcd\xf5,MAR101', '王'],
])('headings show that a code page is %s', (language, text, name) => {
  const plan = planOf(bytesFile(Buffer.from(text, 'latin1')));
  expect(plan.tables.students).toEqual([{ id: '10001', name }]);
  expect(plan.warnings[0].message).toContain(`read as ${language}`);
});

test('a stray byte in UTF-8 spoils only its own cell, and is an error in an ID', () => {
  const around = (before: string, after: string) =>
    planOf(
      bytesFile(
        Buffer.concat([
          strToU8(`ID,Name,Exam\n10001,Zoë Müller,MAR101\n${before}`),
          Buffer.of(0x92),
          strToU8(after),
        ]),
      ),
    );
  const plan = around('10002,O', 'Neil,MAR101');
  expect(plan.tables.students.map(({ name }) => name)).toEqual(['Zoë Müller', 'O\ufffdNeil']);
  expect(plan.warnings).toMatchObject([{ row: 2, message: expect.stringContaining('1 damaged character') }]);
  expect(obstaclesOf(around('100', '02,Bo,MAR101'))[0]).toContain('row 3: "100\ufffd02" has a damaged');
});

test('a web page that ends inside its last table is refused', () => {
  const file = textFile('<table><tr><td>Title</table><table><tr><td>ID<td>Exam<tr><td>10001<td>MAR1');
  expect(readFiles([file]).errors[0].message).toContain('cut short');
});
