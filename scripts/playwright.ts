import { inNodeModules, run } from './run.ts';

/** Runs tests that start the app with `command`, and returns the exit status. */
export function runPlaywright(command: string[], args: string[], display: 'real' | 'virtual'): number {
  const env = { ...process.env, SITTINGS_COMMAND: JSON.stringify(command) };
  const playwright = [inNodeModules('@playwright/test/cli.js'), 'test', ...args];
  if (display === 'real') return run(process.execPath, playwright, { env });
  return run('xvfb-run', ['-a', '-s', '-screen 0 1600x1000x24', process.execPath, ...playwright], { env });
}
