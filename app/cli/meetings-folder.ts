// What `meetings` writes in its folder: all of it, or none. No name is one of `schedule`'s, so they can share a folder.
import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { meetingsCsv } from '../../core/export/meetings-table.ts';
import type { Season } from '../../core/season/model.ts';
import { replaceTogether } from '../files/replace-together.ts';
import { isSameFile } from '../files/same-file.ts';
import { temporaryBeside } from '../files/temporary.ts';
import { explainingWriteFailures, requireWritable } from '../files/write-whole.ts';
import { calendarReplacement } from './calendar-replacement.ts';

const CSV = 'meetings.csv';
const PUBLISHED = { season: 'meetings.sittings', workbook: 'meetings.xlsx' };
const CALENDARS = { groups: 'group-calendars', examiners: 'examiner-calendars' };

const filesFor = (isPublishing: boolean): string[] => [
  CSV,
  ...(isPublishing ? Object.values(PUBLISHED) : []),
];

export async function requireFolderFit(
  inputs: readonly string[],
  out: string,
  isPublishing: boolean,
): Promise<void> {
  const targets = filesFor(isPublishing).map((name) => join(out, name));
  const input = inputs.find((path) => existsSync(path) && targets.some((target) => isSameFile(path, target)));
  if (input) throw new InputError(`The results would replace ${input}. Give another folder with --out.`);
  if (!isPublishing && existsSync(join(out, CALENDARS.groups))) {
    throw new InputError(
      `${out} holds published orals, which would no longer agree with ${CSV}. Add --publish, or give another folder with --out.`,
    );
  }
  if (existsSync(out)) for (const target of targets) await requireWritable(target);
}

/** Returns the season with its new version, if it has one. */
export async function writeMeetings(
  planned: Season,
  out: string,
  publication: { note?: string } | null,
): Promise<Season> {
  const files = filesFor(publication !== null);
  const staging = temporaryBeside(join(out, CSV));
  await explainingWriteFailures(out, () => mkdir(staging, { recursive: true }));
  try {
    const season = await explainingWriteFailures(out, async () => {
      await writeFile(join(staging, CSV), meetingsCsv(planned), { flush: true });
      if (!publication) return planned;
      const { publishInto } = await import('./meetings-season.ts');
      return publishInto(staging, { ...PUBLISHED, ...CALENDARS }, planned, publication.note);
    });
    if (publication) {
      const { keepOtherHistory } = await import('./other-history.ts');
      await keepOtherHistory(season, join(out, PUBLISHED.season));
    }
    const calendars = (publication ? Object.values(CALENDARS) : []).map((folder) =>
      calendarReplacement(out, staging, folder),
    );
    await replaceTogether(out, staging, {
      outgoing: [...files, ...calendars.flatMap(({ outgoing }) => outgoing)],
      incoming: [...files, ...calendars.flatMap(({ incoming }) => incoming)],
    });
    return season;
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}
