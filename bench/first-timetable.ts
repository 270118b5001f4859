// Times the product's own search from a loaded season to its first complete timetable, and stops it there.
import { tuneNode } from '../app/cli/tune-node.ts';
import type { Run } from './results.ts';
import { readSeason, scheduled } from './seasons.ts';

tuneNode();
const [workbook, run] = process.argv.slice(2);
const stop = new AbortController();
let firstValid: number | undefined;
await scheduled(readSeason(workbook), JSON.parse(run) as Run, {
  signal: stop.signal,
  onProgress: ({ unplacedExams, elapsedSeconds }) => {
    if (unplacedExams > 0) return;
    firstValid ??= elapsedSeconds;
    stop.abort();
  },
});
console.log(`First valid: ${firstValid === undefined ? 'never' : `${firstValid.toFixed(2)} s`}`);
