// Schedules, opens and shows the invented university at up to ten times Nottingham's size.
// Exits with status 1 if a target is missed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SEASON_FILE } from '../app/cli/results-folder.ts';
import { zlibEntry } from '../app/publish/zlib-entry.ts';
import { readSeasonFile } from '../app/store/read-season-file.ts';
import { checkTimetable, unplacedExams } from '../core/check/check-timetable.ts';
import { spreadFigures } from '../core/check/spread.ts';
import { seasonWorkbook } from '../core/export/season-workbook.ts';
import { exitWith } from '../scripts/run.ts';
import { benchInWindow, runSpec } from './in-window.ts';
import { largeSeason } from './large-season.ts';
import { COMMAND_LINE, figureIn, REPORT_MEMORY } from './measure.ts';

const STEPS = [1, 2, 5, 10];
const SEARCH_SECONDS_A_STEP = 3;
const TARGETS = { seconds: 90, megabytes: 2000, screenMilliseconds: 1000 };

const workbookFor = (out: string): string => `${out}.xlsx`;

/** Prints a row, and returns whether the targets were met. */
function schedule(steps: number, out: string): boolean {
  const workbook = workbookFor(out);
  writeFileSync(workbook, seasonWorkbook(largeSeason(steps), zlibEntry));
  const searching = steps * SEARCH_SECONDS_A_STEP;
  const command = [COMMAND_LINE, 'schedule', workbook, '--out', out, `--seconds=${searching}`];
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...REPORT_MEMORY, ...command], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`${workbook} was not scheduled.\n${stderr}`);

  const season = readSeasonFile(join(out, SEASON_FILE));
  const faults = checkTimetable(season).length + unplacedExams(season).length;
  const calendars = readdirSync(join(out, 'calendars')).length;
  const megabytes = figureIn(stdout, 'Peak memory')!;
  const sizes = [season.exams, season.students, season.enrolments, season.rooms].map(({ length }) => length);
  const times = [`${searching} s`, `${seconds.toFixed(1)} s`, `${megabytes} MB`];
  console.log(`| ${[...sizes, ...times, faults, spreadFigures(season).strain].join(' | ')} |`);
  const isWhole = faults === 0 && calendars === season.students.length;
  return isWhole && seconds <= TARGETS.seconds && megabytes <= TARGETS.megabytes;
}

await exitWith(async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'sittings-bench-'));
  try {
    console.log('| Exams | Students | Enrolments | Rooms | Search | In all | Memory | Faults | Strain |');
    const outs = STEPS.map((steps) => join(scratch, String(steps)));
    const areMet = STEPS.map((steps, at) => schedule(steps, outs[at]));
    const files = outs.map((out) => join(out, SEASON_FILE));
    const statuses = [
      runSpec('opening', { SITTINGS_SEASONS: JSON.stringify(files) }),
      benchInWindow('screens', files.at(-1)!, { SITTINGS_LARGE_TARGET: String(TARGETS.screenMilliseconds) }),
      runSpec('whole-job', { SITTINGS_WORKBOOK: workbookFor(outs.at(-1)!), SITTINGS_SEASON: files.at(-1) }),
    ];
    return Number(areMet.includes(false) || statuses.some((status) => status !== 0));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
