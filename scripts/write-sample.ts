// Writes the invented university as resources/sample.xlsx. Run it after changing core/sample.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seasonWorkbook } from '../core/export/season-workbook.ts';
import { sampleSeason } from '../core/sample/sample-season.ts';

const path = join(import.meta.dirname, '../resources/sample.xlsx');
writeFileSync(path, seasonWorkbook(sampleSeason()));
console.log(`Wrote ${path}`);
