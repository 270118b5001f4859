// Run by documents.ts. Each time is from the press of the button to the message that says where the result is.
import { unzipSync } from 'fflate';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { getDocumentProxy } from 'unpdf';
import { readSeasonFile } from '../app/store/read-season-file.ts';
import { groupBy } from '../core/collections.ts';
import { expect, type RunningApp, test } from '../tests/launch.ts';
import { button, railStep, tab } from '../tests/registrar.ts';

const TARGETS = { pdfSeconds: 60, megabytes: 1500, calendarSeconds: 5 };
const SAMPLE_MILLISECONDS = 250;

function report(name: string, figure: string, target: string, isMet: boolean): void {
  console.log(`| ${name} | ${figure} | ${target}: ${isMet ? 'met' : 'missed'} |`);
  expect.soft(isMet, `${name}: ${target}`).toBe(true);
}

function reportTime(name: string, seconds: number, target: number): void {
  report(name, `${seconds.toFixed(1)} s`, `${target} s`, seconds <= target);
}

/** Resident in a process and all its descendants. What they share is counted in each, so it errs high. */
async function megabytesUnder(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const processes = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const children = groupBy(processes, ([, parent]) => parent);
  const kibibytes = ([id, , own]: number[]): number =>
    (children.get(id) ?? []).reduce((sum, child) => sum + kibibytes(child), own);
  return (kibibytes(processes.find(([id]) => id === root)!) * 1024) / 1e6;
}

async function peakMegabytes({ electronApp }: RunningApp, work: Promise<unknown>): Promise<number> {
  const ended = work.then(() => true);
  let peak = 0;
  do peak = Math.max(peak, await megabytesUnder(electronApp.process().pid!));
  while (!(await Promise.race([ended, setTimeout(SAMPLE_MILLISECONDS, false)])));
  return peak;
}

async function secondsToSave(app: RunningApp, name: string | RegExp, answer: string): Promise<number> {
  await app.answerDialog(answer);
  const start = performance.now();
  await button(app.window, name).click();
  await app.window.waitForFunction(() => document.querySelector('[aria-label=Messages] .notice'), null, {
    polling: 50,
    timeout: 0,
  });
  const seconds = (performance.now() - start) / 1000;
  await expect(app.window.getByRole('region', { name: 'Messages' })).toContainText('Saved');
  await button(app.window, 'Dismiss').click();
  return seconds;
}

test('every timetable and every calendar is saved in time', async ({ launch, folder }) => {
  const app = await launch(process.env.SITTINGS_SEASON!);
  const { window } = app;
  await railStep(window, 'Publish').click();
  const { enrolments } = readSeasonFile(process.env.SITTINGS_SEASON!);
  const ids = [...new Set(enrolments.map(({ student }) => student))].sort();
  const [students, last] = [ids.length, ids.at(-1)!];
  const lastExams = enrolments.filter(({ student }) => student === last).map(({ exam }) => exam);
  console.log(`| ${students} students | Measured | Target |\n| --- | --- | --- |`);

  await window.getByRole('radio', { name: 'Student timetables' }).check();
  const path = join(folder, 'students.pdf');
  const saving = secondsToSave(app, 'Save PDF…', path);
  const megabytes = await peakMegabytes(app, saving);
  reportTime('One PDF', await saving, TARGETS.pdfSeconds);
  report(
    'Peak memory',
    `${Math.round(megabytes)} MB`,
    `${TARGETS.megabytes} MB`,
    megabytes <= TARGETS.megabytes,
  );

  await tab(window, 'Calendars').click();
  reportTime(
    'Calendars in a folder',
    await secondsToSave(app, /^Student calendars/, app.documents),
    TARGETS.calendarSeconds,
  );
  expect(readdirSync(join(app.documents, readdirSync(app.documents)[0]))).toHaveLength(students);
  await window.getByRole('radio', { name: 'In a zip' }).check();
  const zip = join(folder, 'calendars.zip');
  reportTime(
    'Calendars in a zip',
    await secondsToSave(app, /^Student calendars/, zip),
    TARGETS.calendarSeconds,
  );
  expect(Object.keys(unzipSync(readFileSync(zip)))).toHaveLength(students);

  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(path)));
  const { items } = await (await pdf.getPage(pdf.numPages)).getTextContent();
  const text = items.map((item) => ('str' in item ? item.str : '')).join('');
  const wanted = [last, ...lastExams, `Page ${pdf.numPages} of ${pdf.numPages}`];
  report('Pages', String(pdf.numPages), 'one each', pdf.numPages === students);
  report(
    'Last page',
    last,
    'the last student’s exams, and its number',
    wanted.every((part) => text.includes(part)),
  );
});
