// Installs the command line elsewhere, from a tarball and from git, and schedules the sample with each Node at hand.
// The git install is of the last commit. It needs the npm registry.
import assert from 'node:assert/strict';
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sampleSeason } from '../core/sample/sample-season.ts';
import manifest from '../package.json' with { type: 'json' };
import { checkout, exitWith, runQuietly } from './run.ts';

const isWindows = process.platform === 'win32';
const scratch = mkdtempSync(join(tmpdir(), 'sittings install '));
const sample = sampleSeason();
const { npm_execpath: npmScript, npm_node_execpath: systemNode = process.execPath } = process.env;
/** Without the folders that `npm run` adds, which would lend an install this checkout's Node. */
const userPath = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes('node_modules'));

function environmentWith(node: string): NodeJS.ProcessEnv {
  const own = Object.entries(process.env).filter(([name]) => !/^(npm_|path$|node$)/i.test(name));
  return { ...Object.fromEntries(own), PATH: [dirname(node), ...userPath].join(delimiter) };
}

function npm(args: string[], cwd: string): string {
  if (!npmScript) throw new Error('Run this with `npm run test:install`.');
  return runQuietly(systemNode, [npmScript, ...args], { cwd, env: environmentWith(systemNode) });
}

/** Returns the path of the command. */
function install(source: string, isGlobal: boolean, ...options: string[]): string {
  const folder = mkdtempSync(join(scratch, 'install-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(['install', '--no-audit', ...(isGlobal ? ['-g', '--prefix', folder] : []), ...options, source], folder);
  if (!isGlobal) return join(folder, 'node_modules', '.bin', 'sittings');
  return join(folder, isWindows ? '' : 'bin', 'sittings');
}

function sittings(command: string, node: string, ...args: string[]): SpawnSyncReturns<string> {
  const options = { cwd: scratch, env: environmentWith(node), encoding: 'utf8' } as const;
  // On Windows the command is a .cmd file, which only a shell can start.
  if (isWindows)
    return spawnSync([command, ...args].map((word) => `"${word}"`).join(' '), { ...options, shell: true });
  return spawnSync(command, args, options);
}

function requireScheduling(command: string, node: string): void {
  assert.equal(sittings(command, node, '--version').stdout.trim(), manifest.version);
  const out = join(scratch, 'résultats');
  const workbook = join(checkout, 'resources', 'sample.xlsx');
  const { status, stderr } = sittings(command, node, 'schedule', workbook, '--out', out, '--seconds=3');
  assert.equal(status, 0, stderr);
  const seats = readFileSync(join(out, 'seats.csv'), 'utf8').trim().split('\n');
  assert.equal(seats.length - 1, sample.enrolments.length);
  assert.equal(readdirSync(join(out, 'calendars')).length, sample.students.length);
  assert.equal(readFileSync(join(out, 'season.sittings'), 'latin1').slice(0, 15), 'SQLite format 3');
  assert.equal(sittings(command, node, 'schedule', 'absent.xlsx', '--out', out).status, 2);
  rmSync(out, { recursive: true });
}

function requireOtherVerbs(command: string): void {
  writeFileSync(join(scratch, 'triangle.col'), 'p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n');
  writeFileSync(join(scratch, 'Meetings.csv'), 'Group,Examiner,Count\nA,X,1\nB,X,1\n');
  writeFileSync(
    join(scratch, 'Periods.csv'),
    'Period,Date,Start,Minutes\nP1,2027-01-25,09:00,60\nP2,2027-01-25,10:00,60\n',
  );
  for (const args of [
    ['read', join(checkout, 'resources', 'sample.xlsx')],
    ['bench', 'triangle.col', '--out=solution', '--seconds=2'],
    ['meetings', 'Meetings.csv', 'Periods.csv', '--out=orals', '--publish'],
  ]) {
    const { status, stderr } = sittings(command, systemNode, ...args);
    assert.equal(status, 0, stderr);
  }
}

/** A Node that is too old must say so, and a newer one must not need the Node that was left out. */
function requireNoCrashAlone(command: string, node: string): void {
  const [major, minor] = runQuietly(node, ['-p', 'process.versions.node']).split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 15)) return requireScheduling(command, node);
  const { status, stderr } = sittings(command, node, '--version');
  assert.equal(status, 3);
  assert.match(stderr, /Use Node 22\.15 or later/);
}

function onEachNode(title: string, check: (node: string) => void): void {
  for (const node of new Set([systemNode, process.execPath])) {
    check(node);
    console.log(`ok  ${title}, on Node ${runQuietly(node, ['--version']).trim()}`);
  }
}

await exitWith(async () => {
  try {
    const packed = join(scratch, 'packed');
    mkdirSync(packed);
    npm(['pack', '--pack-destination', packed], checkout);
    const tarball = join(packed, readdirSync(packed)[0]);
    const clone = join(scratch, 'clone');
    runQuietly('git', ['clone', '--quiet', checkout, clone]);

    for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(clone)}` })) {
      for (const isGlobal of [false, true]) {
        const command = install(source, isGlobal);
        requireOtherVerbs(command);
        onEachNode(`${name}, ${isGlobal ? 'global' : 'local'}`, (node) => requireScheduling(command, node));
      }
    }
    const alone = install(tarball, false, '--omit=optional', '--ignore-scripts');
    onEachNode('without optional dependencies', (node) => requireNoCrashAlone(alone, node));
    return 0;
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
});
