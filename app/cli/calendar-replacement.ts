import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Replacement } from '../files/replace-together.ts';

export const isCalendar = (path: string): boolean => path.endsWith('.ics');

/** Every old calendar in the folder goes, for it would send its owner somewhere at the wrong time. Other files stay. */
export function calendarReplacement(out: string, staging: string, folder: string): Replacement {
  if (!existsSync(join(out, folder))) return { outgoing: [], incoming: [folder] };
  const calendarsIn = (parent: string): string[] =>
    readdirSync(join(parent, folder), { withFileTypes: true })
      .filter((entry) => isCalendar(entry.name) && !entry.isDirectory())
      .map(({ name }) => join(folder, name));
  return { outgoing: calendarsIn(out), incoming: calendarsIn(staging) };
}
