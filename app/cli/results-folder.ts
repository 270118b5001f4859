// What `schedule` writes in its folder.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DocumentKind } from '../../core/documents/catalogue.ts';
import { documentTables } from '../../core/documents/documents.ts';
import { csvBytes } from '../../core/export/csv.ts';
import { seatsCsv, timetableCsv, timetableXlsx } from '../../core/export/timetable-tables.ts';
import type { Season } from '../../core/season/model.ts';
import { writeCalendars } from '../publish/calendar-folder.ts';
import { zlibEntry } from '../publish/zlib-entry.ts';
import { writeSeasonFile } from '../store/write-season-file.ts';
import { OutputFolder } from './output-folder.ts';

export const SEASON_FILE = 'season.sittings';
const EXPORTS = { 'timetable.xlsx': timetableXlsx, 'timetable.csv': timetableCsv, 'seats.csv': seatsCsv };
/** Written only when they have something to say. */
const NOTICES = { 'change-notice.csv': 'changeNotice', 'students-to-tell.csv': 'studentsToTell' } as const;
const ROSTER = { 'invigilator-roster.csv': 'roster' } as const;
const FILES = [SEASON_FILE, ...Object.keys({ ...EXPORTS, ...NOTICES, ...ROSTER })];
const CALENDARS = 'calendars';

export const resultsFolder = (out: string): OutputFolder => new OutputFolder(out, FILES, [CALENDARS]);

function documentsFor(season: Season, isNewVersion: boolean): Record<string, DocumentKind> {
  return {
    ...(isNewVersion && season.versions.length > 1 && NOTICES),
    ...(season.invigilators.length > 0 && ROSTER),
  };
}

export function writeResults(season: Season, out: string, isNewVersion: boolean): Promise<void> {
  return resultsFolder(out).replace(async (staging) => {
    writeSeasonFile(join(staging, SEASON_FILE), season);
    for (const [name, contentOf] of Object.entries(EXPORTS))
      await writeFile(join(staging, name), contentOf(season, zlibEntry), { flush: true });
    for (const [name, document] of Object.entries(documentsFor(season, isNewVersion))) {
      const [table] = documentTables(season, { document, paper: 'A4' });
      await writeFile(join(staging, name), csvBytes(table), { flush: true });
    }
    await writeCalendars(season, join(staging, CALENDARS));
  });
}
