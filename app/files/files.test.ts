import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { writeCalendars } from '../publish/calendar-folder.ts';
import { smallSeason } from '../testing/small-season.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { patiently } from './patiently.ts';
import { replaceTogether } from './replace-together.ts';
import { temporaryBeside } from './temporary.ts';
import { fileStem, unusedPath } from './unused-path.ts';
import { replaceFile, writeWhole } from './write-whole.ts';

test('a write that fails halfway leaves the good file, and nothing else', async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'seats.csv');
  await writeWhole(path, 'good');
  const failing = replaceFile(path, (temporary) => {
    writeFileSync(temporary, 'half');
    throw new Error('interrupted');
  });
  await expect(failing).rejects.toThrow('interrupted');
  expect(readdirSync(folder)).toEqual(['seats.csv']);
  expect(readFileSync(path, 'utf8')).toBe('good');
});

test('a target that cannot be written is named, with the cause', async () => {
  const path = join(temporaryFolder(), 'absent', 'seats.csv');
  await expect(writeWhole(path, '')).rejects.toThrow(
    `${path} could not be written: its folder does not exist.`,
  );
});

test('cancelled calendars leave nothing behind', async () => {
  const folder = temporaryFolder();
  const writing = writeCalendars(smallSeason, join(folder, 'calendars'), { signal: AbortSignal.abort() });
  await expect(writing).rejects.toThrow('aborted');
  expect(readdirSync(folder)).toEqual([]);
});

test('a title becomes a safe name that is not taken', () => {
  expect(['../Winter 2026/27', 'CON', ' '].map(fileStem)).toEqual(['_._Winter 2026_27', '_CON', 'Season']);
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'Winter.sittings'), '');
  expect(unusedPath(folder, 'Winter', '.sittings')).toBe(join(folder, 'Winter 2.sittings'));
});

test.runIf(existsSync('/dev/full'))('a full disk leaves the good file', async () => {
  const path = join(temporaryFolder(), 'seats.csv');
  await writeWhole(path, 'good');
  await expect(replaceFile(path, () => writeFileSync('/dev/full', 'new'))).rejects.toThrow(
    'the disk is full',
  );
  expect(readFileSync(path, 'utf8')).toBe('good');
});

test('what a killed write left is swept up by the next, and work in hand is not', async () => {
  const folder = temporaryFolder();
  const inHand = basename(temporaryBeside(join(folder, 'a')));
  const killed = inHand.replace(`-${process.pid}-`, `-${spawnSync(process.execPath, ['-v']).pid}-`);
  const [elsewhere, abandoned] = ['aaaaaa', 'bbbbbb'].map((name) => `.sittings-000000-1-${name}.partial`);
  for (const name of [inHand, killed, elsewhere, abandoned, 'mine.partial']) mkdirSync(join(folder, name));
  for (const name of [abandoned, 'mine.partial']) utimesSync(join(folder, name), 0, 0);
  await writeWhole(join(folder, 'seats.csv'), '');
  expect(new Set(readdirSync(folder))).toEqual(new Set([inHand, elsewhere, 'mine.partial', 'seats.csv']));
});

test('a file that is held for a moment is waited for, and other failures are not', () => {
  const failing = (code: string) =>
    vi.fn().mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  const held = failing('EBUSY');
  patiently(held);
  expect(held).toHaveBeenCalledTimes(2);
  expect(() => patiently(failing('ENOSPC'))).toThrow('ENOSPC');
});

test('results that cannot all be replaced stay as they were', async () => {
  const [folder, staging] = [temporaryFolder(), temporaryFolder()];
  for (const name of ['a.csv', 'b.csv']) writeFileSync(join(folder, name), 'old');
  writeFileSync(join(staging, 'a.csv'), 'new');
  const names = ['a.csv', 'b.csv'];
  await expect(replaceTogether(folder, staging, { outgoing: names, incoming: names })).rejects.toThrow(
    'b.csv',
  );
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['old', 'old']);
});
