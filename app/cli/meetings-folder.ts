// What `meetings` writes in its folder. No name is one of `schedule`'s, so they can share a folder.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { meetingsCsv } from '../../core/export/meetings-table.ts';
import type { Season } from '../../core/season/model.ts';
import { OutputFolder } from './output-folder.ts';

const CSV = 'meetings.csv';
export const PUBLISHED = { season: 'meetings.sittings', workbook: 'meetings.xlsx' };
export const CALENDARS = { groups: 'group-calendars', examiners: 'examiner-calendars' };

export function meetingsFolder(out: string, isPublishing: boolean): OutputFolder {
  if (isPublishing)
    return new OutputFolder(out, [CSV, ...Object.values(PUBLISHED)], Object.values(CALENDARS));
  if (existsSync(join(out, CALENDARS.groups))) {
    throw new InputError(
      `${out} holds published orals, which would no longer agree with ${CSV}. Add --publish, or give another folder with --out.`,
    );
  }
  return new OutputFolder(out, [CSV], []);
}

export function writeMeetingsCsv(season: Season, folder: string): Promise<void> {
  return writeFile(join(folder, CSV), meetingsCsv(season), { flush: true });
}
