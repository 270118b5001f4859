// Publishing, the part of `meetings` that needs the store, the documents and the calendars.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { documentTables } from '../../core/documents/documents.ts';
import { xlsxBytes } from '../../core/export/xlsx.ts';
import type { Season } from '../../core/season/model.ts';
import { publish } from '../../core/versions/publication.ts';
import { calendarFiles } from '../publish/calendar-folder.ts';
import { writeFolder } from '../publish/many-files.ts';
import { writeSeasonFile } from '../store/write-season-file.ts';
import { describeVersion } from './describe-changes.ts';
import { CALENDARS, PUBLISHED, writeMeetingsCsv } from './meetings-folder.ts';
import { keepOtherHistory } from './other-history.ts';
import type { OutputFolder } from './output-folder.ts';

export async function publishMeetings(planned: Season, folder: OutputFolder, note?: string): Promise<void> {
  const season = planned.appointments.length === 0 ? planned : publish(planned, new Date(), note);
  await keepOtherHistory(season, join(folder.path, PUBLISHED.season));
  await folder.replace(async (staging) => {
    await writeMeetingsCsv(season, staging);
    writeSeasonFile(join(staging, PUBLISHED.season), season);
    const tables = documentTables(season, { document: 'meetings', paper: 'A4' });
    await writeFile(join(staging, PUBLISHED.workbook), xlsxBytes(tables), { flush: true });
    for (const audience of ['groups', 'examiners'] as const)
      await writeFolder(join(staging, CALENDARS[audience]), calendarFiles(season, audience));
  });
  if (season.versions !== planned.versions) console.log(describeVersion(season));
}
