import { inNodeModules, run } from './run.ts';

/** Runs tests that start the app with `command`, and returns the exit status. */
export function runPlaywright(command: string[], args: string[], display: 'real' | 'virtual'): number {
  const env = { ...process.env, SITTINGS_COMMAND: JSON.stringify(command), SITTINGS_DISPLAY: display };
  return run(process.execPath, [inNodeModules('@playwright/test/cli.js'), 'test', ...args], { env });
}
