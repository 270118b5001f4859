// The store, the documents and the calendars are loaded only when they are needed: most runs take less time than they do.
import { type Command, Option } from 'commander';
import { parse, resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { oralFigures } from '../../core/orals/figures.ts';
import { oralNeeds } from '../../core/orals/needs.ts';
import { type Aim, AIMS, type OralsPlan, planOrals } from '../../core/orals/plan-orals.ts';
import { importTables } from '../../core/season/import-tables.ts';
import type { Season } from '../../core/season/model.ts';
import { withSettings } from '../../core/season/settings.ts';
import { counted } from '../../core/season/wording.ts';
import { clock } from '../search/clock.ts';
import { newSeason, withLastingUid } from '../season/new-season.ts';
import { isSeasonPath } from '../store/season-path.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { addImportOptions, type ImportOptions, readInputs } from './inputs.ts';
import { requireFolderFit, writeMeetings } from './meetings-folder.ts';
import { numberFrom, wholeNumberFrom } from './search-options.ts';

interface Options extends ImportOptions {
  out: string;
  seconds: number;
  seed: number;
  aim: string;
  publish?: boolean;
  note?: string;
  timeZone?: string;
}

const AIM_BY_WORD = new Map<string, Aim>(AIMS.map((aim) => [aim.replace(' ', '-'), aim]));

export function addMeetingsCommand(program: Command): void {
  const command = program
    .command('meetings')
    .description('plan orals or classes, and write them as CSV')
    .argument('<files...>', 'spreadsheets, and at most one .sittings file for them to add to')
    .requiredOption('--out <folder>', 'where to write the results')
    .addOption(
      new Option('--aim <aim>', 'what to prefer').choices([...AIM_BY_WORD.keys()]).default('even-days'),
    )
    .option('--seconds <n>', 'the longest that a search may take', numberFrom(0.1, 86_400), 8)
    .option('--seed <n>', 'where the random choices start', wholeNumberFrom(0, 2 ** 32 - 1), 1)
    .option('--publish', 'also write a season file with a new version, Excel and calendars')
    .addOption(new Option('--note <text>', 'what this version is for').implies({ publish: true }))
    .option('--time-zone <name>', "such as Europe/London (default: the season's, or else this computer's)");
  addImportOptions(command);
  command.action(meetings);
}

async function meetings(paths: string[], options: Options): Promise<void> {
  const { out, seconds, seed, publish = false, note } = options;
  await requireFolderFit(paths, out, publish);
  const season = await seasonFrom(paths, options);
  const plan = planOrals(season, { aim: AIM_BY_WORD.get(options.aim)!, budget: { seconds }, clock, seed });
  const planned = { ...season, appointments: plan.appointments };
  const published = await writeMeetings(planned, out, publish ? { note } : null);
  if (published.versions !== season.versions) console.log(`Published version ${published.versions.length}.`);
  report(planned, plan, out);
}

async function seasonFrom(paths: string[], options: Options): Promise<Season> {
  const [source, another] = paths.filter(isSeasonPath);
  if (another) throw new InputError(`${source} and ${another} are both seasons. Give only one.`);
  let season = source
    ? (await import('../store/read-season-file.ts')).readSeasonFile(source)
    : newSeason(parse(paths[0]).name);
  const spreadsheets = paths.filter((path) => !isSeasonPath(path));
  if (spreadsheets.length > 0) {
    const { tables, account } = readInputs(spreadsheets, { ...options, expects: 'meetings' }, season);
    console.error(account);
    season = importTables(season, tables, 'add');
  }
  const { timeZone } = options;
  if (timeZone !== undefined) season = withSettings(season, { timeZone });
  return source ? season : withLastingUid(season);
}

function report(season: Season, plan: OralsPlan, out: string): void {
  const { held, unplaced, gaps, daysUsed, periodsUsed } = oralFigures(season);
  const { periods, days } = oralNeeds(season);
  console.log(`${periods!.sentence}\n${days!.sentence}\n${plan.method}\n${plan.guarantee}`);
  console.log(
    `Placed ${counted(held, 'meeting')} in ${counted(periodsUsed.length, 'period')} on ${counted(daysUsed.length, 'day')}, with ${counted(gaps.length, 'idle period')} between people's meetings.`,
  );
  console.log(`The results are in ${resolve(out)}.`);
  if (plan.isComplete) return;
  console.error(`${counted(unplaced, 'meeting')} could not be placed:`);
  for (const { group, examiner, count } of plan.leftOut)
    console.error(`  ${group} with ${examiner}: ${count}`);
  for (const { sentence } of plan.obstacles) console.error(sentence);
  if (plan.obstacles.length === 0)
    console.error('No reason was found. Try more --seconds or another --seed, or add periods.');
  process.exitCode = EXIT_STATUS.incomplete;
}
