// Retakes the pictures of the guide and the README: npm run test:electron -- screenshot --update-snapshots=all
import type { Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { sampleSeason } from '../core/sample/sample-season.ts';
import type { Season } from '../core/season/model.ts';
import { expect, test } from './launch.ts';
import { button, dropFile, railStep, tab, topDialog } from './registrar.ts';

/** The sample's enrolments as a student system might give them, with a title, dropped rows and a total. */
function untidyExport({ students, enrolments }: Season): string {
  const names = new Map(students.map(({ id, name }) => [id, name]));
  const rows = enrolments.map(({ student, exam }, index) => [
    student,
    names.get(student),
    exam,
    index % 97 === 4 ? 'Withdrawn' : 'Enrolled',
  ]);
  rows.splice(9, 0, rows[8]);
  const headings = ['Student No', 'Name', 'Module', 'Status'];
  return Papa.unparse([['Module registrations (invented)'], [''], headings, ...rows, ['Total', rows.length]]);
}

/** Enough that some are all but sure to clash, whatever the search found. */
function lateEnrolments({ students, exams }: Season): string {
  const rows = Array.from({ length: 20 }, (_, index) => [
    students[index * 50].id,
    exams[index * 13 + 8].code,
  ]);
  return Papa.unparse([['Student ID', 'Exam code'], ...rows]);
}

async function take(window: Page, name: string, subject: Pick<Page, 'screenshot'> = window): Promise<void> {
  await window.mouse.move(0, 0);
  // A message may name a path, and covers a corner of the screen.
  const style = '[aria-label="Messages"] { display: none } :focus-visible { outline: none !important }';
  const png = await subject.screenshot({ style, animations: 'disabled' });
  // The pictures ship in the app, and are much smaller as WebP, which Chromium can write and Playwright cannot.
  const webp = await window.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    const picture = await createImageBitmap(new Blob([bytes]));
    const canvas = Object.assign(document.createElement('canvas'), {
      width: picture.width,
      height: picture.height,
    });
    canvas.getContext('2d')!.drawImage(picture, 0, 0);
    return canvas.toDataURL('image/webp', 0.92).split(',')[1];
  }, png.toString('base64'));
  writeFileSync(join(import.meta.dirname, `../docs/images/${name}.webp`), webp, 'base64');
}

test('the pictures of the sample', async ({ launch }, { config }) => {
  test.skip(config.updateSnapshots !== 'all', 'It writes into docs/, so it runs only when asked to.');
  const sample = sampleSeason();
  // Dates and times as the guide writes them.
  process.env.LC_ALL = 'en_GB.UTF-8';
  const { window, chooseMenu } = await launch();
  const screen = window.getByRole('main');
  const dialog = topDialog(window);
  await window.setViewportSize({ width: 1366, height: 768 });

  await test.step('an export becomes a season', async () => {
    await expect(window.getByText('Drop spreadsheets here')).toBeVisible();
    await dropFile(window, 'Registrations.csv', untidyExport(sample));
    await dialog.getByLabel('Title').fill(sample.settings.title);
    await expect(button(dialog, /^Enrolments: .* added$/)).toBeVisible();
    await take(window, 'import', dialog);
    await button(dialog, 'Import').click();

    await button(window, 'Next: Set up periods').click();
    await window.getByLabel('First day').fill('2027-05-17');
    await window.getByLabel('Last day').fill('2027-06-04');
    await button(dialog, /\b31\b.*2 periods$/).click();
    await take(window, 'periods', dialog);
    await button(dialog, 'Cancel').click();
  });

  await test.step('the sample is scheduled', async () => {
    await chooseMenu('Try the Sample');
    await expect(tab(window, 'Rooms')).toContainText(String(sample.rooms.length));
    await railStep(window, 'Rules').click();
    await expect(window.getByText('MAT101 is sat before MAT102.')).toBeVisible();
    await take(window, 'rules');

    await railStep(window, 'Schedule').click();
    await expect(window.getByText('Finding what is unavoidable')).toBeHidden();
    await window.getByRole('radio', { name: '10 seconds' }).check();
    await button(window, 'Schedule').click();
    await expect(window.getByText('Proved unavoidable')).toHaveCount(4, { timeout: 60_000 });
    await take(window, 'schedule', screen);
  });

  await test.step('exam day', async () => {
    await railStep(window, 'Exam day').click();
    await tab(window, 'Invigilators').click();
    await button(window, 'Make roster').first().click();
    await expect(railStep(window, 'Exam day')).toContainText(/Seated and staffed|unfilled/);
    await tab(window, 'Seats').click();
    await expect(window.getByText('Front of the room')).toBeVisible();
    await take(window, 'seats', screen);
  });

  await test.step('the board and the review', async () => {
    await railStep(window, 'Timetable').click();
    const card = button(window, /^LAW101\b/);
    await expect(card).toBeVisible();
    await take(window, 'timetable');
    await card.click();
    await window.getByRole('list', { name: 'Other periods' }).getByRole('button').first().click();
    await take(window, 'why-here', screen);

    await railStep(window, 'Review').click();
    await expect(window.getByText('Worst-off students')).toBeVisible();
    await take(window, 'review', screen);
  });

  await test.step('publishing, and a late change', async () => {
    await railStep(window, 'Publish').click();
    await button(window, 'Publish version 1…').click();
    await dialog.getByLabel('Note').press('Enter');
    await expect(railStep(window, 'Publish')).toContainText('Version 1 published');
    await window.getByRole('radio', { name: 'Student timetables' }).check();
    await expect(
      window
        .frameLocator('iframe')
        .getByText(/2400\d{4}/)
        .first(),
    ).toBeVisible();
    await take(window, 'publish', screen);

    await dropFile(window, 'Late.csv', lateEnrolments(sample));
    await button(dialog, 'Import').click();
    await button(window, 'Repair…').click();
    await expect(button(dialog, 'Accept')).toBeVisible({ timeout: 90_000 });
    // The second press sorts downwards, which puts the exams that move first.
    await button(dialog, 'Students').press('Enter');
    await button(dialog, 'Students').press('Enter');
    await take(window, 'repair', dialog);
  });
});
