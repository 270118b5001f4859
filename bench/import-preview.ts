// Previews one file in a process of its own, so that the time is a cold start's and the memory is its alone.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readFiles } from '../core/import/files/read-files.ts';
import { planImport } from '../core/import/plan-import.ts';
import { isReady } from '../core/import/plan.ts';

export interface Preview {
  enrolments: number;
  openSeconds: number;
  planSeconds: number;
  peakMegabytes: number;
}

const path = process.argv[2];
const started = performance.now();
const files = readFiles([{ name: basename(path), bytes: readFileSync(path) }]);
const opened = performance.now();
const plan = planImport(files, null);
const preview: Preview = {
  enrolments: isReady(plan) ? plan.tables.enrolments.length : 0,
  openSeconds: (opened - started) / 1000,
  planSeconds: (performance.now() - opened) / 1000,
  peakMegabytes: Math.ceil(process.resourceUsage().maxRSS / 1024),
};
console.log(JSON.stringify(preview));
