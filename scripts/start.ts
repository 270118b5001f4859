// Builds the app and opens it. Arguments, such as a season's path, go to the app.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seasonWorkbook } from '../core/export/season-workbook.ts';
import { sampleSeason } from '../core/sample/sample-season.ts';
import { buildApp, buildFolder } from './build.ts';
import { electronSwitches, hasDisplay, prepareElectron } from './electron.ts';
import { checkout, exitWith, run } from './run.ts';

async function openWindow(): Promise<number> {
  const electron = await prepareElectron();
  await buildApp();
  // npm runs scripts in the checkout; paths are relative to where it was called.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  return run(electron, [...electronSwitches, buildFolder, ...process.argv.slice(2)], { cwd });
}

async function scheduleSample(): Promise<number> {
  console.log(
    'There is no display for the window, so the sample is scheduled from the command line instead.',
  );
  const out = join(checkout, 'out', 'sample');
  const workbook = join(out, 'sample.xlsx');
  mkdirSync(out, { recursive: true });
  writeFileSync(workbook, seasonWorkbook(sampleSeason()));
  return run(process.execPath, ['app/cli/main.ts', 'schedule', workbook, '--out', out, '--seconds', '10']);
}

await exitWith(hasDisplay ? openWindow : scheduleSample);
