import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';

test('the guide opens from the menu, with its pictures and links, and cannot reach the season', async ({
  launch,
}) => {
  const app = await launch();
  const opening = app.electronApp.waitForEvent('window');
  await app.chooseMenu('Guide');
  const help = await opening;
  const title = help.getByRole('heading', { level: 1 });
  await expect(title).toHaveText(/guide/i);
  await expect(help.getByRole('img').first()).not.toHaveJSProperty('naturalWidth', 0);
  expect(await help.evaluate(() => 'sittings' in globalThis)).toBe(false);

  await help.getByRole('navigation').getByRole('link', { name: 'Rules', exact: true }).click();
  await expect(title).toHaveText('Rules');
  await expectAccessible(help, 'The guide');

  await app.chooseMenu('About Sittings');
  await expect(help.getByText(/^Version \d+\.\d+\.\d+/)).toBeVisible();
  // One each from the main process, the window and a worker.
  for (const name of ['@cantoo/pdf-lib', 'svelte', 'htmlparser2'])
    await expect(help.locator('summary', { hasText: new RegExp(`^${name} `) })).toBeVisible();
  await help.getByRole('link', { name: 'no students’ details' }).click();
  await expect(help.getByRole('heading', { name: 'The log' })).toBeInViewport();
});
