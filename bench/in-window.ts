// Runs a benchmark that drives the real window, on a scheduled copy of a season.
import { copyFileSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { EXIT_STATUS } from '../app/cli/exit-status.ts';
import { SEASON_FILE } from '../app/cli/results-folder.ts';
import { isSeasonPath } from '../app/store/season-path.ts';
import { run } from '../scripts/run.ts';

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

/** Runs bench/NAME.spec.ts, and returns the exit status. */
export function runSpec(name: string, variables: NodeJS.ProcessEnv): number {
  const args = ['scripts/test-electron.ts', '-c', 'bench/playwright.config.ts', `${name}.spec.ts`];
  return run(process.execPath, args, { env: { ...process.env, ...variables } });
}

/** The spec finds the season's path in SITTINGS_SEASON. Returns the exit status. */
export function benchInWindow(spec: string, source: string, variables: NodeJS.ProcessEnv = {}): number {
  const scratch = mkdtempSync(join(tmpdir(), 'sittings-bench-'));
  try {
    putScheduledSeason(resolve(source), scratch);
    return runSpec(spec, { ...variables, SITTINGS_SEASON: join(scratch, SEASON_FILE) });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
