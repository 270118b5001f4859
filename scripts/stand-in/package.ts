// The Linux folder on the stand-in, made by the same configuration as a release, for testing the packaging.
import { build } from 'electron-builder';
import { copyFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout } from '../run.ts';
import { STAND_IN_VERSION, standInElectron } from './runtime.ts';
import { sqliteForStandIn } from './sqlite.ts';

const FOLDER = join(checkout, 'release', 'sittings-stand-in-DO-NOT-SHIP');
const SQLITE = 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node';
const WARNING = `This was built on a third party's copy of Electron ${STAND_IN_VERSION}, which gets no security updates.
It is for testing only. Give it to nobody.
`;

/** Returns the folder. */
export async function packageOnStandIn(): Promise<string> {
  const output = `${FOLDER}.unfinished`;
  const electronDist = dirname(await standInElectron());
  await build({
    projectDir: checkout,
    linux: ['dir'],
    config: { electronDist, electronVersion: STAND_IN_VERSION, directories: { output } },
  });
  const made = join(output, 'linux-unpacked');
  // Swapped in afterwards, so that no configuration exists by which it could reach a release.
  copyFileSync(await sqliteForStandIn(), join(made, SQLITE));
  rmSync(join(made, 'resources/app'), { recursive: true, force: true });
  writeFileSync(join(made, 'DO-NOT-SHIP.txt'), WARNING);
  rmSync(FOLDER, { recursive: true, force: true });
  renameSync(made, FOLDER);
  rmSync(output, { recursive: true });
  return FOLDER;
}
