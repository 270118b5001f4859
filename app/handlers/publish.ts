// Everything that leaves the app: paper, PDFs, workbooks and calendars.
import { app, shell } from 'electron';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { seasonWorkbook, templateWorkbook } from '../../core/export/season-workbook.ts';
import { seatsCsv, timetableCsv, timetableXlsx } from '../../core/export/timetable-tables.ts';
import type { Saved } from '../../core/protocol.ts';
import type { Season } from '../../core/season/model.ts';
import { fileStem, unusedPath } from '../files/unused-path.ts';
import { writeWhole } from '../files/write-whole.ts';
import { writeCalendars } from '../publish/calendar-folder.ts';
import { documentPdf } from '../publish/pdf.ts';
import { printDocument } from '../publish/print.ts';
import type { Task } from '../publish/task.ts';
import { chooseFolder, chooseTarget, type Extension } from '../window/dialogs.ts';
import { tell } from '../window/main-window.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';

const EXPORTS = {
  seasonWorkbook: { name: 'data', extension: 'xlsx', bytes: seasonWorkbook },
  timetableXlsx: { name: 'timetable', extension: 'xlsx', bytes: timetableXlsx },
  timetableCsv: { name: 'timetable', extension: 'csv', bytes: timetableCsv },
  seatsCsv: { name: 'seats', extension: 'csv', bytes: seatsCsv },
} as const;

const DOCUMENT_NAMES = { master: 'timetable', students: 'student timetables' };

type PublishRequest = 'print' | 'savePdf' | 'exportFile' | 'cancelTask' | 'reveal';

const named = (season: Season, what: string): string => `${fileStem(season.settings.title)} ${what}`;

export function publishHandlers({ window, session }: Context): Pick<Handlers, PublishRequest> {
  const savedPaths = new Set<string>();
  let lastFolder: string | undefined;
  let running: AbortController | undefined;

  const startFolder = (): string =>
    lastFolder ?? (session.current ? dirname(session.path) : app.getPath('documents'));

  /** `write` returns the number of files. Cancelling it is not a failure. */
  async function runTask(path: string, write: (task: Task) => Promise<number>): Promise<Saved> {
    if (running) throw new InputError('Something else is still being saved. Wait for it, or cancel it.');
    running = new AbortController();
    const { signal } = running;
    try {
      const files = await write({ signal, onProgress: (progress) => tell(window, 'taskProgress', progress) });
      savedPaths.add(path);
      lastFolder = dirname(path);
      return { path, files };
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      running = undefined;
    }
  }

  async function saveFile(
    name: string,
    extension: Extension,
    bytes: (task: Task) => Uint8Array | Promise<Uint8Array>,
  ): Promise<Saved> {
    const path = await chooseTarget(window, join(startFolder(), name), extension);
    if (!path) return null;
    return runTask(path, async (task) => {
      await writeWhole(path, await bytes(task));
      return 1;
    });
  }

  /** They get a new folder inside the chosen one, so nothing is replaced and no old calendar lies among them. */
  async function saveCalendars(season: Season): Promise<Saved> {
    const parent = await chooseFolder(window, 'Choose where to put the folder of calendars', startFolder());
    if (!parent) return null;
    const folder = unusedPath(parent, named(season, 'calendars'));
    return runTask(folder, (task) => writeCalendars(season, folder, task));
  }

  return {
    print: (request) => printDocument(session.season, request),
    savePdf(request) {
      const { season } = session;
      const name = named(season, DOCUMENT_NAMES[request.document]);
      return saveFile(name, 'pdf', (task) => documentPdf(season, request, task));
    },
    exportFile(kind) {
      if (kind === 'template') return saveFile('Sittings template', 'xlsx', () => templateWorkbook());
      const { season } = session;
      if (kind === 'calendars') return saveCalendars(season);
      const { name, extension, bytes } = EXPORTS[kind];
      return saveFile(named(season, name), extension, () => bytes(season));
    },
    cancelTask: () => running?.abort(),
    reveal({ path }) {
      if (path !== session.current?.path && !savedPaths.has(path)) {
        throw new InputError('Only the open season and what Sittings has saved can be shown.');
      }
      shell.showItemInFolder(path);
    },
  };
}
