// Builds the app and runs the tests in tests/. Arguments go to Playwright.
import { buildApp, buildFolder } from './build.ts';
import { electronSwitches, hasDisplay, prepareElectron } from './electron.ts';
import { runPlaywright } from './playwright.ts';
import { exitWith } from './run.ts';

await exitWith(async () => {
  const electron = await prepareElectron();
  await buildApp();
  const command = [electron, ...electronSwitches, buildFolder];
  return runPlaywright(command, process.argv.slice(2), hasDisplay ? 'real' : 'virtual');
});
