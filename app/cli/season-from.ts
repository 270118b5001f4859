// The season that `schedule` and `meetings` work on: at most one season file, with spreadsheets added to it.
import { parse } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { importTables } from '../../core/season/import-tables.ts';
import type { Season } from '../../core/season/model.ts';
import { withSettings } from '../../core/season/settings.ts';
import { newSeason, withLastingUid } from '../season/new-season.ts';
import { isSeasonPath } from '../store/season-path.ts';
import type { ImportOptions } from './import-options.ts';
import { readInputs } from './inputs.ts';

/** The store is loaded only for a season file, since a run of `meetings` can take less time than that does. */
export async function startingSeason(paths: readonly string[]): Promise<Season> {
  const [source, another] = paths.filter(isSeasonPath);
  if (another) throw new InputError(`${source} and ${another} are both seasons. Give only one.`);
  if (!source) return newSeason(parse(paths[0]).name);
  return (await import('../store/read-season-file.ts')).readSeasonFile(source);
}

export function withInputs(
  start: Season,
  paths: readonly string[],
  options: ImportOptions & { timeZone?: string },
): Season {
  let season = start;
  const spreadsheets = paths.filter((path) => !isSeasonPath(path));
  if (spreadsheets.length > 0) {
    const { tables, account } = readInputs(spreadsheets, options, season);
    console.error(account);
    season = importTables(season, tables, 'add');
  }
  if (spreadsheets.length === paths.length) season = withLastingUid(season);
  const { timeZone } = options;
  return timeZone === undefined ? season : withSettings(season, { timeZone });
}
