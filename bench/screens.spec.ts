// Run by screens.ts. Times are taken inside the window, from the input event to the finished frame.
import type { Locator, Page } from '@playwright/test';
import { readSeasonFile } from '../app/store/read-season-file.ts';
import { expect, test } from '../tests/launch.ts';
import { median } from './figures.ts';
import { settle, timePaint, timeScrolling } from './paint.ts';

const ROUNDS = 3;
const PICK_UPS = 9;
/** Set for a season far larger than Nottingham, where hints have no target of their own. */
const LARGE_TARGET = Number(process.env.SITTINGS_LARGE_TARGET);
const TARGETS = { screen: LARGE_TARGET || 300, hints: LARGE_TARGET || 50 };
/** Nine frames in ten must come within two beats of a 60 Hz screen. */
const SMOOTH = { share: 0.9, milliseconds: 34 };

/** Returns an edit that sends the window a new timetable, so that all that was worked out from the last is stale. */
function editor(window: Page, path: string): () => Promise<void> {
  const { placements, seats } = readSeasonFile(path);
  const { exam } = placements[0];
  const change = {
    exams: [exam],
    placements: [placements[0]],
    seats: seats.filter((seat) => seat.exam === exam),
  };
  return async () => {
    const answer = await window.evaluate(
      (change) => sittings.request('edit', { type: 'timetable', description: 'Place an exam again', change }),
      change,
    );
    expect(answer).toMatchObject({ ok: true });
  };
}

function report(
  name: string,
  cold: number[],
  again: number[],
  target: number,
  scrolls: number[][] = [[], []],
): void {
  const medians = [cold, again].map(median);
  const isMet = Math.max(...medians) <= target;
  const worst = Math.max(...cold, ...again);
  const cells = [name, ...[...medians, worst].map((time) => `${Math.round(time)} ms`)];
  for (const frames of scrolls) {
    const frame = frames.toSorted((a, b) => a - b).at(Math.floor(frames.length * SMOOTH.share));
    cells.push(frame === undefined ? '' : `${Math.round(frame)} ms`);
    expect.soft(frame ?? 0, `${name} scrolls smoothly`).toBeLessThanOrEqual(SMOOTH.milliseconds);
  }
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
  const edit = editor(window, process.env.SITTINGS_SEASON!);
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
    await press(place);
    const scrolls = [await timeScrolling(window, 'down'), await timeScrolling(window, 'across')];
    await press(from);
    report(name, cold, again, TARGETS.screen, scrolls);
  }

  console.log(
    '| Press | After an edit | Again | Worst | Frame, down | Frame, across | Target |\n| --- | --- | --- | --- | --- | --- | --- |',
  );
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
