import { type Command, Option } from 'commander';
import { mkdtempSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { spreadFigures } from '../../core/check/spread.ts';
import { InputError } from '../../core/errors.ts';
import { makeRoster } from '../../core/invigilation/roster/make-roster.ts';
import { rosterTask } from '../../core/invigilation/roster/task.ts';
import { postsOf } from '../../core/invigilation/views.ts';
import type { SearchOptions, SearchResult } from '../../core/schedule/search-types.ts';
import { applyEdit } from '../../core/season/edits.ts';
import type { Season } from '../../core/season/model.ts';
import { counted } from '../../core/season/wording.ts';
import { latestChanges } from '../../core/versions/changes.ts';
import { publish, requireOralsPublishable } from '../../core/versions/publication.ts';
import { explainingWriteFailures } from '../files/write-whole.ts';
import { requireValid } from '../search/require-valid.ts';
import { newSeason, withLastingUid } from '../season/new-season.ts';
import { SeasonFile } from '../store/season-file.ts';
import { isSeasonPath } from '../store/season-path.ts';
import { describeChanges, describeFirstRepair } from './describe-changes.ts';
import { keepOtherHistory } from './other-history.ts';
import { describeUnplaced } from './describe-unplaced.ts';
import { describeWishes } from './describe-wishes.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { addImportOptions, readInputs, type ImportOptions } from './inputs.ts';
import { requireInputsSpared, requireResultsWritable, SEASON_FILE, writeResults } from './results-folder.ts';
import { addSearchOptions } from './search-options.ts';
import { describePairs, searchOnTerminal } from './terminal-search.ts';

type Options = ImportOptions & SearchOptions & { out: string; timeZone?: string; note?: string };

export function addScheduleCommand(program: Command): void {
  const command = program
    .command('schedule')
    .description('make and publish a timetable, and write it as a season file, Excel, CSV and calendars')
    .argument('<files...>', 'spreadsheets, and at most one .sittings file for them to add to')
    .requiredOption('--out <folder>', 'where to write the results')
    .option('--repair', "change the season file's timetable as little as will make it valid")
    .addOption(
      new Option(
        '--wishes-first',
        "seek the most worth for departments' wishes, and only then spread",
      ).conflicts('repair'),
    )
    .option('--note <text>', 'what this version is for')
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
    if (options.repair) requireTimetable(file.season, paths);
    const season = withInputs(file.season, paths, options);
    // The search will mend any overlap with written exams. Other faults of the orals should not wait for it.
    requireOralsPublishable({ ...season, placements: [], seats: [], duties: [] });
    const result = await searchForFolder(season, options);
    const scheduled = withRoster({ ...season, ...result.timetable });
    requireValid(scheduled);
    const isEmpty = scheduled.placements.length === 0;
    file.save(isEmpty ? scheduled : publish(scheduled, new Date(), options.note));
    const isNewVersion = file.season.versions !== season.versions;
    await keepOtherHistory(file.season, join(options.out, SEASON_FILE));
    await writeResults(file, options.out, isNewVersion);
    reportVersion(season, file.season, options);
    report(file.season, result, options.out);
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

function requireTimetable({ placements }: Season, paths: string[]): void {
  if (placements.length > 0) return;
  const source = paths.find(isSeasonPath);
  const cause = source
    ? `${source} has not been scheduled. Run without --repair first.`
    : 'Give the season.sittings that an earlier run wrote, with the files that add to it.';
  throw new InputError(`There is no timetable to repair. ${cause}`);
}

function withInputs(start: Season, paths: string[], options: Options): Season {
  let season = start;
  const spreadsheets = paths.filter((path) => !isSeasonPath(path));
  if (spreadsheets.length > 0) {
    const { tables, account } = readInputs(spreadsheets, options, season);
    console.error(account);
    season = applyEdit(season, { type: 'import', mode: 'add', tables });
  }
  if (spreadsheets.length === paths.length) season = withLastingUid(season);
  const { timeZone } = options;
  return timeZone === undefined ? season : applyEdit(season, { type: 'settings', settings: { timeZone } });
}

/** Makes and tries the folder first, so that a bad one is found before the wait; a refused season leaves none behind. */
async function searchForFolder(
  season: Season,
  { out, seconds, threads, seed, repair, wishesFirst }: Options,
): Promise<SearchResult> {
  const made = await explainingWriteFailures(out, () => mkdir(out, { recursive: true }));
  try {
    await requireResultsWritable(out);
    return await searchOnTerminal(season, { seconds, threads, seed, repair, wishesFirst });
  } catch (error) {
    if (made && readdirSync(out).length === 0) rmdirSync(out);
    throw error;
  }
}

/** Duties that still hold are kept. */
function withRoster(season: Season): Season {
  return season.invigilators.length === 0 ? season : { ...season, duties: makeRoster(rosterTask(season)) };
}

function reportVersion(before: Season, after: Season, { repair }: Options): void {
  if (after.placements.length === 0) return;
  const { length: number } = after.versions;
  if (number === before.versions.length) return console.log(`Nothing has changed since version ${number}.`);
  console.log(`Published version ${number}.`);
  const changes = latestChanges(after);
  if (changes) console.log(describeChanges(changes));
  else if (repair) console.log(describeFirstRepair(before, after));
}

function report(season: Season, { unplaced, causes, bound }: SearchResult, out: string): void {
  const { sameDayPairs, nextDayPairs, strain } = spreadFigures(season);
  const pairs = describePairs(sameDayPairs.length, nextDayPairs.length);
  console.log(
    `Placed ${counted(season.placements.length, 'exam')}. Students have ${pairs} (strain ${strain}).`,
  );
  if (season.wishes.length > 0) console.log(describeWishes(season, bound));
  console.log(`The results are in ${resolve(out)}, with calendars for ${season.settings.timeZone} time.`);
  const short =
    season.invigilators.length > 0 ? postsOf(season).filter(({ shortfall }) => shortfall > 0) : [];
  if (short.length > 0)
    console.error(
      `Rooms are short of invigilators ${counted(short.length, 'time')}: see invigilator-roster.csv.`,
    );
  if (unplaced.length === 0) return;
  console.error(describeUnplaced(unplaced, causes));
  process.exitCode = EXIT_STATUS.incomplete;
}
