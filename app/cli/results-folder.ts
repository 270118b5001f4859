// What `schedule` writes in its folder: all of it, or none.
import { existsSync, realpathSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { DocumentKind } from '../../core/documents/catalogue.ts';
import { documentTables } from '../../core/documents/documents.ts';
import { InputError } from '../../core/errors.ts';
import { csvBytes } from '../../core/export/csv.ts';
import { seatsCsv, timetableCsv, timetableXlsx } from '../../core/export/timetable-tables.ts';
import type { Season } from '../../core/season/model.ts';
import { replaceTogether, type Replacement } from '../files/replace-together.ts';
import { isSameFile } from '../files/same-file.ts';
import { temporaryBeside } from '../files/temporary.ts';
import { explainingWriteFailures, requireWritable } from '../files/write-whole.ts';
import { writeCalendars } from '../publish/calendar-folder.ts';
import { zlibEntry } from '../publish/zlib-entry.ts';
import { writeSeasonFile } from '../store/write-season-file.ts';
import { calendarReplacement, isCalendar } from './calendar-replacement.ts';

export const SEASON_FILE = 'season.sittings';
const EXPORTS = { 'timetable.xlsx': timetableXlsx, 'timetable.csv': timetableCsv, 'seats.csv': seatsCsv };
/** Written only when they have something to say. An earlier run's go all the same. */
const NOTICES = { 'change-notice.csv': 'changeNotice', 'students-to-tell.csv': 'studentsToTell' } as const;
const ROSTER = { 'invigilator-roster.csv': 'roster' } as const;
const FILES = [SEASON_FILE, ...Object.keys({ ...EXPORTS, ...NOTICES, ...ROSTER })];
const CALENDARS = 'calendars';

export function requireInputsSpared(inputs: readonly string[], out: string): void {
  for (const input of inputs.filter((path) => existsSync(path))) {
    const real = realpathSync.native(input);
    const isAmongCalendars = isCalendar(real) && isSameFile(dirname(real), join(out, CALENDARS));
    if (isAmongCalendars || FILES.some((name) => isSameFile(input, join(out, name))))
      throw new InputError(`The results would replace ${input}. Give another folder with --out.`);
  }
}

export async function requireResultsWritable(out: string): Promise<void> {
  for (const name of FILES) await requireWritable(join(out, name));
  if (existsSync(join(out, CALENDARS))) await requireWritable(join(out, CALENDARS, 'a calendar.ics'));
}

function documentsFor(season: Season, isNewVersion: boolean): Record<string, DocumentKind> {
  return {
    ...(isNewVersion && season.versions.length > 1 && NOTICES),
    ...(season.invigilators.length > 0 && ROSTER),
  };
}

export async function writeResults(season: Season, out: string, isNewVersion: boolean): Promise<void> {
  const staging = temporaryBeside(join(out, SEASON_FILE));
  try {
    await explainingWriteFailures(out, async () => {
      await mkdir(staging);
      writeSeasonFile(join(staging, SEASON_FILE), season);
      for (const [name, contentOf] of Object.entries(EXPORTS))
        await writeFile(join(staging, name), contentOf(season, zlibEntry), { flush: true });
      for (const [name, document] of Object.entries(documentsFor(season, isNewVersion))) {
        const [table] = documentTables(season, { document, paper: 'A4' });
        await writeFile(join(staging, name), csvBytes(table), { flush: true });
      }
    });
    await writeCalendars(season, join(staging, CALENDARS));
    // Somebody may have opened one during the search.
    await requireResultsWritable(out);
    await replaceTogether(out, staging, replacementOf(out, staging));
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

function replacementOf(out: string, staging: string): Replacement {
  const files = FILES.filter((name) => existsSync(join(staging, name)));
  const { outgoing, incoming } = calendarReplacement(out, staging, CALENDARS);
  return { outgoing: [...FILES, ...outgoing], incoming: [...files, ...incoming] };
}
