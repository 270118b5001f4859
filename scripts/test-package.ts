// Builds the Linux folder, moves it out of the checkout, and runs tests/packaged on it, with its fuses as set.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireDebianPackages } from './debian.ts';
import { electronSwitches, requireElectronLibraries } from './electron.ts';
import { packageApp } from './package.ts';
import { runPlaywright } from './playwright.ts';
import { exitWith } from './run.ts';

await exitWith(async () => {
  if (process.platform !== 'linux') throw new Error('This test runs only on Linux, for it types by xdotool.');
  requireElectronLibraries();
  requireDebianPackages(['xvfb', 'xauth', 'xdotool']);
  const { folder, isStandIn } = await packageApp(['--linux', 'dir']);
  const built = isStandIn ? folder : join(folder, 'linux-unpacked');
  const elsewhere = mkdtempSync(join(tmpdir(), 'Sittings elsewhere é '));
  try {
    cpSync(built, elsewhere, { recursive: true });
    rmSync(built, { recursive: true });
    const command = [join(elsewhere, 'sittings-desktop'), ...electronSwitches];
    // Never the real display, where the typing could reach another program.
    return runPlaywright(command, ['-c', 'tests/packaged', ...process.argv.slice(2)], 'virtual');
  } finally {
    rmSync(elsewhere, { recursive: true, force: true });
  }
});
