import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeCalendars } from '../publish/calendar-folder.ts';
import { smallSeason } from '../testing/small-season.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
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
