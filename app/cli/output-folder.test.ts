import Sqlite from 'better-sqlite3';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SeasonFile } from '../store/season-file.ts';
import { writeSeasonFile } from '../store/write-season-file.ts';
import { smallSeason } from '../testing/small-season.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { OutputFolder } from './output-folder.ts';

const NAME = 'season.sittings';
const replaceIn = (folder: string) =>
  new OutputFolder(folder, [NAME], []).replace(async (staging) => {
    writeSeasonFile(join(staging, NAME), smallSeason);
  });

test('results never replace a season that somebody has open', async () => {
  const folder = temporaryFolder();
  const file = SeasonFile.create(join(folder, NAME), smallSeason);
  await expect(replaceIn(folder)).rejects.toThrow('is open in another copy');
  file.save({ ...smallSeason, pins: [] });
  file.close();
  await replaceIn(folder);
});

test('results never replace a season from a newer Sittings', async () => {
  const folder = temporaryFolder();
  const path = join(folder, NAME);
  writeSeasonFile(path, smallSeason);
  new Sqlite(path).exec('PRAGMA user_version = 999').close();
  const before = readFileSync(path);
  await expect(replaceIn(folder)).rejects.toThrow('was saved by a newer version');
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("an earlier season's journal is not left beside the new one", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, `${NAME}-journal`), 'left by a crash');
  await replaceIn(folder);
  expect(readdirSync(folder)).toEqual([NAME]);
});
