// Loads and schedules a season in this process, as the command line would.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readInputs } from '../app/cli/inputs.ts';
import { requireValid } from '../app/search/require-valid.ts';
import { scheduleSeason, type SearchHooks } from '../app/search/schedule.ts';
import { newSeason } from '../app/season/new-season.ts';
import { InputError } from '../core/errors.ts';
import type { SearchOptions } from '../core/schedule/search-types.ts';
import { applyEdit } from '../core/season/edits.ts';
import type { Season } from '../core/season/model.ts';

/** `folder` holds `seasons`, or is beside it. */
export function loadSeason(folder: string, name: string): Season {
  const path = join('seasons', name, `${name}.xlsx`);
  const workbook = [resolve(folder), dirname(resolve(folder))]
    .map((each) => join(each, path))
    .find(existsSync);
  if (!workbook) throw new InputError(`There is no ${path} in ${folder} or beside it.`);
  return readSeason(workbook);
}

export function readSeason(workbook: string): Season {
  const { tables } = readInputs([workbook], {});
  return applyEdit(newSeason('Benchmark'), { type: 'import', mode: 'add', tables });
}

/** The season with a timetable that the checker has passed. */
export async function scheduled(
  season: Season,
  options: Pick<SearchOptions, 'seconds'> & Partial<SearchOptions>,
  hooks: Omit<SearchHooks, 'workerUrl'> = {},
): Promise<Season> {
  const workerUrl = new URL('../app/search/search-worker.ts', import.meta.url);
  const { timetable } = await scheduleSeason(
    season,
    { threads: 2, seed: 1, ...options },
    { workerUrl, ...hooks },
  );
  const result = { ...season, ...timetable };
  requireValid(result);
  return result;
}
