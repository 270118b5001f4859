// The store, the documents and the calendars are loaded only when they are needed: most runs take less time than they do.
import { type Command, Option } from 'commander';
import { resolve } from 'node:path';
import { oralFigures } from '../../core/orals/figures.ts';
import { oralLengths } from '../../core/orals/needs.ts';
import { type Aim, AIMS, type OralsPlan, planOrals } from '../../core/orals/plan-orals.ts';
import type { Season } from '../../core/season/model.ts';
import { counted } from '../../core/season/wording.ts';
import { clock } from '../search/clock.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { addImportOptions, type ImportOptions } from './import-options.ts';
import { meetingsFolder, writeMeetingsCsv } from './meetings-folder.ts';
import { secondsOption, seedOption, timeZoneOption } from './search-options.ts';
import { startingSeason, withInputs } from './season-from.ts';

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
    .addOption(secondsOption('the longest that a search may take', 8))
    .addOption(seedOption())
    .option('--publish', 'also write a season file with a new version, Excel and calendars')
    .addOption(new Option('--note <text>', 'what this version is for').implies({ publish: true }))
    .addOption(timeZoneOption());
  addImportOptions(command);
  command.action(meetings);
}

async function meetings(paths: string[], options: Options): Promise<void> {
  const { out, seconds, seed, publish = false, note } = options;
  const folder = meetingsFolder(out, publish);
  folder.requireInputsSpared(paths);
  await folder.requireWritable();
  const season = withInputs(await startingSeason(paths), paths, { ...options, expects: 'meetings' });
  const plan = planOrals(season, { aim: AIM_BY_WORD.get(options.aim)!, budget: { seconds }, clock, seed });
  const planned = { ...season, appointments: plan.appointments };
  if (publish) await (await import('./publish-meetings.ts')).publishMeetings(planned, folder, note);
  else await folder.replace((staging) => writeMeetingsCsv(planned, staging));
  report(planned, plan, out);
}

function report(season: Season, plan: OralsPlan, out: string): void {
  const { held, unplaced, gaps, daysUsed, periodsUsed } = oralFigures(season);
  const { periods, days } = oralLengths(season);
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
