// Starting, opening, editing and closing seasons.
import { app } from 'electron';
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { carriedOver } from '../../core/season/carry-over.ts';
import { describeEdit } from '../../core/season/describe-edit.ts';
import { applyEdit } from '../../core/season/edits.ts';
import type { Season } from '../../core/season/model.ts';
import { fileStem, unusedPath } from '../files/unused-path.ts';
import { explainingWriteFailures } from '../files/write-whole.ts';
import { newSeason } from '../season/new-season.ts';
import { chooseSeason, chooseSeasonBeside } from '../window/dialogs.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';
import { openSeasonAt } from './open-season.ts';

type SeasonRequest =
  | 'newSeason'
  | 'openSample'
  | 'openSeason'
  | 'recentSeasons'
  | 'openRecent'
  | 'forgetRecent'
  | 'saveSeasonAs'
  | 'saveSeasonCopy'
  | 'carryOver'
  | 'fileTrouble'
  | 'tryFileAgain'
  | 'closeSeason'
  | 'edit'
  | 'undo'
  | 'redo'
  | 'publishVersion';

const seasonsFolder = (): string => join(app.getPath('documents'), 'Sittings');

export function seasonHandlers(context: Context, onRecentChanged: () => void): Pick<Handlers, SeasonRequest> {
  const { window, session, recent } = context;

  async function start(season: Season): Promise<void> {
    const folder = seasonsFolder();
    await explainingWriteFailures(folder, async () => {
      await mkdir(folder, { recursive: true });
      session.create(unusedPath(folder, fileStem(season.settings.title), '.sittings'), season);
    });
  }

  const chooseCopy = (): Promise<string | null> => chooseSeasonBeside(window, session.path, 'copy');

  return {
    // The edit comes first, so one that is refused leaves no file behind.
    newSeason: ({ title, edit }) => start(edit ? applyEdit(newSeason(title), edit) : newSeason(title)),
    async openSample(kind) {
      const sample =
        kind === 'orals'
          ? (await import('../../core/sample/sample-orals.ts')).sampleOrals()
          : (await import('../../core/sample/sample-season.ts')).sampleSeason();
      return start({ ...sample, settings: { ...sample.settings, uid: randomUUID() } });
    },
    async openSeason() {
      const folder = existsSync(seasonsFolder()) ? seasonsFolder() : app.getPath('documents');
      const path = await chooseSeason(window, folder);
      if (path) await openSeasonAt(context, path);
    },
    recentSeasons: () => recent.checked(),
    openRecent({ path }) {
      if (!recent.includes(path)) throw new InputError('That file is not among the recent seasons.');
      return openSeasonAt(context, path);
    },
    forgetRecent({ path }) {
      recent.forget(path);
      onRecentChanged();
    },
    async saveSeasonAs() {
      const path = await chooseCopy();
      if (path) await session.saveAs(path);
    },
    async saveSeasonCopy() {
      const path = await chooseCopy();
      if (path) await session.saveCopy(path);
      return path;
    },
    carryOver: (choices) => start(carriedOver(session.season, choices, randomUUID())),
    fileTrouble: () => session.trouble,
    tryFileAgain: () => session.requireWritable(),
    closeSeason: () => session.close(),
    edit: (edit) => session.change(describeEdit(edit), (season) => applyEdit(season, edit)),
    undo: () => session.undo(),
    redo: () => session.redo(),
    publishVersion: ({ note }) => session.publish(note),
  };
}
