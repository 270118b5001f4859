import { expect, test } from 'vitest';
import { csvBytes, csvText } from './csv.ts';
import { type Cell, column } from './table.ts';

const table = (cell: Cell) => ({ columns: [column('H')], rows: [[cell]] });

test.each<[Cell, string]>([
  ['00410001', '00410001'],
  ['2K26/A1-10', '2K26/A1-10'],
  ['-12', '-12'],
  [null, ''],
  ['a, "b"\nc', '"a, ""b""\nc"'],
  ['=1+1', "'=1+1"],
  ['-1+A1', "'-1+A1"],
  ['@SUM(A1)', "'@SUM(A1)"],
])('%j is written %j', (cell, written) => {
  expect(csvText(table(cell))).toBe(`H\n${written}\n`);
});

test('only a file with more than ASCII in it has a byte order mark', () => {
  expect([...csvBytes(table('e'))]).toEqual([72, 10, 101, 10]);
  expect([...csvBytes(table('é'))]).toEqual([0xef, 0xbb, 0xbf, 72, 10, 0xc3, 0xa9, 10]);
});
