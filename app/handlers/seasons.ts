// Starting, opening, editing and closing seasons.
import { app } from 'electron';
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { sampleOrals } from '../../core/sample/sample-orals.ts';
import { sampleSeason } from '../../core/sample/sample-season.ts';
import { applyEdit, describeEdit } from '../../core/season/edits.ts';
import type { Season } from '../../core/season/model.ts';
import { fileStem, unusedPath } from '../files/unused-path.ts';
import { explainingWriteFailures } from '../files/write-whole.ts';
import { newSeason } from '../season/new-season.ts';
import { chooseSeason, chooseTarget } from '../window/dialogs.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';

type SeasonRequest =
  | 'currentSeason'
  | 'newSeason'
  | 'openSample'
  | 'openSeason'
  | 'recentSeasons'
  | 'openRecent'
  | 'saveSeasonAs'
  | 'closeSeason'
  | 'edit'
  | 'undo'
  | 'redo'
  | 'publishVersion';

const seasonsFolder = (): string => join(app.getPath('documents'), 'Sittings');

export function seasonHandlers({ window, session, recent }: Context): Pick<Handlers, SeasonRequest> {
  async function start(season: Season): Promise<void> {
    const folder = seasonsFolder();
    await explainingWriteFailures(folder, async () => {
      await mkdir(folder, { recursive: true });
      session.create(unusedPath(folder, fileStem(season.settings.title), '.sittings'), season);
    });
  }

  return {
    currentSeason: () => session.current,
    // The edit comes first, so one that is refused leaves no file behind.
    newSeason: ({ title, edit }) => start(edit ? applyEdit(newSeason(title), edit) : newSeason(title)),
    openSample(kind) {
      const sample = kind === 'orals' ? sampleOrals() : sampleSeason();
      return start({ ...sample, settings: { ...sample.settings, uid: randomUUID() } });
    },
    async openSeason() {
      const folder = existsSync(seasonsFolder()) ? seasonsFolder() : app.getPath('documents');
      const path = await chooseSeason(window, folder);
      if (path) session.open(path);
    },
    recentSeasons: () => recent.list(),
    openRecent({ path }) {
      if (!recent.includes(path)) throw new InputError('That file is not among the recent seasons.');
      session.open(path);
    },
    async saveSeasonAs() {
      const suggestion = join(dirname(session.path), `${fileStem(session.season.settings.title)} copy`);
      const path = await chooseTarget(window, suggestion, 'sittings');
      if (path) await session.saveAs(path);
    },
    closeSeason: () => session.close(),
    edit: (edit) => session.change(describeEdit(edit), (season) => applyEdit(season, edit)),
    undo: () => session.undo(),
    redo: () => session.redo(),
    publishVersion: ({ note }) => session.publish(note),
  };
}
