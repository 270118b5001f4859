// Run by scale.ts. Times the slow actions of a registrar's job, and how long each keeps the window from answering.
import type { Locator, Page } from '@playwright/test';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSeasonFile } from '../app/store/read-season-file.ts';
import { expect as soon, test } from '../tests/launch.ts';
import { button, dropFile, railStep, tab, topDialog } from '../tests/registrar.ts';
import { inSeconds } from './figures.ts';
import { LATE_ENROLMENTS, lateEnrolments } from './late-enrolments.ts';
import { settle, watchPauses } from './paint.ts';

const expect = soon.configure({ timeout: 180_000 });

async function timed(window: Page, name: string, act: () => Promise<unknown>): Promise<void> {
  await settle(window);
  const longestPause = await watchPauses(window);
  const began = performance.now();
  await act();
  const time = performance.now() - began;
  await settle(window);
  console.log(`| ${name} | ${inSeconds(time)} | ${inSeconds(await longestPause())} |`);
}

/** Playwright's own waiting looks only once a second after the first few tries. */
async function until(wanted: Locator): Promise<void> {
  await expect.poll(() => wanted.count(), { intervals: [50] }).toBeGreaterThan(0);
}

const pressing = (pressed: Locator, wanted: Locator) => async () => {
  await pressed.click({ noWaitAfter: true });
  await until(wanted);
};

const importButton = (window: Page) => button(topDialog(window), 'Import').and(window.locator(':enabled'));

test('a workbook is imported', async ({ launch }) => {
  const { window, chooseMenu } = await launch();
  console.log('| Action | Time | Longest pause |');
  await timed(window, 'Read the workbook, and preview it', async () => {
    const chooser = window.waitForEvent('filechooser');
    await chooseMenu('Import Spreadsheets…');
    await (await chooser).setFiles(process.env.SITTINGS_WORKBOOK!);
    await until(importButton(window));
  });
  await timed(window, 'Import it', pressing(importButton(window), tab(window, 'Students')));
});

test('late enrolments are repaired and published', async ({ launch, folder }) => {
  const path = join(folder, 'season.sittings');
  copyFileSync(process.env.SITTINGS_SEASON!, path);
  const late = lateEnrolments(readSeasonFile(path), 1).map(({ student, exam }) => `${student},${exam}`);
  const app = await launch();
  const { window } = app;
  await window.setViewportSize({ width: 1366, height: 768 });
  const inRail = (text: string) => window.locator('aside').getByText(text);

  await app.answerDialog(path);
  await timed(window, 'Open and check', pressing(button(window, /^Open a season/), inRail('published')));
  await timed(window, `Preview ${LATE_ENROLMENTS} late enrolments`, async () => {
    await dropFile(window, 'late.csv', ['Student ID,Exam code', ...late].join('\n'));
    await until(importButton(window));
  });
  await timed(window, 'Import them', pressing(importButton(window), button(window, 'Repair…')));
  await timed(window, 'Repair', pressing(button(window, 'Repair…'), button(window, 'Accept')));
  await expect(topDialog(window)).toContainText('Every exam is placed');
  const publish = button(window, 'Publish version 2…');
  await timed(window, 'Accept the repair', pressing(button(window, 'Accept'), publish));
  await publish.click();
  const confirm = button(topDialog(window), /^Publish/);
  await timed(window, 'Publish version 2', pressing(confirm, inRail('Version 2 published')));
  await app.answerDialog(join(folder, 'other.sittings'));
  await timed(window, 'Save As', async () => {
    await app.chooseMenu('Save As…');
    await until(inRail('other'));
  });
  await expect(railStep(window, 'Publish')).toContainText('Version 2 published');
});
