import { strFromU8, unzipSync } from 'fflate';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fileNames } from '../../core/export/file-names.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { writeFolder, writeZip } from './many-files.ts';

const IDS = ['2K26/A1/10', '2K26\\A1\\10', '2K26_A1_10', '..', '../up', 'CON', 'con', 'ab1', 'AB1', '学生'];
const files = [...fileNames(IDS)].map(([id, stem]) => ({ fileName: `${stem}.ics`, content: id }));
const many = { count: files.length, files };

test('awkward IDs each get a file of their own, alike in a folder and in a zip', async () => {
  const folder = temporaryFolder();
  await writeFolder(join(folder, 'all'), many);
  await writeZip(join(folder, 'all.zip'), many);

  const names = readdirSync(join(folder, 'all'));
  const written = names.map((name) => [name, readFileSync(join(folder, 'all', name), 'utf8')]);
  const zipped = Object.entries(unzipSync(readFileSync(join(folder, 'all.zip'))));
  expect(readdirSync(folder).sort()).toEqual(['all', 'all.zip']);
  expect(written.map(([, id]) => id).sort()).toEqual(IDS.toSorted());
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(IDS.length);
  expect(names.filter((name) => /[<>:"/\\|?*]|^\.|^con\./i.test(name))).toEqual([]);
  expect(zipped.map(([name, bytes]) => [name, strFromU8(bytes)]).sort()).toEqual(written.sort());
});

test.each([
  ['a folder', writeFolder, 'new'],
  ['a zip', writeZip, 'good.zip'],
])('%s that is cancelled or fails leaves things as they were', async (_kind, write, name) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'good.zip'), 'good');

  const cancel = new AbortController();
  const atTheLastFile = ({ done, total }: { done: number; total: number }) =>
    done === total && cancel.abort();
  const task = { signal: cancel.signal, onProgress: atTheLastFile };
  await expect(write(join(folder, name), many, task)).rejects.toThrow(/aborted/);

  function* fillingTheDisk() {
    yield files[0];
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  }
  await expect(write(join(folder, name), { count: 2, files: fillingTheDisk() })).rejects.toThrow(
    'the disk is full',
  );
  expect(readdirSync(folder)).toEqual(['good.zip']);
  expect(readFileSync(join(folder, 'good.zip'), 'utf8')).toBe('good');
});

test('more files than a zip can index are refused', async () => {
  const path = join(temporaryFolder(), 'all.zip');
  await expect(writeZip(path, { count: 70_000, files })).rejects.toThrow('in a folder instead');
});
