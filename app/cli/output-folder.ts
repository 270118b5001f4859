// The folder that --out names. A run replaces all of an earlier run's results, or none.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { discard } from '../files/patiently.ts';
import { type Replacement, replaceTogether } from '../files/replace-together.ts';
import { isSameFile } from '../files/same-file.ts';
import { temporaryBeside } from '../files/temporary.ts';
import { explainingWriteFailures, requireWritable } from '../files/write-whole.ts';
import { isSeasonPath, journalOf } from '../store/season-path.ts';

const isCalendar = (path: string): boolean => path.endsWith('.ics');

export class OutputFolder {
  readonly path: string;
  readonly #files: readonly string[];
  readonly #calendarFolders: readonly string[];

  /** `files` are all that a run may write. An earlier run's go even if this one has none to put in their place. */
  constructor(path: string, files: readonly string[], calendarFolders: readonly string[]) {
    this.path = path;
    this.#files = files;
    this.#calendarFolders = calendarFolders;
  }

  requireInputsSpared(inputs: readonly string[]): void {
    for (const input of inputs.filter((path) => existsSync(path))) {
      const real = realpathSync.native(input);
      const isAmong = (path: string, names: readonly string[]): boolean =>
        names.some((name) => isSameFile(path, join(this.path, name)));
      if (isAmong(input, this.#files) || (isCalendar(real) && isAmong(dirname(real), this.#calendarFolders)))
        throw new InputError(`The results would replace ${input}. Give another folder with --out.`);
    }
  }

  /** A folder that is yet to be made passes. */
  async requireWritable(): Promise<void> {
    const calendars = this.#calendarFolders.map((folder) => join(folder, 'a calendar.ics'));
    for (const target of [...this.#files, ...calendars].map((name) => join(this.path, name))) {
      if (existsSync(dirname(target))) await requireWritable(target);
      // Only Windows would itself refuse to replace a season that somebody is working on.
      if (isSeasonPath(target) && existsSync(target))
        (await import('../store/write-season-file.ts')).requireReplaceable(target);
    }
  }

  /** `write` puts the results, and every calendar folder, in the empty folder that it is given. */
  async replace(write: (staging: string) => Promise<void>): Promise<void> {
    const staging = temporaryBeside(join(this.path, this.#files[0]));
    try {
      await explainingWriteFailures(this.path, async () => {
        await mkdir(staging, { recursive: true });
        await write(staging);
      });
      // Somebody may have opened one during the search.
      await this.requireWritable();
      const calendars = this.#calendarFolders.map((folder) => this.#calendarReplacement(staging, folder));
      await replaceTogether(this.path, staging, {
        outgoing: [
          ...this.#files,
          ...this.#files.filter(isSeasonPath).map(journalOf),
          ...calendars.flatMap(({ outgoing }) => outgoing),
        ],
        incoming: [
          ...this.#files.filter((name) => existsSync(join(staging, name))),
          ...calendars.flatMap(({ incoming }) => incoming),
        ],
      });
    } finally {
      await discard(staging);
    }
  }

  /** Every old calendar goes, for it would send its owner somewhere at the wrong time. Other files stay. */
  #calendarReplacement(staging: string, folder: string): Replacement {
    if (!existsSync(join(this.path, folder))) return { outgoing: [], incoming: [folder] };
    const calendarsIn = (parent: string): string[] =>
      readdirSync(join(parent, folder), { withFileTypes: true })
        .filter((entry) => isCalendar(entry.name) && !entry.isDirectory())
        .map(({ name }) => join(folder, name));
    return { outgoing: calendarsIn(this.path), incoming: calendarsIn(staging) };
  }
}
