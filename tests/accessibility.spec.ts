// Every screen and tab, found from the window itself so that a new one cannot be missed.
// The import dialog's many states are checked where they arise, in import.spec.ts.
import type { Locator, Page } from '@playwright/test';
import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { button, railStep, rows, topDialog } from './registrar.ts';
import { writePaperSeason } from './seasons.ts';

async function checkEveryTab(window: Page, within: Locator, place: string): Promise<void> {
  const tabs = await within.getByRole('tab').all();
  if (tabs.length === 0) await expectAccessible(window, place);
  for (const tab of tabs) {
    await tab.click();
    await expectAccessible(window, `${place}, ${await tab.innerText()}`);
  }
}

async function checkEveryScreen(window: Page, season: string): Promise<void> {
  await expect(railStep(window, 'Data')).toBeVisible();
  for (const step of await window.getByRole('navigation', { name: 'Steps' }).getByRole('button').all()) {
    await step.click();
    const title = await window.getByRole('heading', { level: 1 }).innerText();
    await checkEveryTab(window, window.getByRole('main'), `${season}: ${title}`);
  }
}

test('axe-core finds nothing serious on any screen, light or dark', async ({ launch, folder }) => {
  const { window, chooseMenu } = await launch(writePaperSeason(folder));
  await checkEveryScreen(window, 'A scheduled season');

  await test.step('a list, a calendar, the drafts and a comparison', async () => {
    await railStep(window, 'Review').click();
    await button(window, /two exams in a day$/).click();
    await expectAccessible(window, 'A list');
    await rows(topDialog(window)).click();
    await expectAccessible(window, 'A calendar');
    await button(topDialog(window), 'Close').click();
    await button(topDialog(window), 'Close').click();

    await button(window, 'Drafts').click();
    await button(window, 'Keep draft').click();
    await expect(window.getByText('Same as current')).toBeVisible();
    await expectAccessible(window, 'Drafts');
    await button(window, 'Compare Draft 1').click();
    await checkEveryTab(window, topDialog(window), 'A comparison');
  });

  await chooseMenu('Close Season');
  await expect(window.getByText('Drop spreadsheets here')).toBeVisible();
  await expectAccessible(window, 'Welcome');

  await chooseMenu('New Season');
  await checkEveryScreen(window, 'An empty season');
});
