// Run by scale.ts. Times how long a season takes to open, and the app to start.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readSeasonFile } from '../app/store/read-season-file.ts';
import { writeSeasonFile } from '../app/store/write-season-file.ts';
import { sum } from '../core/collections.ts';
import { sampleSeason } from '../core/sample/sample-season.ts';
import { expect, test } from '../tests/launch.ts';
import { inSeconds, median } from './figures.ts';
import { settle, timePaint } from './paint.ts';
import { scheduled } from './seasons.ts';

const ROUNDS = 3;
const LAUNCHES = 5;
const TARGETS = { open: 3000, launch: 2000 };
/** Far longer than a start takes, so that nothing is attached to the app until it is over. */
const LEFT_ALONE = 4000;

test('each season opens in time', async ({ launch }) => {
  console.log('| Enrolments | Board shown | Checked | Memory |');
  for (const path of JSON.parse(process.env.SITTINGS_SEASONS!) as string[]) {
    const [shown, checked, megabytes]: number[][] = [[], [], []];
    for (let round = 0; round < ROUNDS; round++) {
      const app = await launch();
      const { window } = app;
      await window.setViewportSize({ width: 1366, height: 768 });
      await app.answerDialog(path);
      await settle(window);
      const began = performance.now();
      const open = () => window.getByRole('button', { name: 'Open a season' }).click({ noWaitAfter: true });
      shown.push(await timePaint(window, open, '[data-exam]'));
      await window.waitForFunction(() => document.querySelector('nav')?.textContent?.includes('published'));
      checked.push(performance.now() - began);
      const processes = await app.electronApp.evaluate(({ app }) => app.getAppMetrics());
      megabytes.push(sum(processes.map(({ memory }) => memory.workingSetSize)) / 1024);
      await app.close();
    }
    const times = [shown, checked].map((each) => inSeconds(median(each)));
    const cells = [readSeasonFile(path).enrolments.length, ...times, `${Math.round(median(megabytes))} MB`];
    console.log(`| ${cells.join(' | ')} |`);
    expect.soft(median(shown), `${path} opens`).toBeLessThanOrEqual(TARGETS.open);
  }
});

/** From starting the process until the page has painted its largest element. It must by then show `wanted`. */
async function timeLaunch(folder: string, wanted: string, ...files: string[]): Promise<number> {
  const [program, ...args] = JSON.parse(process.env.SITTINGS_COMMAND!) as string[];
  const began = Date.now();
  const app = spawn(program, [`--user-data-dir=${folder}`, '--remote-debugging-port=0', ...args, ...files]);
  let printed = '';
  app.stderr.on('data', (text) => (printed += text));
  try {
    await setTimeout(LEFT_ALONE);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(printed)![0]);
    const [page] = browser.contexts()[0].pages();
    await expect(page.locator(wanted).first()).toBeVisible();
    const painted = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'largest-contentful-paint', buffered: true });
      return performance.timeOrigin + observer.takeRecords().at(-1)!.startTime;
    });
    await browser.close();
    return painted - began;
  } finally {
    app.kill();
    await once(app, 'exit');
  }
}

test('the sample is on screen soon after launch', async ({ folder }) => {
  const path = join(folder, 'sample.sittings');
  writeSeasonFile(path, await scheduled(sampleSeason(), { seconds: 3 }));
  const starts = { 'The first screen': ['text=Try the sample'], 'The sample’s board': ['[data-exam]', path] };
  for (const [name, [wanted, ...files]] of Object.entries(starts)) {
    const times: number[] = [];
    for (let round = 0; round < LAUNCHES; round++)
      times.push(await timeLaunch(join(folder, 'user-data'), wanted, ...files));
    console.log(`| ${name} | ${inSeconds(median(times))} | ${times.map(inSeconds).join(', ')} |`);
    expect.soft(median(times), name).toBeLessThanOrEqual(TARGETS.launch);
  }
});
