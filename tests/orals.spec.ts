import type { Locator, Page } from '@playwright/test';
import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { button, railStep, tab, topDialog } from './registrar.ts';

const cell = (window: Page, row: number, column: number): Locator =>
  window.locator(`[data-row="${row}"][data-column="${column}"]`);

/** Where a meeting is held, or where a carried one may be put down. */
async function placeOf(within: Locator): Promise<[row: number, column: number]> {
  const { row, column } = await within.evaluate((inner) => ({
    ...inner.closest<HTMLElement>('[data-row]')!.dataset,
  }));
  return [Number(row), Number(column)];
}

test('orals are typed in, timetabled, and changed by hand', async ({ launch }) => {
  const { window, chooseMenu } = await launch();
  const { keyboard, mouse } = window;
  const [main, dialog, rail] = [window.getByRole('main'), topDialog(window), railStep(window, 'Orals')];
  const messages = window.getByRole('region', { name: 'Messages' });
  const open = main.locator('[data-hint=same], [data-hint=better], [data-hint=worse]');
  const meetings = main.locator('[data-meeting]');
  const week = (): Promise<string[]> => main.getByRole('gridcell').allInnerTexts();

  await test.step('an impossible count is explained in names', async () => {
    await button(window, 'try the orals sample').click();
    await expect(rail).toContainText('No timetable yet');
    await expect(railStep(window, 'Data')).toContainText('No written exams');
    await cell(window, 0, 0).click();
    await keyboard.type('-2\n');
    await expect(messages).toContainText(/French 1 cannot meet .* "-2" times/);
    await cell(window, 0, 0).click();
    await keyboard.type('40\n');
    await expect(cell(window, 0, 0)).toHaveText('40');
    await expect(main.getByText(/Needs at least \d+ periods, has 30/)).toBeVisible();
    await expect(main.getByRole('status')).toContainText(/Not every meeting can be held.*French 1/s);
    await expectAccessible(window, 'The matrix');
    await chooseMenu('Undo');
    await expect(main.getByText('Not every meeting')).toBeHidden();
  });

  await test.step('the timetable is made', async () => {
    await button(main, 'Make timetable').click();
    await expect(main.getByText(/every meeting is held/)).toBeVisible({ timeout: 15_000 });
    await expect(rail).toContainText(/\d+ meetings/);
    await expect(railStep(window, 'Publish')).toContainText('Ready');
  });

  await test.step('a meeting is dragged, and the move undone', async () => {
    const before = await week();
    const first = meetings.filter({ hasNot: window.getByLabel('Pinned') }).first();
    const examiner = await first.innerText();
    await first.hover();
    await mouse.down();
    await main.getByRole('columnheader').first().hover();
    await expect(main.locator('[data-hint]')).toHaveCount(30);
    const to = cell(window, ...(await placeOf(open.first())));
    await to.hover();
    await mouse.up();
    await expect(to).toHaveText(examiner);
    await chooseMenu('Undo');
    await expect.poll(week).toEqual(before);
  });

  await test.step('a meeting is moved by keyboard, pinned, and stays when the rest is made again', async () => {
    const first = meetings.filter({ hasNot: window.getByLabel('Pinned') }).first();
    const [examiner, [row, column]] = [await first.innerText(), await placeOf(first)];
    await first.click();
    await keyboard.press('Space');
    await expectAccessible(window, 'A carried meeting');
    const [toRow, toColumn] = await placeOf(open.last());
    for (let step = 0; step < Math.abs(toColumn - column); step++)
      await keyboard.press(toColumn > column ? 'ArrowRight' : 'ArrowLeft');
    for (let step = 0; step < Math.abs(toRow - row); step++)
      await keyboard.press(toRow > row ? 'ArrowDown' : 'ArrowUp');
    await keyboard.press('Enter');
    const to = cell(window, toRow, toColumn);
    await expect(messages).toContainText(`French 1 with ${examiner} is now on`);
    await keyboard.press('p');
    await expect(to.getByLabel('Pinned')).toBeVisible();
    await button(main, 'Make again').click();
    await expect(main.getByText(/every meeting is held/)).toBeVisible({ timeout: 15_000 });
    await expect(to).toHaveText(examiner);
  });

  await test.step('a meeting is taken out, and placed from the tray', async () => {
    const first = meetings.filter({ hasNot: window.getByLabel('Pinned') }).first();
    const place = cell(window, ...(await placeOf(first)));
    await first.click();
    await keyboard.press('Delete');
    await expect(rail).toContainText('1 meeting left out');
    await main.getByRole('region', { name: 'Tray' }).getByRole('button').click();
    await place.click();
    await expect(rail).not.toContainText('left out');
  });

  await test.step('a change of availability shows as a fault', async () => {
    await tab(window, 'Availability').click();
    await main.getByRole('grid').getByText('French 2').click();
    await dialog.getByLabel('Most a day').fill('1');
    await button(dialog, 'Save').click();
    await expect(main.getByText(/French 2 has \d meetings on .*, and may have 1/)).toBeVisible();
    await expect(rail).toContainText('problem');
    await expect(railStep(window, 'Publish')).toContainText('Not ready');
  });
});
