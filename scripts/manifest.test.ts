// What an install relies on. `npm run test:install` tries it for real, but is slow.
import { readFileSync } from 'node:fs';
import { dirname, join, matchesGlob, relative } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { checkout } from './run.ts';

const IMPORT = /^(?:import|export)(?! type\b)[^;'=]* from '([^']+)'|(?:import|new URL)\(\s*'([^']+)'/gm;

function reachedFrom(entry: string) {
  const files = new Set([entry]);
  const packages = new Set<string>();
  for (const file of files) {
    for (const match of readFileSync(join(checkout, file), 'utf8').matchAll(IMPORT)) {
      const name = match[1] ?? match[2];
      if (name.endsWith('.ts')) files.add(relative(checkout, join(checkout, dirname(file), name)));
      else if (!/^(node:|\.)/.test(name)) packages.add(/^(@[^/]+\/)?[^/]+/.exec(name)![0]);
    }
  }
  return { files: [...files], packages: [...packages] };
}

const commandLine = reachedFrom('app/cli/main.ts');

test('the dependencies are exactly the libraries that the command line loads', () => {
  expect(Object.keys(manifest.dependencies).sort()).toEqual(commandLine.packages.sort());
});

test('no file that the command line loads is left out of the tarball', () => {
  const exclusions = manifest.files.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  expect(commandLine.files).toContain(join('app', 'search', 'search-worker.ts'));
  expect(commandLine.files.filter((file) => exclusions.some((glob) => matchesGlob(file, glob)))).toEqual([]);
});

test('no script makes npm prepare a git install, which with -g leaves only a dangling link', () => {
  const preparing = ['build', 'prepare', 'prepack', 'preinstall', 'install', 'postinstall'];
  expect(preparing.filter((name) => name in manifest.scripts)).toEqual([]);
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(checkout, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
