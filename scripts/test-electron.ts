// Builds the app and runs the tests in tests/. Arguments go to Playwright.
import { buildApp, buildFolder } from './build.ts';
import { electronSwitches, hasDisplay, prepareElectron } from './electron.ts';
import { exitWith, inNodeModules, run } from './run.ts';

await exitWith(async () => {
  const electron = await prepareElectron();
  await buildApp();
  const env = {
    ...process.env,
    SITTINGS_COMMAND: JSON.stringify([electron, ...electronSwitches, buildFolder]),
  };
  const playwright = [inNodeModules('@playwright/test/cli.js'), 'test', ...process.argv.slice(2)];
  if (hasDisplay) return run(process.execPath, playwright, { env });
  return run('xvfb-run', ['-a', '-s', '-screen 0 1600x1000x24', process.execPath, ...playwright], { env });
});
