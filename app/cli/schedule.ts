import { type Command, Option } from 'commander';
import { readdirSync, rmdirSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { spreadFigures } from '../../core/check/spread.ts';
import { InputError } from '../../core/errors.ts';
import { makeRoster } from '../../core/invigilation/roster/make-roster.ts';
import { rosterTask } from '../../core/invigilation/roster/task.ts';
import { postsOf } from '../../core/invigilation/views.ts';
import type { SearchOptions, SearchResult } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { counted } from '../../core/season/wording.ts';
import { publish, requireOralsPublishable } from '../../core/versions/publication.ts';
import { explainingWriteFailures } from '../files/write-whole.ts';
import { requireValid } from '../search/require-valid.ts';
import { isSeasonPath } from '../store/season-path.ts';
import { describeFirstRepair, describeVersion } from './describe-changes.ts';
import { keepOtherHistory } from './other-history.ts';
import { describeUnplaced } from './describe-unplaced.ts';
import { describeWishes } from './describe-wishes.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { addImportOptions, type ImportOptions } from './import-options.ts';
import { resultsFolder, SEASON_FILE, writeResults } from './results-folder.ts';
import { addSearchOptions, timeZoneOption } from './search-options.ts';
import { startingSeason, withInputs } from './season-from.ts';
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
    .addOption(timeZoneOption());
  addSearchOptions(command);
  addImportOptions(command);
  command.action(schedule);
}

async function schedule(paths: string[], options: Options): Promise<void> {
  resultsFolder(options.out).requireInputsSpared(paths);
  const start = await startingSeason(paths);
  if (options.repair) requireTimetable(start, paths);
  const season = withInputs(start, paths, options);
  // The search will mend any overlap with written exams. Other faults of the orals should not wait for it.
  requireOralsPublishable({ ...season, placements: [], seats: [], duties: [] });
  const result = await searchForFolder(season, options);
  const scheduled = withRoster({ ...season, ...result.timetable });
  requireValid(scheduled);
  const published =
    scheduled.placements.length === 0 ? scheduled : publish(scheduled, new Date(), options.note);
  await keepOtherHistory(published, join(options.out, SEASON_FILE));
  await writeResults(published, options.out, published.versions !== season.versions);
  reportVersion(season, published, options);
  report(published, result, options.out);
}

function requireTimetable({ placements }: Season, paths: string[]): void {
  if (placements.length > 0) return;
  const source = paths.find(isSeasonPath);
  const cause = source
    ? `${source} has not been scheduled. Run without --repair first.`
    : 'Give the season.sittings that an earlier run wrote, with the files that add to it.';
  throw new InputError(`There is no timetable to repair. ${cause}`);
}

/** Makes and tries the folder first, so that a bad one is found before the wait; a refused season leaves none behind. */
async function searchForFolder(
  season: Season,
  { out, seconds, threads, seed, repair, wishesFirst }: Options,
): Promise<SearchResult> {
  const made = await explainingWriteFailures(out, () => mkdir(out, { recursive: true }));
  try {
    await resultsFolder(out).requireWritable();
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
  console.log(describeVersion(after));
  if (repair && number === 1) console.log(describeFirstRepair(before, after));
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
