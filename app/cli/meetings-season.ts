// Publishing, the part of `meetings` that needs the store, the documents and the calendars.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { documentTables } from '../../core/documents/documents.ts';
import { xlsxBytes } from '../../core/export/xlsx.ts';
import type { Season } from '../../core/season/model.ts';
import { publish } from '../../core/versions/publication.ts';
import { calendarFiles } from '../publish/calendar-folder.ts';
import { writeFolder } from '../publish/many-files.ts';
import { SeasonFile } from '../store/season-file.ts';

export async function publishInto(
  folder: string,
  names: Record<'season' | 'workbook' | 'groups' | 'examiners', string>,
  planned: Season,
  note?: string,
): Promise<Season> {
  const season = planned.appointments.length === 0 ? planned : publish(planned, new Date(), note);
  SeasonFile.create(join(folder, names.season), season).close();
  const tables = documentTables(season, { document: 'meetings', paper: 'A4' });
  await writeFile(join(folder, names.workbook), xlsxBytes(tables), { flush: true });
  for (const audience of ['groups', 'examiners'] as const)
    await writeFolder(join(folder, names[audience]), calendarFiles(season, audience));
  return season;
}
