// A document as one self-contained HTML page, or as a workbook's tables. Preview, paper and PDF share the HTML.
import { LatestResults, memoised } from '../caches.ts';
import { groupBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import { fileNames } from '../export/file-names.ts';
import type { Table } from '../export/table.ts';
import type { Season } from '../season/model.ts';
import { aboutTable } from './about.ts';
import { deskCards, packetLabels } from './cards.ts';
import { type DocumentKind, DOCUMENTS } from './catalogue.ts';
import { changeNotice, studentsToTell } from './changes.ts';
import { arrangementsList, overloadedStudents, supervisedClashes } from './confidential.ts';
import { departmentList } from './department-list.ts';
import type { Document, Scope, Sheet } from './document.ts';
import { doorLists } from './door-lists.ts';
import { isFiltered, keeperOf } from './filter.ts';
import { invigilatorDuties, roster } from './invigilation.ts';
import { mailMerge } from './mail-merge.ts';
import { timetableByCode, timetableByDate } from './master-timetable.ts';
import { peopleOf } from './offered.ts';
import { examinerTimetables, groupTimetables, meetingsByDate } from './oral-timetables.ts';
import { blocks, framer, wholePage } from './page.ts';
import { registers } from './registers.ts';
import type { DocumentRequest } from './request.ts';
import { roomSchedule } from './room-schedule.ts';
import { seatingPlans } from './seating-plans.ts';
import { studentTimetables } from './student-timetables.ts';
import { wallGrid } from './wall-grid.ts';

const MAKERS: Record<DocumentKind, (scope: Scope) => Document> = {
  master: timetableByDate,
  masterByCode: timetableByCode,
  wallGrid,
  departments: departmentList,
  students: studentTimetables,
  mailMerge,
  meetings: meetingsByDate,
  groups: groupTimetables,
  examiners: examinerTimetables,
  rooms: roomSchedule,
  doorLists,
  registers,
  seatingPlans,
  deskCards,
  packetLabels,
  roster,
  duties: invigilatorDuties,
  arrangements: arrangementsList,
  clashes: supervisedClashes,
  overloaded: overloadedStudents,
  changeNotice,
  studentsToTell,
};

/** Every batch, and every person's file, is cut from the same document, so the latest is kept. */
const latest = new LatestResults<Document>();

function documentOf(season: Season, { document: kind, paper, filter = {} }: DocumentRequest): Document {
  return latest.of([season, kind, paper, JSON.stringify(filter)], () =>
    MAKERS[kind]({ season, paper, filter, keeps: keeperOf(filter) }),
  );
}

const allSheets = memoised(({ sheets }: Document): Sheet[] => [...sheets]);
const sheetsByPerson = memoised((document: Document) => groupBy(allSheets(document), ({ person }) => person));

function sheetsOf(season: Season, request: DocumentRequest): Sheet[] {
  const document = documentOf(season, request);
  if (request.person === undefined) return allSheets(document);
  const own = sheetsByPerson(document).get(request.person);
  if (own) return own;
  const { title, filePer } = DOCUMENTS[request.document];
  throw new InputError(`${title}: there is no page for ${filePer ?? 'person'} "${request.person}".`);
}

export function documentTitle(season: Season, { document, person }: DocumentRequest): string {
  const own = `${document === 'duties' ? 'Duties' : 'Timetable'} of ${person}`;
  return [person === undefined ? DOCUMENTS[document].title : own, season.settings.title]
    .filter(Boolean)
    .join(' – ');
}

/** Why the document has nothing in it, or null if it has something. */
export function whyEmpty(season: Season, request: DocumentRequest): string | null {
  const { sheets, whenEmpty } = documentOf(season, request);
  const [first] = sheets;
  if (first) return null;
  return isFiltered(request.filter ?? {}) ? 'Nothing matches this filter.' : whenEmpty;
}

export function documentHtml(season: Season, request: DocumentRequest): string {
  return htmlOf(season, request, sheetsOf(season, request).slice(request.sheets?.from, request.sheets?.to));
}

/** The sheets that hold about the first `pages` pages. The later ones are never made. */
export function documentOpening(
  season: Season,
  request: DocumentRequest,
  pages: number,
): { html: string; isWhole: boolean } {
  const sheets =
    request.person === undefined ? documentOf(season, request).sheets : sheetsOf(season, request);
  const first: Sheet[] = [];
  let filled = 0;
  for (const sheet of sheets) {
    if (filled >= pages) return { html: htmlOf(season, request, first), isWhole: false };
    first.push(sheet);
    filled += sheet.pages;
  }
  return { html: htmlOf(season, request, first), isWhole: true };
}

/** An empty document is one page that says why. */
function htmlOf(season: Season, request: DocumentRequest, sheets: readonly Sheet[]): string {
  const info = DOCUMENTS[request.document];
  const note = sheets.length === 0 && whyEmpty(season, request);
  const contents = note ? [{ grid: blocks([]), note }] : sheets.map(({ draw }) => draw());
  return wholePage({
    title: documentTitle(season, request),
    paper: request.paper,
    isLandscape: info.offersA3,
    logo: season.settings.logo,
    style: documentOf(season, request).style ?? null,
    body: contents.map(framer(season, info, request.filter ?? {})),
  });
}

export type Batch = DocumentRequest & Required<Pick<DocumentRequest, 'sheets'>>;

/**
 * Requests of about `pages` pages each, which printed one after another make the whole document. Each
 * begins on a new page, and there is always at least one.
 */
export function documentBatches(season: Season, request: DocumentRequest, pages: number): Batch[] {
  const sheets = sheetsOf(season, request);
  const total = Math.max(1, sheets.length);
  const starts = [0];
  let filled = 0;
  sheets.forEach((sheet, at) => {
    if (filled > 0 && filled + sheet.pages > pages) {
      starts.push(at);
      filled = 0;
    }
    filled += sheet.pages;
  });
  return starts.map((from, at) => ({ ...request, sheets: { from, to: starts[at + 1] ?? total, total } }));
}

/** A request for each person or group, and a file name without extension that no other has. */
export function documentFiles(
  season: Season,
  request: DocumentRequest,
): { request: DocumentRequest; stem: string }[] {
  const people = new Set(sheetsOf(season, request).flatMap(({ person }) => person ?? []));
  // Named from everyone, so that a person's file has the same name under any filter.
  const stems = fileNames(peopleOf(season, DOCUMENTS[request.document].filePer));
  return [...people].map((person) => ({ request: { ...request, person }, stem: stems.get(person)! }));
}

/** The table comes first and stays bare, for sorting and mail merges. The last says what it is. */
export function documentTables(season: Season, request: DocumentRequest): Table[] {
  const info = DOCUMENTS[request.document];
  const { table, secondTable } = documentOf(season, request);
  if (!table) throw new InputError(`${info.title} are not a table, so they cannot be saved for Excel.`);
  return [
    { name: info.title, ...table(request.person) },
    ...(secondTable ? [secondTable()] : []),
    aboutTable(season, request, whyEmpty(season, request)),
  ];
}
