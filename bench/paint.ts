// Times taken inside the window. Like the specs that use it, this runs partly in the page, and tsc leaves it out.
import type { Page } from '@playwright/test';

/** Long enough for work that a screen leaves until the window is idle, and shorter than a person's pause. */
const PAUSE = 150;

/** Milliseconds until a frame is painted that shows `wanted`, with every table's rows and any preview. */
export async function timePaint(window: Page, act: () => Promise<void>, wanted = 'main'): Promise<number> {
  const timing = await window.evaluateHandle((selector) => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const loaded = new Set<unknown>(document.querySelectorAll('iframe'));
    document.addEventListener('load', ({ target }) => loaded.add(target), options);
    const isReady = (): unknown =>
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

export async function settle(window: Page): Promise<void> {
  await window.waitForTimeout(PAUSE);
  await window.evaluate(() => new Promise((resolve) => requestIdleCallback(() => resolve(null))));
}

const AXES = {
  down: { overflow: 'overflowY', whole: 'scrollHeight', seen: 'clientHeight', place: 'scrollTop' },
  across: { overflow: 'overflowX', whole: 'scrollWidth', seen: 'clientWidth', place: 'scrollLeft' },
} as const;

/** The milliseconds between frames while whatever scrolls furthest that way is scrolled as a wheel would. None if nothing scrolls far. */
export function timeScrolling(window: Page, way: keyof typeof AXES): Promise<number[]> {
  return window.evaluate(async ({ overflow, whole, seen, place }) => {
    const [frames, pixelsAFrame] = [60, 50];
    const travel = (element: Element): number =>
      /auto|scroll/.test(getComputedStyle(element)[overflow]) ? element[whole] - element[seen] : 0;
    const [longest] = [...document.querySelectorAll('main, main *')]
      .filter((element) => element[whole] > element[seen])
      .sort((a, b) => travel(b) - travel(a));
    const gaps: number[] = [];
    let last = await new Promise(requestAnimationFrame);
    while (longest && gaps.length < frames && longest[place] + pixelsAFrame < travel(longest)) {
      longest[place] += pixelsAFrame;
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
    return gaps;
  }, AXES[way]);
}

/** Returns a function that gives the milliseconds of the window's longest task since now, or 0 if all were under 50. */
export async function watchPauses(window: Page): Promise<() => Promise<number>> {
  const watch = await window.evaluateHandle(() => {
    const pauses = [0];
    const observer = new PerformanceObserver((tasks) =>
      pauses.push(...tasks.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
    return { pauses, observer };
  });
  return () => watch.evaluate(({ pauses, observer }) => (observer.disconnect(), Math.max(...pauses)));
}
