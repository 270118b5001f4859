// Times the import preview against its targets. Exits with status 1 if one is missed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { csvOf, exportRows, xlsxOf } from './import-files.ts';
import type { Preview } from './import-preview.ts';

const TARGETS = [
  { enrolments: 50_000, seconds: 2 },
  { enrolments: 500_000, seconds: 20 },
];
const MOST_MEGABYTES = 1500;

function preview(path: string): Preview {
  const script = join(import.meta.dirname, 'import-preview.ts');
  return JSON.parse(execFileSync(process.execPath, [script, path], { encoding: 'utf8' })) as Preview;
}

const scratch = mkdtempSync(join(tmpdir(), 'sittings-bench-'));
try {
  console.log('| Enrolments | File | Open | Plan | Preview | Peak memory | Target |');
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  for (const target of TARGETS) {
    const rows = exportRows(target.enrolments);
    for (const [format, write] of Object.entries({ csv: csvOf, xlsx: xlsxOf })) {
      const path = join(scratch, `export.${format}`);
      writeFileSync(path, write(rows));
      const { enrolments, openSeconds, planSeconds, peakMegabytes } = preview(path);
      if (enrolments !== target.enrolments)
        throw new Error(`${enrolments} of ${target.enrolments} enrolments were read from ${format}.`);
      const seconds = openSeconds + planSeconds;
      const isMet = seconds <= target.seconds && peakMegabytes <= MOST_MEGABYTES;
      if (!isMet) process.exitCode = 1;
      const cells = [
        enrolments.toLocaleString('en'),
        format,
        ...[openSeconds, planSeconds, seconds].map((each) => `${each.toFixed(2)} s`),
        `${peakMegabytes} MB`,
        `${target.seconds} s: ${isMet ? 'met' : 'missed'}`,
      ];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
