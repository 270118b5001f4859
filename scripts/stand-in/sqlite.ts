// better-sqlite3 ships binaries for Node-API 10 and the stand-in has 9, so it is compiled once.
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { requireDebianPackages } from '../debian.ts';
import { inNodeModules, runQuietly } from '../run.ts';
import { cached } from './cache.ts';

const BINARY = 'build/Release/better_sqlite3.node';
const source = inNodeModules('better-sqlite3');

/** The path of the compiled binary. */
export function sqliteForStandIn(): Promise<string> {
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8')) as { version: string };
  return cached(`better-sqlite3-${version}.node`, compile);
}

/** better-sqlite3 prefers this binary to its own, and it loads in Node and official Electron as well. */
export async function installSqliteForStandIn(): Promise<void> {
  const target = join(source, BINARY);
  if (existsSync(target)) return;
  const binary = await sqliteForStandIn();
  mkdirSync(dirname(target), { recursive: true });
  copyFileSync(binary, `${target}.partial`);
  renameSync(`${target}.partial`, target);
}

function compile(scratch: string): string {
  requireDebianPackages(['g++', 'make', 'python3']);
  console.error('Compiling SQLite for the stand-in (once; about three minutes)…');
  cpSync(source, scratch, { recursive: true });
  cpSync(inNodeModules('node-addon-api'), join(scratch, 'node_modules/node-addon-api'), { recursive: true });
  const gyp = join(scratch, 'binding.gyp');
  writeFileSync(gyp, readFileSync(gyp, 'utf8').replace('NAPI_VERSION=10', 'NAPI_EXPERIMENTAL'));
  const nodeGyp = inNodeModules('node-gyp/bin/node-gyp.js');
  runQuietly(process.execPath, [nodeGyp, 'rebuild', '--release', '--force_build=1', ...localHeaders()], {
    cwd: scratch,
    // Its own -O3 takes much longer to compile.
    env: { CFLAGS: '-O2', ...process.env },
  });
  return join(scratch, BINARY);
}

/** node-gyp downloads headers unless it is shown some. Those of the Node that runs npm will do. */
function localHeaders(): string[] {
  const node = realpathSync(process.env.npm_node_execpath ?? process.execPath);
  const prefixes = [dirname(dirname(node)), '/usr/local', '/usr'];
  const prefix = prefixes.find((folder) => existsSync(join(folder, 'include/node/common.gypi')));
  return prefix ? [`--nodedir=${prefix}`] : [];
}
