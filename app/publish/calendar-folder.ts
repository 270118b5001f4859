import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { calendarCount, studentCalendars } from '../../core/export/calendars.ts';
import type { Season } from '../../core/season/model.ts';
import { explainingWriteFailures, temporaryBeside } from '../files/write-whole.ts';
import type { Task } from './task.ts';

const FILES_BETWEEN_PAUSES = 200;

/**
 * Leaves this season's calendars as the only ones in `folder`, and returns their number. The folder is not
 * touched until all of them have been made.
 */
export function writeCalendars(season: Season, folder: string, task: Task = {}): Promise<number> {
  return explainingWriteFailures(folder, async () => {
    const total = calendarCount(season);
    const staging = temporaryBeside(folder);
    mkdirSync(staging);
    try {
      let done = 0;
      for (const { fileName, text } of studentCalendars(season)) {
        if (done % FILES_BETWEEN_PAUSES === 0) {
          task.onProgress?.({ done, total });
          await setImmediate();
          task.signal?.throwIfAborted();
        }
        writeFileSync(join(staging, fileName), text);
        done++;
      }
      if (existsSync(folder)) replaceCalendars(staging, folder);
      else renameSync(staging, folder);
      return total;
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}

/** A calendar left from an earlier run would send its student to an exam at the wrong time. */
function replaceCalendars(staging: string, folder: string): void {
  const current = new Set(readdirSync(staging));
  for (const name of readdirSync(folder)) {
    if (name.endsWith('.ics') && !current.has(name)) rmSync(join(folder, name));
  }
  for (const name of current) renameSync(join(staging, name), join(folder, name));
}
