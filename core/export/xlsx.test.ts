import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read, utils } from 'xlsx';
import { column, type Table } from './table.ts';
import { xlsxBytes } from './xlsx.ts';

const texts = (rows: string[]): Table => ({
  name: 'T',
  columns: [column('Text')],
  rows: rows.map((text) => [text]),
});
const sheetOf = (table: Table) => read(xlsxBytes([table]), { cellStyles: true }).Sheets[table.name];

test('dates, times and numbers are numeric cells that show as given', () => {
  const columns = [
    column('Date', 'date'),
    column('Start', 'time'),
    column('Seats', 'number'),
    column('None'),
  ];
  const sheet = sheetOf({ name: 'R&D', columns, rows: [['2027-01-25', '09:00', 0, null]] });
  expect(sheet.A2).toMatchObject({ t: 'n', v: 46412, w: '2027-01-25' });
  expect(sheet.B2).toMatchObject({ t: 'n', v: 0.375, w: '09:00' });
  expect(sheet.C2).toMatchObject({ t: 'n', v: 0 });
  expect(sheet.D2).toBeUndefined();
});

test.each(['=1+1', '007', '1E5', '<b>&"', ' two\nlines ', 'bell\u0007', '_x0041_', '王小明 😀'])(
  '%j stays text',
  (text) => {
    const { A2 } = sheetOf(texts([text]));
    expect([A2.t, A2.v, A2.f]).toEqual(['s', text, undefined]);
  },
);

test('a long sheet keeps every row in order', () => {
  const rows = Array.from({ length: 4001 }, (_, index) => `row ${index}`);
  expect(utils.sheet_to_json(sheetOf(texts(rows)), { header: 1 }).flat()).toEqual(['Text', ...rows]);
});

test('the header is frozen, and a column fits its text up to a limit', () => {
  const xml = strFromU8(unzipSync(xlsxBytes([texts([])]))['xl/worksheets/sheet1.xml']);
  expect(xml).toMatch(/<pane ySplit="1"[^>]* state="frozen"/);
  expect([1, 20, 500].map((length) => sheetOf(texts(['x'.repeat(length)]))['!cols']![0].width)).toEqual([
    13, 23, 60,
  ]);
});

test('text that Excel cannot hold is refused', () => {
  expect(() => xlsxBytes([texts(['x'.repeat(32_768)])])).toThrow('Cell A2 of T');
});
