// Builds this system's packages in release/. Arguments go to electron-builder.
import { join } from 'node:path';
import { downloadOfficialElectron } from './electron.ts';
import { checkout, exitWith, inNodeModules, run } from './run.ts';
import { packageOnStandIn } from './stand-in/package.ts';

const RELEASE = join(checkout, 'release');

/** Returns the folder of the results. Behind a firewall that is only the Linux folder, whatever was asked. */
export async function packageApp(args: string[]): Promise<{ folder: string; isStandIn: boolean }> {
  const isOfficial = downloadOfficialElectron();
  // electron-builder.yml packs `dist`, wherever other builds go.
  const env = { ...process.env, SITTINGS_BUILD: 'dist' };
  if (run(process.execPath, ['scripts/build.ts'], { env }) !== 0) throw new Error('The app was not built.');
  if (!isOfficial) return { folder: await packageOnStandIn(), isStandIn: true };
  const builder = [inNodeModules('electron-builder/cli.js'), '--publish=never', ...args];
  if (run(process.execPath, builder) !== 0) throw new Error('electron-builder failed.');
  return { folder: RELEASE, isStandIn: false };
}

if (process.argv[1] === import.meta.filename) {
  await exitWith(async () => {
    const args = process.argv.slice(2);
    const { folder, isStandIn } = await packageApp(args);
    if (!isStandIn) {
      console.log(`The packages are in ${folder}.`);
      return 0;
    }
    console.log(`No installer can be made without official Electron. A folder for testing is in ${folder}.`);
    // Whoever named a target did not get it.
    return args.length === 0 ? 0 : 1;
  });
}
