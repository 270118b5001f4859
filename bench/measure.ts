// Makes one run of the real command line, and has the judge score what it wrote.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../core/errors.ts';
import { DIMACS, ITC_2007, TORONTO } from './references.ts';
import type { Result, Run } from './results.ts';

export const COMMAND_LINE = join(import.meta.dirname, '../app/cli/main.ts');
export const REPORT_MEMORY = ['--import', new URL('report-memory.ts', import.meta.url).href];

interface Judgement {
  faults: number;
  strain?: number;
  splitExams?: number;
  cost?: number;
  periods?: number;
}

/** `folder` holds `benchmarks`, `seasons` and `judge`. */
export function measure(run: Run, folder: string): Result {
  const scratch = mkdtempSync(join(tmpdir(), 'sittings-bench-'));
  try {
    return (run.instance === 'nottingham' ? measureSeason : measureInstance)(run, folder, scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function measureSeason(run: Run, folder: string, scratch: string): Result {
  const season = join(folder, 'seasons', run.instance);
  const workbook = join(season, `${run.instance}.xlsx`);
  const seats = join(scratch, 'seats.csv');
  const printed = runNode(
    [...REPORT_MEMORY, COMMAND_LINE, 'schedule', workbook, '--out', scratch, ...searchOptions(run)],
    seats,
  );
  const { faults, strain, splitExams } = judge(folder, ['season', season, seats]);
  const timing = runNode([join(import.meta.dirname, 'first-timetable.ts'), workbook, JSON.stringify(run)]);
  return {
    ...run,
    score: faults === 0 ? (strain ?? null) : null,
    splitExams,
    firstValidSeconds: figureIn(timing, 'First valid'),
    peakMegabytes: figureIn(printed, 'Peak memory') ?? NaN,
  };
}

function measureInstance(run: Run, folder: string, scratch: string): Result {
  const { kind, file, periods } = formatOf(run);
  const path = join(folder, 'benchmarks', file);
  const solution = join(scratch, 'solution');
  const options = [
    ...searchOptions(run),
    ...(run.fewest ? ['--fewest'] : []),
    ...(run.method ? ['--method', run.method] : []),
    ...(periods ? ['--periods', periods] : []),
  ];
  const printed = runNode([COMMAND_LINE, 'bench', path, '--out', solution, ...options], solution);
  const judgement = judge(folder, [kind, path, solution, ...(periods ? [periods] : [])]);
  return {
    ...run,
    score: judgement.faults === 0 ? (judgement[run.fewest ? 'periods' : 'cost'] ?? null) : null,
    firstValidSeconds: figureIn(printed, 'First valid'),
    peakMegabytes: figureIn(printed, 'Peak memory') ?? NaN,
    lowerBound: figureIn(printed, 'Proved necessary'),
    reachedSeconds: figureIn(printed, 'Reached after'),
  };
}

function formatOf({ instance, fewest }: Run): { kind: string; file: string; periods?: string } {
  if (instance in ITC_2007) return { kind: 'itc2007', file: `itc2007/exam_comp_${instance}.exam` };
  if (instance in DIMACS) return { kind: 'colouring', file: `dimacs/${instance}.col` };
  const { periods } = TORONTO[instance as keyof typeof TORONTO];
  return { kind: 'toronto', file: `toronto/${instance}.stu`, periods: fewest ? undefined : String(periods) };
}

function searchOptions({ seconds, threads, seed }: Run): string[] {
  return [`--seconds=${seconds}`, `--threads=${threads}`, `--seed=${seed}`];
}

function judge(folder: string, args: string[]): Judgement {
  return JSON.parse(runNode([join(folder, 'judge/judge.mjs'), ...args])) as Judgement;
}

/** Status 1 is both an invalid timetable and a crash. Only the first prints figures and writes its file. */
function runNode(args: string[], writes?: string): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if ((status === 0 || status === 1) && stdout && (!writes || existsSync(writes))) return stdout;
  throw new InputError(`This failed: node ${args.join(' ')}\n${stderr}`);
}

export function figureIn(printed: string, name: string): number | undefined {
  const match = new RegExp(`^${name}: ([\\d.]+)`, 'm').exec(printed);
  return match ? Number(match[1]) : undefined;
}
