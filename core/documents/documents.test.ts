// What holds for every document.
import { describe, expect, test } from 'vitest';
import { read, utils } from 'xlsx';
import { xlsxBytes } from '../export/xlsx.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { publish } from '../versions/publication.ts';
import { DOCUMENT_KINDS, DOCUMENTS } from './catalogue.ts';
import {
  documentBatches,
  documentFiles,
  documentHtml,
  documentOpening,
  documentTables,
  documentTitle,
  whyEmpty,
} from './documents.ts';
import { examDaySeason, words } from './exam-day.fixture.ts';
import type { DocumentRequest } from './request.ts';

const HOSTILE = '=1+1</title><u>"&';
const [season, hostile] = [examDaySeason(), examDaySeason(HOSTILE)];
const published = publish(season, new Date('2027-01-12T09:30Z'));
const sections = (page: string) => page.match(/<section>.*?<\/section>/gs)!;

describe.each(DOCUMENT_KINDS)('%s', (document) => {
  const request: DocumentRequest = { document, paper: 'A4' };
  const { isConfidential, hasTable, filters } = DOCUMENTS[document];

  test('every sheet repeats the institution, the version and its marks', () => {
    expect(whyEmpty(season, request)).toBeNull();
    for (const section of sections(documentHtml(season, request))) {
      const head = section.split('</thead>')[0];
      expect(head).toMatch(/<thead>.*DRAFT.*College.*Winter · Version 2/s);
      expect(head.includes('CONFIDENTIAL')).toBe(isConfidential);
    }
    expect(words(documentHtml(published, request))).not.toContain('DRAFT');
  });

  test('markup in any text stays text', () => {
    const page = documentHtml(hostile, { ...request, filter: { room: `${HOSTILE}Hall` } });
    expect(page).not.toContain('<u>');
    expect(words(page)).toContain(`Filtered: room ${HOSTILE}Hall`);
    expect(words(page)).not.toContain('Nothing matches');
    expect(documentHtml(hostile, request)).not.toContain('<u>');
  });

  test.each(filters)('says so when nothing matches the %s', (name) => {
    const filter = { [name]: name === 'day' ? '2030-01-01' : 'Other' };
    expect(words(documentHtml(season, { ...request, filter }))).toMatch(
      /Filtered: .* Nothing matches this filter. $/,
    );
    if (hasTable) expect(documentTables(season, { ...request, filter })[0].rows).toEqual([]);
  });

  test('is one page that says why, when there is no timetable', () => {
    const empty = smallSeason({ sits: {} });
    const [batch, ...others] = documentBatches(empty, request, 10);
    expect(others).toEqual([]);
    expect(words(documentHtml(empty, batch))).toContain(whyEmpty(empty, request));
  });

  test('its batches make the whole', () => {
    const batches = documentBatches(season, request, 1);
    expect(batches.flatMap((batch) => sections(documentHtml(season, batch)))).toEqual([
      ...sections(documentHtml(season, request)),
    ]);
  });

  if (!hasTable) return;
  test('its workbook reads back with real dates and times, and text as text', () => {
    const tables = documentTables(hostile, request);
    const [{ name, columns, rows }] = tables;
    const { Sheets } = read(xlsxBytes(tables), { cellNF: true });
    expect(rows.flat().some((cell) => String(cell).startsWith(HOSTILE))).toBe(true);
    expect(new Set(columns.map(({ header }) => header)).size).toBe(columns.length);
    rows.forEach((row, r) =>
      row.forEach((value, c) => {
        const cell = Sheets[name][utils.encode_cell({ r: r + 1, c })];
        const expected = [columns[c].type === 'text' ? 's' : 'n', String(value), undefined];
        expect(cell && [cell.t, cell.w, cell.f]).toEqual(
          value === null || value === '' ? undefined : expected,
        );
      }),
    );
    expect(utils.sheet_to_json(Sheets.About, { header: 1 })).toContainEqual(['Version', '2 (DRAFT)']);
  });
});

test('the logo is in a batch once, however many pages it has', () => {
  const logo = 'data:image/png;base64,AAAA';
  const page = documentHtml(
    { ...season, settings: { ...season.settings, logo } },
    { document: 'students', paper: 'A4' },
  );
  expect([sections(page).length, page.split(logo).length - 1]).toEqual([4, 1]);
});

test('the paper and the title follow the request', () => {
  expect(documentHtml(season, { document: 'master', paper: 'Letter' })).toContain('size: letter portrait');
  expect(documentHtml(season, { document: 'wallGrid', paper: 'A3' })).toContain('size: a3 landscape');
  expect(documentTitle(season, { document: 'duties', paper: 'A4', person: 'Eve' })).toBe(
    'Duties of Eve – Winter',
  );
});

test('a right-to-left name is isolated', () => {
  const named = smallSeason({ sits: { s1: 'A' }, students: { s1: { name: 'محمد' } } });
  expect(documentHtml(named, { document: 'students', paper: 'A4' })).toContain('<bdi>محمد</bdi>');
});

test('each student with an exam has a file of their own, with a safe name', () => {
  const awkward = smallSeason({ sits: { CON: 'A', '2K26/A1': 'B', idle: '' } });
  const request: DocumentRequest = { document: 'students', paper: 'A4' };
  const files = documentFiles(awkward, request);
  expect(files.map(({ stem }) => stem.split('~')[0])).toEqual(['2K26_A1', '_CON']);
  expect(words(documentHtml(awkward, files[1].request))).toMatch(/^(?!.*2K26).*Student CON/);
  expect(() => documentHtml(awkward, { ...request, person: 'zed' })).toThrow('no page for student "zed"');
});

test('a long list is split into batches too', () => {
  const sits = Object.fromEntries(Array.from({ length: 2500 }, (_, at) => [`s${at}`, 'A']));
  expect(documentBatches(smallSeason({ sits }), { document: 'mailMerge', paper: 'A4' }, 50)).toHaveLength(3);
});

test('the opening of a document is its first pages, and says whether they are all', () => {
  const three = smallSeason({ sits: { ann: 'A', bob: 'A', cy: 'A' }, placed: { A: 'Mon1' } });
  const request = { document: 'students', paper: 'A4' } as const;
  const [firstTwo] = documentBatches(three, request, 2);
  expect(documentOpening(three, request, 2)).toEqual({ html: documentHtml(three, firstTwo), isWhole: false });
  expect(documentOpening(three, request, 3)).toEqual({ html: documentHtml(three, request), isWhole: true });
  const own = { ...request, person: 'cy' };
  expect(documentOpening(three, own, 2)).toEqual({ html: documentHtml(three, own), isWhole: true });
});
