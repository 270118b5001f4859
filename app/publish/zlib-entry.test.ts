import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { column } from '../../core/export/table.ts';
import { xlsxBytes } from '../../core/export/xlsx.ts';
import { zlibEntry } from './zlib-entry.ts';

test('a workbook that zlib compressed in many pieces has the same parts', () => {
  const rows = Array.from({ length: 4500 }, (_, at) => [`Zoë ${at}`]);
  const tables = [{ name: 'Long', columns: [column('Name')], rows }];
  const parts = (bytes: Uint8Array) =>
    Object.entries(unzipSync(bytes)).map(([path, part]) => [path, Buffer.from(part).toString()]);
  expect(parts(xlsxBytes(tables, zlibEntry))).toEqual(parts(xlsxBytes(tables)));
});
