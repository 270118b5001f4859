// Times the real window on a season: a folder of CSV files, a workbook, or a `.sittings` file.
// Spreadsheets are scheduled first. Exits with status 1 if a target is missed.
import { copyFileSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { EXIT_STATUS } from '../app/cli/exit-status.ts';
import { SEASON_FILE } from '../app/cli/results-folder.ts';
import { isSeasonPath } from '../app/store/season-file.ts';
import { exitWith, run } from '../scripts/run.ts';

const SEARCH_SECONDS = '10';

function spreadsheetsAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.toLowerCase().endsWith('.csv'));
  if (names.length === 0) throw new Error(`There are no CSV files in ${path}.`);
  return names.map((name) => join(path, name));
}

/** The benchmark makes edits, so it always works on a copy. */
function putScheduledSeason(source: string, folder: string): void {
  if (isSeasonPath(source)) return copyFileSync(source, join(folder, SEASON_FILE));
  const command = ['app/cli/main.ts', 'schedule', ...spreadsheetsAt(source)];
  const status = run(process.execPath, [...command, '--out', folder, '--seconds', SEARCH_SECONDS]);
  if (status !== 0 && status !== EXIT_STATUS.incomplete) throw new Error(`${source} was not scheduled.`);
}

await exitWith(async () => {
  const [source, ...steps] = process.argv.slice(2);
  if (!source) throw new Error('Name a season: npm run bench:screens -- FOLDER_OR_FILE [STEP...]');
  const scratch = mkdtempSync(join(tmpdir(), 'sittings-bench-'));
  try {
    putScheduledSeason(resolve(source), scratch);
    const env = {
      ...process.env,
      SITTINGS_SEASON: join(scratch, SEASON_FILE),
      SITTINGS_STEPS: steps.join(' '),
    };
    return run(process.execPath, ['scripts/test-electron.ts', '-c', 'bench/screens.config.ts'], { env });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
