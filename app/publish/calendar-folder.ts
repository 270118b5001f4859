import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { calendarsOf } from '../../core/export/calendars.ts';
import type { Season } from '../../core/season/model.ts';
import { explainingWriteFailures, temporaryBeside } from '../files/write-whole.ts';
import type { Task } from './task.ts';

const FILES_BETWEEN_PAUSES = 200;

/** Makes `folder`, which appears only once every calendar is in it, and returns their number. */
export function writeCalendars(season: Season, folder: string, task: Task = {}): Promise<number> {
  return explainingWriteFailures(folder, async () => {
    const calendars = calendarsOf(season, 'students');
    const total = calendars.count;
    const staging = temporaryBeside(folder);
    mkdirSync(staging);
    try {
      let done = 0;
      for (const { fileName, text } of calendars) {
        if (done % FILES_BETWEEN_PAUSES === 0) {
          task.onProgress?.({ done, total });
          await setImmediate();
          task.signal?.throwIfAborted();
        }
        writeFileSync(join(staging, fileName), text);
        done++;
      }
      renameSync(staging, folder);
      return total;
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}
