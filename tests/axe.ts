import type { Page } from '@playwright/test';
import axe from 'axe-core';
import { expect } from './launch.ts';

/** Runs axe-core on what is showing, dark and light. A finding fails the test, but lets it go on to find more. */
export async function expectAccessible(window: Page, place = 'The window'): Promise<void> {
  await expect(window.locator('[aria-busy=true]')).toHaveCount(0);
  if (await window.evaluate(() => !('axe' in globalThis))) await window.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await window.emulateMedia({ colorScheme });
    // The only frame is the preview of a printed page, in which no script may run.
    const { violations } = await window.evaluate<axe.AxeResults>(
      "axe.run({ resultTypes: ['violations'], iframes: false })",
    );
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const findings = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(findings, `${place}, ${colorScheme}`).toEqual([]);
  }
}
