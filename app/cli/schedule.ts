import type { Command } from 'commander';
import { mkdtempSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { spreadFigures } from '../../core/check/spread.ts';
import { InputError } from '../../core/errors.ts';
import type { SearchOptions, SearchResult } from '../../core/schedule/search-types.ts';
import { applyEdit } from '../../core/season/edits.ts';
import type { Season } from '../../core/season/model.ts';
import { counted } from '../../core/season/wording.ts';
import { explainingWriteFailures } from '../files/write-whole.ts';
import { requireValid } from '../search/require-valid.ts';
import { newSeason } from '../season/new-season.ts';
import { isSeasonPath, SeasonFile } from '../store/season-file.ts';
import { describeUnplaced } from './describe-unplaced.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { addImportOptions, readInputs, type ImportOptions } from './inputs.ts';
import { requireInputsSpared, requireResultsWritable, SEASON_FILE, writeResults } from './results-folder.ts';
import { addSearchOptions } from './search-options.ts';
import { describePairs, searchOnTerminal } from './terminal-search.ts';

type Options = ImportOptions & SearchOptions & { out: string; timeZone?: string };

export function addScheduleCommand(program: Command): void {
  const command = program
    .command('schedule')
    .description('make a timetable, and write it as a season file, Excel, CSV and calendars')
    .argument('<files...>', 'spreadsheets, and at most one .sittings file for them to add to')
    .requiredOption('--out <folder>', 'where to write the results')
    .option('--time-zone <name>', "such as Europe/London (default: the season's, or else this computer's)");
  addSearchOptions(command);
  addImportOptions(command);
  command.action(schedule);
}

async function schedule(paths: string[], options: Options): Promise<void> {
  requireInputsSpared(paths, options.out);
  const scratch = mkdtempSync(join(tmpdir(), 'sittings-'));
  let file: SeasonFile | undefined;
  try {
    file = workingCopy(paths, join(scratch, SEASON_FILE));
    const season = withInputs(file.season, paths, options);
    const result = await searchForFolder(season, options);
    const scheduled = { ...season, ...result.timetable };
    requireValid(scheduled);
    file.save(scheduled);
    await writeResults(file, options.out);
    report(scheduled, result, options.out);
  } finally {
    file?.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

function workingCopy(paths: string[], copy: string): SeasonFile {
  const [source, another] = paths.filter(isSeasonPath);
  if (!source) return SeasonFile.create(copy, newSeason(parse(paths[0]).name));
  if (another) throw new InputError(`${source} and ${another} are both seasons. Give only one.`);
  return SeasonFile.openCopy(source, copy);
}

function withInputs(start: Season, paths: string[], options: Options): Season {
  let season = start;
  const spreadsheets = paths.filter((path) => !isSeasonPath(path));
  if (spreadsheets.length > 0) {
    const { tables, account } = readInputs(spreadsheets, options, season);
    console.error(account);
    season = applyEdit(season, { type: 'import', mode: 'add', tables });
  }
  const { timeZone } = options;
  return timeZone === undefined ? season : applyEdit(season, { type: 'settings', settings: { timeZone } });
}

/** Makes and tries the folder first, so that a bad one is found before the wait; a refused season leaves none behind. */
async function searchForFolder(
  season: Season,
  { out, seconds, threads, seed }: Options,
): Promise<SearchResult> {
  const made = await explainingWriteFailures(out, () => mkdir(out, { recursive: true }));
  try {
    await requireResultsWritable(out);
    return await searchOnTerminal(season, { seconds, threads, seed });
  } catch (error) {
    if (made && readdirSync(out).length === 0) rmdirSync(out);
    throw error;
  }
}

function report(season: Season, { unplaced, causes }: SearchResult, out: string): void {
  const { sameDayPairs, nextDayPairs, strain } = spreadFigures(season);
  const pairs = describePairs(sameDayPairs.length, nextDayPairs.length);
  console.log(
    `Placed ${counted(season.placements.length, 'exam')}. Students have ${pairs} (strain ${strain}).`,
  );
  console.log(`The results are in ${resolve(out)}, with calendars for ${season.settings.timeZone} time.`);
  if (unplaced.length === 0) return;
  console.error(describeUnplaced(unplaced, causes));
  process.exitCode = EXIT_STATUS.incomplete;
}
