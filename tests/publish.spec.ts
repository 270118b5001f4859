// Everything that leaves the app from the Publish screen, read back from the files that it saves.
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from 'xlsx';
import { DOCUMENTS } from '../core/documents/catalogue.ts';
import { fileNames } from '../core/export/file-names.ts';
import { smallSeason } from '../core/season/small-season.fixture.ts';
import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { readPdf } from './pdf.ts';
import { button, pick, railStep, save, tab, topDialog } from './registrar.ts';
import { writeSeason } from './seasons.ts';

const INSTITUTION = 'Invented College';
const MARKUP = '<b>Bold</b> & Co';
const AWKWARD = ['..', '2K26/A1/10', 'AB1', 'CON', 'ab1'];
/** This student's exams take two pages, and come before other students'. */
const BUSY = 'BUSY';
const CODES = Array.from({ length: 30 }, (_, index) => `X${100 + index}`);

function writeBusySeason(folder: string, others: string[]): string {
  const periods = CODES.map((name, day) => ({
    name,
    date: `2027-01-${String(day + 1).padStart(2, '0')}`,
    start: '09:00',
    minutes: 180,
  }));
  const season = smallSeason({
    sits: { [BUSY]: CODES.join(' '), ...Object.fromEntries(others.map((id) => [id, 'X100'])) },
    students: { [others[0]]: { name: MARKUP, extraTimePercent: 25 }, [others[1]]: { name: '=1+1' } },
    exams: Object.fromEntries(CODES.map((code) => [code, { title: 'An invented exam', department: 'Arts' }])),
    rooms: { Hall: others.length + 1 },
    periods,
    placed: Object.fromEntries(CODES.map((code) => [code, code])),
    seats: [
      ...CODES.map((code) => `${BUSY} ${code} Hall 1`),
      ...others.map((id, at) => `${id} X100 Hall ${at + 2}`),
    ],
  });
  return writeSeason(folder, 'Invented', {
    ...season,
    settings: { ...season.settings, institution: INSTITUTION },
    invigilators: [
      { name: 'Invented One', department: '', unavailable: [], mostDuties: null, mostADay: null },
    ],
    duties: [{ invigilator: 'Invented One', period: 'X100', room: 'Hall', isPinned: false }],
    meetings: [{ group: 'Invented Group', examiner: 'Invented Two', count: 1 }],
    meetingPeriods: [{ name: 'Oral', date: '2027-02-01', start: '09:00', minutes: 20 }],
    appointments: [{ group: 'Invented Group', examiner: 'Invented Two', period: 'Oral', isPinned: false }],
  });
}

function expectFramed(pages: string[], isDraft: boolean, place: string): void {
  for (const [index, page] of pages.entries()) {
    for (const part of [INSTITUTION, 'Version 1', `Page ${index + 1} of ${pages.length}`])
      expect.soft(page, place).toContain(part);
    expect.soft(page.includes('DRAFT'), `DRAFT on ${place}`).toBe(isDraft);
  }
}

const choose = (window: Page, name: string) => window.getByRole('radio', { name, exact: true }).check();

