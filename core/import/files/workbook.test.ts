import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import type { SourceFile } from '../sheet.ts';
import { enrolmentsOf, obstaclesOf, planOf, workbookFile } from '../test-files.ts';
import { readFiles } from './read-files.ts';

const TYPES = ['xlsx', 'xlsm', 'xlsb', 'xls', 'ods'] as const;
const TABLE = [
  ['Student ID', 'Exam'],
  ...Array.from({ length: 150 }, (_, at) => [`${10001 + at}`, `MAR${101 + (at % 7)}`]),
];
const SHEET = 'xl/worksheets/sheet1.xml';

const named = (bytes: Uint8Array): SourceFile => ({ name: 'book', bytes });
const rowsOf = (file: SourceFile) => readFiles([file]).sheets[0]?.rows;
const errorOf = (file: SourceFile) => readFiles([file]).errors[0]?.message;

function edited(type: 'xlsx' | 'ods', part: string, edit: (xml: string) => string): SourceFile {
  const parts = unzipSync(workbookFile({ Data: TABLE }, type).bytes);
  return named(zipSync({ ...parts, [part]: strToU8(edit(part in parts ? strFromU8(parts[part]) : '')) }));
}

const withRows = (rows: string) =>
  edited('xlsx', SHEET, (xml) => xml.replace(/(?<=<sheetData>).*(?=<\/sheetData>)/s, rows));

interface Containers {
  utils: { cfb_new(): object; cfb_add(container: object, name: string, bytes: Uint8Array): void };
  write(container: object, options: { type: 'buffer' }): Uint8Array;
}

/** A compound file, as xls and encrypted xlsx both are. */
function compoundFile(streams: Record<string, number[]>): SourceFile {
  const containers = XLSX.CFB as Containers;
  const container = containers.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams))
    containers.utils.cfb_add(container, name, Buffer.from(bytes));
  return named(new Uint8Array(containers.write(container, { type: 'buffer' })));
}

