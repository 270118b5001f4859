// Everything that leaves the app: paper, PDFs, workbooks and calendars.
import { app, shell } from 'electron';
import { dirname } from 'node:path';
import { DOCUMENTS } from '../../core/documents/catalogue.ts';
import { documentTables } from '../../core/documents/documents.ts';
import type { DocumentRequest } from '../../core/documents/request.ts';
import { InputError } from '../../core/errors.ts';
import { meetingsCsv } from '../../core/export/meetings-table.ts';
import { meetingsTemplate, seasonWorkbook, templateWorkbook } from '../../core/export/season-workbook.ts';
import { seatsCsv, timetableCsv, timetableXlsx } from '../../core/export/timetable-tables.ts';
import { xlsxBytes } from '../../core/export/xlsx.ts';
import type { Season } from '../../core/season/model.ts';
import { publicationOf } from '../../core/versions/publication.ts';
import { fileStem } from '../files/unused-path.ts';
import { calendarFiles } from '../publish/calendar-folder.ts';
import { printDocument } from '../publish/print.ts';
import { Saving } from '../publish/saving.ts';
import { zlibEntry } from '../publish/zlib-entry.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';
import type { PublishRequest } from './publish-lazily.ts';

const EXPORTS = {
  seasonWorkbook: { name: 'data', extension: 'xlsx', bytes: seasonWorkbook },
  timetableXlsx: { name: 'timetable', extension: 'xlsx', bytes: timetableXlsx },
  timetableCsv: { name: 'timetable', extension: 'csv', bytes: timetableCsv },
  seatsCsv: { name: 'seats', extension: 'csv', bytes: seatsCsv },
  meetingsCsv: { name: 'meetings', extension: 'csv', bytes: meetingsCsv },
} as const;

const CALENDARS = {
  students: 'student',
  rooms: 'room',
  invigilators: 'invigilator',
  groups: 'group',
  examiners: 'examiner',
};

/** Such as `Winter door lists Hall v2`, so that one day's or one version's file is not saved over another's. */
function versionedName(season: Season, ...parts: (string | undefined)[]): string {
  const { number, isDraft } = publicationOf(season);
  const stems = parts.flatMap((part) => (part ? fileStem(part) : []));
  return [fileStem(season.settings.title), ...stems, isDraft ? 'draft' : `v${number}`].join(' ');
}

function documentName(season: Season, { document, filter = {}, person }: DocumentRequest): string {
  const { title, isConfidential } = DOCUMENTS[document];
  const only = [person, ...Object.values(filter)].filter(Boolean).join(' ');
  return versionedName(season, isConfidential ? 'CONFIDENTIAL' : undefined, title.toLowerCase(), only);
}

/** Its library is most of the main process's code, and only PDFs need it. */
const loadPdf = (): Promise<typeof import('../publish/pdf.ts')> => import('../publish/pdf.ts');

export function publishHandlers({ window, session }: Context): Pick<Handlers, PublishRequest> {
  const saving = new Saving(window, () =>
    session.current ? dirname(session.path) : app.getPath('documents'),
  );

  // Each takes the season as it is when asked, so that an edit made meanwhile cannot get into half a document.
  return {
    async print(request) {
      await saving.run((task) => printDocument(session.season, request, task));
    },
    async savePdf(request) {
      const { documentPdf } = await loadPdf();
      const { season } = session;
      return saving.file(documentName(season, request), 'pdf', (task) => documentPdf(season, request, task));
    },
    async savePdfEach({ request, packing }) {
      const { pdfEach } = await loadPdf();
      const { season } = session;
      return saving.files(documentName(season, request), packing, (task) => pdfEach(season, request, task));
    },
    saveWorkbook(request) {
      const { season } = session;
      return saving.file(documentName(season, request), 'xlsx', () =>
        xlsxBytes(documentTables(season, request), zlibEntry),
      );
    },
    saveCalendars({ audience, packing }) {
      const { season } = session;
      const name = versionedName(season, `${CALENDARS[audience]} calendars`);
      return saving.files(name, packing, () => calendarFiles(season, audience));
    },
    exportFile(kind) {
      if (kind === 'template') return saving.file('Sittings template', 'xlsx', () => templateWorkbook());
      if (kind === 'meetingsTemplate') return saving.file('Orals template', 'xlsx', () => meetingsTemplate());
      const { season } = session;
      const { name, extension, bytes } = EXPORTS[kind];
      return saving.file(`${fileStem(season.settings.title)} ${name}`, extension, () =>
        bytes(season, zlibEntry),
      );
    },
    cancelTask: () => saving.cancel(),
    reveal({ path }) {
      if (path !== session.current?.path && !saving.hasSaved(path)) {
        throw new InputError('Only the open season and what Sittings has saved can be shown.');
      }
      shell.showItemInFolder(path);
    },
  };
}
