import { type Audience, calendarsOf } from '../../core/export/calendars.ts';
import type { Season } from '../../core/season/model.ts';
import { type ManyFiles, type NamedFile, writeFolder } from './many-files.ts';
import type { Task } from './task.ts';

export function calendarFiles(season: Season, audience: Audience): ManyFiles {
  const calendars = calendarsOf(season, audience);
  function* files(): Generator<NamedFile> {
    for (const { fileName, text } of calendars) yield { fileName, content: text };
  }
  return { count: calendars.count, files: files() };
}

/** Makes `folder`, with every student's calendar in it. */
export function writeCalendars(season: Season, folder: string, task?: Task): Promise<void> {
  return writeFolder(folder, calendarFiles(season, 'students'), task);
}
