// Times the product's own search from a loaded season to its first complete timetable, and stops it there.
import { readInputs } from '../app/cli/inputs.ts';
import { requireValid } from '../app/search/require-valid.ts';
import { scheduleSeason } from '../app/search/schedule.ts';
import { newSeason } from '../app/season/new-season.ts';
import { applyEdit } from '../core/season/edits.ts';
import type { Run } from './results.ts';

const [workbook, run] = process.argv.slice(2);
const { tables } = readInputs([workbook], {});
const season = applyEdit(newSeason('Benchmark'), { type: 'import', mode: 'add', tables });

const stop = new AbortController();
let firstValid: number | undefined;
const { timetable } = await scheduleSeason(season, JSON.parse(run) as Run, {
  workerUrl: new URL('../app/search/search-worker.ts', import.meta.url),
  signal: stop.signal,
  onProgress: ({ unplacedExams, elapsedSeconds }) => {
    if (unplacedExams > 0) return;
    firstValid ??= elapsedSeconds;
    stop.abort();
  },
});
requireValid({ ...season, ...timetable });
console.log(`First valid: ${firstValid === undefined ? 'never' : `${firstValid.toFixed(2)} s`}`);
