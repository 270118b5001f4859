import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read, utils } from 'xlsx';
import { seasonWorkbook } from '../core/export/season-workbook.ts';
import { sampleSeason } from '../core/sample/sample-season.ts';

const sheetsOf = (bytes: Uint8Array) =>
  Object.values(read(bytes).Sheets).map((sheet) => utils.sheet_to_csv(sheet));

test('resources/sample.xlsx is what `node scripts/write-sample.ts` writes', () => {
  const committed = readFileSync(new URL('../resources/sample.xlsx', import.meta.url));
  expect(sheetsOf(committed)).toEqual(sheetsOf(seasonWorkbook(sampleSeason())));
});