describe.each(TYPES)('%s', (type) => {
  test('keeps padded and long numbers, merged cells and dates', () => {
    const file = workbookFile(
      {
        Entries: [
          ['Exam', 'Student ID'],
          ['MAR101', { t: 'n', v: 413, z: '000000' }],
          ['', 202600000058],
        ],
        Periods: [
          ['Date', 'Start', 'Minutes'],
          [{ t: 'n', v: 46419, z: 'm/d/yy' }, { t: 'n', v: 0.5625, z: 'h:mm' }, 90],
        ],
      },
      type,
      ({ Sheets }) => (Sheets.Entries['!merges'] = [{ s: { r: 1, c: 0 }, e: { r: 2, c: 0 } }]),
    );
    const plan = planOf(file);
    expect(enrolmentsOf(plan)).toEqual(['000413 MAR101', '202600000058 MAR101']);
    expect(plan.tables.periods).toMatchObject([{ date: '2027-02-01', start: '13:30', minutes: 90 }]);
  });

  test('cut short anywhere is refused, or has lost nothing', () => {
    const { bytes } = workbookFile({ Data: TABLE }, type);
    for (let length = 16; length < bytes.length; length += Math.ceil(bytes.length / 40)) {
      const file = named(bytes.slice(0, length));
      if (!errorOf(file)) expect(rowsOf(file)).toEqual(TABLE);
    }
  });

  test('with damaged bytes never crashes, and is never misread where it has checksums', () => {
    const whole = workbookFile({ Data: TABLE.slice(0, 30) }, type).bytes;
    const property = fc.property(
      fc.noBias(fc.integer({ min: 8, max: whole.length - 1 })),
      fc.nat(255),
      (at, byte) => {
        const file = named(whole.with(at, byte));
        planOf(file);
        if (type !== 'xls' && !errorOf(file)) expect(rowsOf(file)).toEqual(TABLE.slice(0, 30));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});

test.each(['A1:A2', 'C5:D6', 'A1:XFD1048576'])('the declared range %s changes nothing', (range) => {
  expect(rowsOf(edited('xlsx', SHEET, (xml) => xml.replace('A1:B151', range)))).toEqual(TABLE);
});

test('cells are read however a program wrote them', () => {
  const file = withRows(`
    <x:row><x:c t='inlineStr'><x:is><x:r><x:t>R&amp;</x:t></x:r><x:r><x:t xml:space="preserve">D &#233;&#xE9;</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh></x:is></x:c><x:c/><x:c t="b"><x:v>1</x:v></x:c></x:row>
    <row r="2" hidden="1"/>
    <row r="3"><c t="str" r="B3"><f>A1&amp;"x"</f><v>a_x000A_b&lt;</v></c><c r="C3" s="0"/><c r="D3" t="e"><v>#N/A</v></c></row>
    <row><c t="d"><v>2027-01-25T09:30:00Z</v></c><c t="inlineStr"><is><t><![CDATA[<1>]]></t></is></c><c><v>1.0001E4</v></c></row>`);
  expect(rowsOf(file)).toEqual([
    ['R&D éé', '', 'TRUE'],
    [],
    ['', 'a\nb<', '', '#N/A'],
    ['2027-01-25 09:30', '<1>', '10001'],
  ]);
});

test('a formula without a result is not read as 0', () => {
  const file = edited('xlsx', SHEET, (xml) =>
    xml.replace(/<c r="B3".*?<\/c>/, '<c r="B3"><f>B2</f><v></v></c>'),
  );
  expect(obstaclesOf(planOf(file))[0]).toContain('row 3: A formula here was saved without its result');
});

test('a stray cell in the last column loses no enrolment', () => {
  const file = edited('xlsx', SHEET, (xml) =>
    xml.replace(/<c r="B9".*?<\/c>/, '$&<c r="XFD9" t="str"><v>ok</v></c>'),
  );
  expect(enrolmentsOf(planOf(file))).toHaveLength(150);
});

test('a hidden sheet is asked about', () => {
  const file = workbookFile(
    { Now: TABLE, Old: TABLE },
    'xlsx',
    (book) => (book.Workbook = { Sheets: [{}, { Hidden: 1 }] }),
  );
  expect(obstaclesOf(planOf(file))).toEqual([expect.stringContaining('sheet Old: The sheet is hidden')]);
});

const BEGIN_WORKBOOK = [0x09, 0x08, 16, 0, 0, 6, 5, 0, ...new Array<number>(12).fill(0)];
const FILE_PASSWORD = [0x2f, 0, 54, 0, 1, 0, 1, 0, 1, 0, ...new Array<number>(48).fill(7)];

test.each([
  ['xlsx', compoundFile({ EncryptionInfo: [4, 0, 4, 0], EncryptedPackage: [1, 2, 3] })],
  ['xls', compoundFile({ Workbook: [...BEGIN_WORKBOOK, ...FILE_PASSWORD, 0x0a, 0, 0, 0] })],
  [
    'ods',
    edited('ods', 'META-INF/manifest.xml', (xml) =>
      xml.replace('</manifest:manifest>', '<manifest:encryption-data/>$&'),
    ),
  ],
  [
    'ods, encrypted as a whole',
    named(zipSync({ mimetype: strToU8('x'), 'encrypted-package': strToU8('x') })),
  ],
])('a password on %s is named as the cause', (_, file) => {
  expect(errorOf(file)).toContain('protected by a password');
});

test('an old Word document is not called a workbook', () => {
  expect(errorOf(compoundFile({ WordDocument: [1, 2, 3] }))).toContain('not a spreadsheet');
});

const repeating = (rows: number, columns: number) =>
  edited('ods', 'content.xml', (xml) =>
    xml
      .replace(/<table:table-row\b/, `$& table:number-rows-repeated="${rows}"`)
      .replace(/<table:table-cell\b/, `$& table:number-columns-repeated="${columns}"`),
  );

test.each([
  ['rows of text', named(strToU8('1,2\n'.repeat(2_000_001))), '2,000,000 rows'],
  ['rows of xlsx', withRows('<row r="2000001"><c><v>1</v></c></row>'), '2,000,000 rows'],
  ['rows of ods', repeating(3_000_000, 1), '2,000,000 rows'],
  ['cells of ods', repeating(1_000_000, 1000), '50,000,000 cells'],
])('too many %s are refused', (_, file, limit) => {
  expect(errorOf(file)).toContain(limit);
});

test('half a character is marked as damaged', () => {
  const cell = '<row r="1"><c r="A1" t="inlineStr"><is><t>S1_xD83D_ 😀</t></is></c></row>';
  expect(rowsOf(withRows(cell))).toEqual([['S1\ufffd 😀']]);
});