test('every document is saved as it is previewed, with DRAFT until it is published', async ({
  launch,
  folder,
}) => {
  const app = await launch(writeBusySeason(folder, AWKWARD));
  const { window } = app;
  const preview = window.getByRole('region', { name: 'Preview' });
  let saves = 0;
  const saved = (name: string | RegExp, extension: string) =>
    save(app, name, join(folder, `${++saves}.${extension}`));
  const savedPdf = async () => {
    const pdf = await readPdf(await saved('Save PDF…', 'pdf'));
    await button(window, 'Dismiss').click();
    return pdf;
  };
  await railStep(window, 'Publish').click();
  await choose(window, 'A4');

  await test.step('a draft on A4, whose preview has the pages of the PDF', async () => {
    await expectAccessible(window, 'Documents');
    const { pages, millimetres } = await savedPdf();
    expect(millimetres).toEqual([210, 297]);
    expect(pages.length).toBeGreaterThan(1);
    await expect(preview.getByText(`${pages.length} pages`, { exact: true })).toBeVisible();
    expectFramed(pages, true, 'the draft');
  });

  await test.step('publish, and save the whole catalogue on Letter', async () => {
    await button(window, 'Publish version 1…').click();
    await button(topDialog(window), 'Publish').click();
    await choose(window, 'Letter');
    for (const { title, isTableOnly, isConfidential, offersA3 } of Object.values(DOCUMENTS)) {
      if (isTableOnly) continue;
      await choose(window, title);
      const { pages, millimetres } = await savedPdf();
      expectFramed(pages, false, title);
      expect.soft(millimetres, title).toEqual(offersA3 ? [279, 216] : [216, 279]);
      expect.soft(pages[0].includes('CONFIDENTIAL'), title).toBe(isConfidential);
    }
  });

  await test.step('one PDF each, in a folder and in a zip', async () => {
    await choose(window, 'Student timetables');
    await button(window, 'One PDF each…').click();
    await app.answerDialog(app.documents);
    await button(topDialog(window), 'Save…').click();
    await expect(window.getByText('Saved 6 files to')).toBeVisible();
    const each = join(app.documents, 'Winter 2027 student timetables v1');
    const everyone = [BUSY, ...AWKWARD];
    for (const [id, stem] of fileNames(everyone)) {
      const { pages } = await readPdf(readFileSync(join(each, `${stem}.pdf`)));
      expect(pages, id).toHaveLength(id === BUSY ? 2 : 1);
      expectFramed(pages, false, id);
      for (const page of pages) {
        expect(everyone.filter((other) => page.includes(other))).toEqual([id]);
        expect(page).toMatch(/Date Time .*Room Seat/);
      }
      if (id === '..') expect(pages[0]).toContain(MARKUP);
    }
    await button(window, 'One PDF each…').click();
    await choose(window, 'In a zip');
    expect(Object.keys(unzipSync(await saved('Save…', 'zip'))).sort()).toEqual(readdirSync(each).sort());
    await button(window, 'Dismiss').click();
  });

  await test.step('one student goes to the print dialog, and one day to Excel', async () => {
    await pick(window, 'Student', '..');
    await expect(window.frameLocator('iframe').getByRole('heading')).toHaveText(MARKUP);
    const dialogs = await app.electronApp.evaluateHandle(({ app: electron, net }) => {
      const jobs: object[] = [];
      electron.once('web-contents-created', (_event, contents) => {
        contents.print = async (options, done) => {
          jobs.push({ ...options, html: await (await net.fetch(contents.getURL())).text() });
          done!(false, 'cancelled');
        };
      });
      return jobs;
    });
    // From the other tab, Print first shows what would be printed.
    await window.getByRole('tab', { name: 'Calendars and exports' }).click();
    await app.chooseMenu('Print…');
    await expect(window.getByRole('region', { name: 'Preview' })).toBeVisible();
    await app.chooseMenu('Print…');
    await expect
      .poll(() => dialogs.jsonValue())
      .toMatchObject([{ pageSize: 'Letter', html: expect.stringMatching(/counter\(pages\).*Bold/s) }]);

    await choose(window, 'Attendance registers');
    await window.getByLabel('Day', { exact: true }).selectOption('2027-01-01');
    const book = XLSX.read(await saved('Save Excel…', 'xlsx'));
    const rows = XLSX.utils.sheet_to_json(book.Sheets[book.SheetNames[0]]);
    expect(rows.map((row) => row['Student ID'])).toEqual([BUSY, ...AWKWARD]);
    expect(rows.slice(1, 3).map((row) => row.Name)).toEqual([MARKUP, '=1+1']);
  });

  await test.step('calendars and the mail-merge sheet', async () => {
    await tab(window, 'Calendars').click();
    await expectAccessible(window, 'Exports');
    const namesIn = async (name: RegExp) => Object.keys(unzipSync(await saved(name, 'zip')));
    expect(await namesIn(/^Student calendars/)).toHaveLength(6);
    expect(await namesIn(/^Room calendars/)).toEqual(['Hall.ics']);
    expect(await namesIn(/^Invigilator calendars/)).toEqual(['Invented One.ics']);
    expect(await namesIn(/^Examiner calendars/)).toEqual(['Invented Two.ics']);
    const book = XLSX.read(await saved(/^Mail-merge sheet/, 'xlsx'));
    expect(XLSX.utils.sheet_to_json(book.Sheets[book.SheetNames[0]])).toHaveLength(6);
  });
});

test('cancelling or quitting leaves the old file and nothing else, and does not spoil the next PDF', async ({
  launch,
  folder,
}) => {
  const app = await launch(
    writeBusySeason(
      folder,
      Array.from({ length: 3000 }, (_, index) => `S${index}`),
    ),
  );
  const { window, documents } = app;
  const good = join(documents, 'good.pdf');
  writeFileSync(good, 'good');
  await railStep(window, 'Publish').click();
  await choose(window, 'Student timetables');
  await expect(window.getByText(/^Only the first \d pages/)).toBeVisible();

  await app.answerDialog(good);
  await button(window, 'Save PDF…').click();
  await expect(window.getByRole('progressbar')).toHaveAttribute('aria-valuemax', '3001');
  // By now Chromium is in the middle of a later batch.
  await expect(window.getByRole('progressbar')).not.toHaveAttribute('aria-valuenow', '0', {
    timeout: 60_000,
  });
  await button(window, 'Cancel').click();
  await expect(window.getByRole('progressbar')).toBeHidden();
  await expect(window.getByRole('region', { name: 'Messages' })).toHaveText('');
  expect(await app.electronApp.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);

  await pick(window, 'Student', BUSY);
  expect((await readPdf(await save(app, 'Save PDF…', join(folder, 'next.pdf')))).pages).toHaveLength(2);
  await button(window, 'Clear filters').click();

  await app.answerDialog(documents);
  await button(window, 'One PDF each…').click();
  await button(topDialog(window), 'Save…').click();
  await expect(window.getByRole('progressbar')).toHaveAttribute('aria-valuemax', '3001');
  await app.close();
  expect(readdirSync(documents)).toEqual(['good.pdf']);
  expect(readFileSync(good, 'utf8')).toBe('good');
});
