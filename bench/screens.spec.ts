// Run by screens.ts. Times are taken inside the window, from the input event to the finished frame.
import type { Locator, Page } from '@playwright/test';
import { expect, test } from '../tests/launch.ts';

const ROUNDS = 3;
const PICK_UPS = 9;
const TARGETS = { screen: 300, hints: 50 };
/** Long enough for work that a screen leaves until the window is idle, and shorter than a person's pause. */
const PAUSE = 150;

/** Milliseconds until a frame is painted that shows `wanted`, with every table's rows and any preview. */
async function timePaint(window: Page, act: () => Promise<void>, wanted = 'main'): Promise<number> {
  const timing = await window.evaluateHandle((selector) => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const loaded = new Set<unknown>(document.querySelectorAll('iframe'));
    document.addEventListener('load', ({ target }) => loaded.add(target), options);
    const isReady = () =>
      document.querySelector(selector) &&
      !document.querySelector('[role=rowgroup]:not(:has([role=row]))') &&
      [...document.querySelectorAll('iframe')].every((frame) => loaded.has(frame));
    const pressed = new Promise<number>((resolve) => {
      for (const type of ['click', 'keydown'])
        document.addEventListener(type, ({ timeStamp }) => resolve(timeStamp), options);
    });
    const milliseconds = pressed.then(async (start) => {
      do await new Promise(requestAnimationFrame);
      while (!isReady());
      // A task that is posted while a frame begins runs once that frame has been painted.
      await scheduler.postTask(() => {}, { priority: 'user-blocking' });
      listening.abort();
      return performance.now() - start;
    });
    return { milliseconds };
  }, wanted);
  await act();
  return timing.evaluate(({ milliseconds }) => milliseconds);
}

async function settle(window: Page): Promise<void> {
  await window.waitForTimeout(PAUSE);
  await window.evaluate(() => new Promise((resolve) => requestIdleCallback(() => resolve(null))));
}

/** Returns an edit that sends the window a new timetable, so that all that was worked out from the last is stale. */
async function editor(window: Page): Promise<() => Promise<void>> {
  const changes = await window.evaluateHandle(async () => {
    const { placements, seats } = (await sittings.request('currentSeason')).value.season;
    const { exam } = placements[0];
    return { exams: [exam], placements: [placements[0]], seats: seats.filter((seat) => seat.exam === exam) };
  });
  return async () => {
    const answer = await changes.evaluate((change) =>
      sittings.request('edit', { type: 'timetable', description: 'Place an exam again', change }),
    );
    expect(answer).toMatchObject({ ok: true });
  };
}

function report(name: string, cold: number[], again: number[], target: number): void {
  const medians = [cold, again].map((times) => times.toSorted((a, b) => a - b)[times.length >> 1]);
  const isMet = Math.max(...medians) <= target;
  const worst = Math.max(...cold, ...again);
  const cells = [name, ...[...medians, worst].map((time) => `${Math.round(time)} ms`)];
  console.log(`| ${cells.join(' | ')} | ${target} ms: ${isMet ? 'met' : 'missed'} |`);
  expect.soft(isMet, `${name} within ${target} ms`).toBe(true);
}

async function measureHints(window: Page, edit: () => Promise<void>): Promise<void> {
  const cards = window.locator('[data-exam]');
  const [cold, again]: number[][] = [[], []];
  for (let round = 0; round < PICK_UPS; round++) {
    await edit();
    await settle(window);
    // Two exams each round, from all over the board: hints may be kept for one that was picked up before.
    for (const [half, times] of [cold, again].entries()) {
      await cards.nth(Math.floor(((round + half / 2) / PICK_UPS) * (await cards.count()))).focus();
      await settle(window);
      times.push(await timePaint(window, () => window.keyboard.press('Space'), '[data-hint]'));
      await window.keyboard.press('Escape');
    }
  }
  report('Hints, on picking up an exam', cold, again, TARGETS.hints);
}

test('screens and hints are painted in time', async ({ launch }) => {
  const { window } = await launch(process.env.SITTINGS_SEASON!);
  await window.setViewportSize({ width: 1366, height: 768 });
  const steps = window.locator('nav button');
  await steps.first().waitFor();
  const edit = await editor(window);
  const known = [...(await steps.locator('strong').allInnerTexts()), 'Hints'];
  const wanted = process.env.SITTINGS_STEPS?.match(/[^,]+/g) ?? known;
  expect(known, 'The steps that can be named').toEqual(expect.arrayContaining(wanted));

  async function press(place: Locator): Promise<number> {
    const time = await timePaint(window, () => place.click());
    await settle(window);
    return time;
  }

  /** It ends at `from`, so that a screen is always left on its first tab. */
  async function measure(name: string, place: Locator, from: Locator): Promise<void> {
    const [cold, again]: number[][] = [[], []];
    await press(from);
    for (let round = 0; round < ROUNDS; round++) {
      await edit();
      await settle(window);
      for (const times of [cold, again]) {
        times.push(await press(place));
        await press(from);
      }
    }
    report(name, cold, again, TARGETS.screen);
  }

  console.log('| Press | After an edit | Again | Worst | Target |\n| --- | --- | --- | --- | --- |');
  for (const [index, step] of (await steps.all()).entries()) {
    const title = known[index];
    if (!wanted.includes(title)) continue;
    await measure(title, step, steps.nth(index === 0 ? 1 : 0));
    await press(step);
    const tabs = await window.locator('[role=tab]').all();
    for (const [at, tab] of tabs.entries()) {
      const name = (await tab.innerText()).replace(/\s[^\p{L}]*$/u, '');
      await measure(`${title}: ${name}`, tab, tabs[at === 0 ? tabs.length - 1 : 0]);
    }
  }

  if (wanted.includes('Hints')) {
    await press(steps.filter({ has: window.getByText('Timetable', { exact: true }) }));
    await measureHints(window, edit);
  }
});
