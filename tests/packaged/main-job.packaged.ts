// From a list of enrolments to a PDF and calendars in the packaged app, and back in as a double click would.
import { expect } from '@playwright/test';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isSeasonPath } from '../../app/store/season-path.ts';
import { test } from '../launch.ts';
import { readPdf } from '../pdf.ts';
import { button, railStep, schedule, tab, topDialog } from '../registrar.ts';
import { connectTo, startProcess } from './launch.ts';

const EXAMS = ['ART101', 'BIO101', 'CHE101', 'DRA101', 'ECO101', 'FRE101'];
const STUDENTS = Array.from({ length: 60 }, (_, index) => `S${1000 + index}`);
/** Each student sits two neighbouring exams. */
const ENROLMENTS = STUDENTS.flatMap((id, index) =>
  [0, 1].map((next) => `${id},${EXAMS[(index + next) % 6]}`),
);

const running: ChildProcess[] = [];
test.afterEach(() => running.splice(0).forEach((child) => child.kill('SIGKILL')));

test('the main job', async ({ folder: home }, { outputDir }) => {
  function start(...args: string[]) {
    const child = startProcess(home, args);
    running.push(child);
    return child;
  }
  const launch = (...args: string[]) => connectTo(start('--remote-debugging-port=0', ...args));
  for (const name of ['.config', 'Documents', 'handouts']) mkdirSync(join(home, name));
  writeFileSync(join(home, '.config', 'user-dirs.dirs'), 'XDG_DOCUMENTS_DIR="$HOME/Documents"\n');
  const [seasons, handouts] = [join(home, 'Documents', 'Sittings'), join(home, 'handouts')];
  const app = await launch();
  const { window } = app;

  await test.step('import', async () => {
    const file = join(home, 'Resits.csv');
    writeFileSync(file, ['Student ID,Exam code', ...ENROLMENTS].join('\r\n'));
    await app.choosing(file, () => button(window, 'Choose files…').click());
    await button(topDialog(window), 'Import').click();
    await expect(tab(window, 'Enrolments')).toContainText(`${ENROLMENTS.length}`);
  });

  await test.step('periods and rooms', async () => {
    await button(window, 'Next: Set up periods').click();
    await window.getByLabel('First day').fill('2027-01-25');
    await window.getByLabel('Last day').fill('2027-01-29');
    await button(window, 'Use 10 periods').click();
    await button(window, 'Add rooms').click();
    await topDialog(window).getByRole('textbox').fill('Hall\t30\nAnnexe\t10');
    await button(window, 'Add 2 rooms').click();
  });

  await test.step('search', async () => {
    await schedule(window);
    await expect(railStep(window, 'Timetable')).toContainText('Checked, no clashes');
  });

  await test.step('a PDF', async () => {
    await railStep(window, 'Publish').click();
    await tab(window, 'Documents').click();
    const pdf = join(home, 'timetable.pdf');
    await app.choosing(pdf, () => button(window, 'Save PDF…').click());
    await expect(window.getByText(`to ${pdf}`)).toBeVisible();
    const text = (await readPdf(readFileSync(pdf))).pages.join(' ');
    for (const word of [...EXAMS, 'Hall']) expect(text).toContain(word);
    await window.screenshot({ path: join(outputDir, 'publish.png') });
  });

  await test.step('calendars', async () => {
    await tab(window, 'Calendars and exports').click();
    await app.choosing(handouts, () => button(window, /^Student calendars/).click());
    await expect(window.getByText(`Saved ${STUDENTS.length} files to`)).toBeVisible();
    const calendars = join(handouts, readdirSync(handouts)[0]);
    expect(readdirSync(calendars).sort()).toEqual(STUDENTS.map((id) => `${id}.ics`));
    expect(readFileSync(join(calendars, 'S1000.ics'), 'utf8').match(/BEGIN:VEVENT/g)).toHaveLength(2);
  });

  await test.step('quit, and open the season by its path', async () => {
    expect(await app.quit()).toBe(0);
    const season = join(seasons, readdirSync(seasons).find(isSeasonPath)!);
    const copy = join(home, 'Été copy.sittings');
    copyFileSync(season, copy);
    const next = await launch(season);
    await expect(railStep(next.window, 'Timetable')).toContainText('Checked, no clashes');
    await railStep(next.window, 'Timetable').click();
    await expect(button(next.window, /^ART101\b/)).toBeVisible();
    await next.window.screenshot({ path: join(outputDir, 'reopened.png') });

    // A second double click goes to the window that is open. Some file managers pass an address.
    expect(await once(start(pathToFileURL(copy).href), 'exit')).toEqual([0, null]);
    await expect.poll(() => next.title()).toContain('Été copy.sittings');
    expect(await next.quit()).toBe(0);
  });
});
