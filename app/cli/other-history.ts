// A results folder may hold a season that has since been worked on and published again.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Season } from '../../core/season/model.ts';
import { unusedPath } from '../files/unused-path.ts';
import { replaceFile } from '../files/write-whole.ts';
import { copySeasonFile, readSeasonFile } from '../store/read-season-file.ts';

/** Copies the season at `path` aside if it has a version after its first that the new season lacks. */
export async function keepOtherHistory(season: Season, path: string): Promise<void> {
  const known = new Set(season.versions.map(({ publishedAt }) => publishedAt));
  if (
    versionsIn(path)
      .slice(1)
      .every(({ publishedAt }) => known.has(publishedAt))
  )
    return;
  const copy = unusedPath(dirname(path), 'replaced season', '.sittings');
  await replaceFile(copy, (temporary) => copySeasonFile(path, temporary));
  console.error(`${path} had versions that this season lacks, so it is kept as ${copy}.`);
}

function versionsIn(path: string): Season['versions'] {
  if (!existsSync(path)) return [];
  try {
    return readSeasonFile(path).versions;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
