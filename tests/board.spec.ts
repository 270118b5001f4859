// Steering a timetable that is small enough to check on paper, with the real mouse and keyboard.
import type { Locator, Page } from '@playwright/test';
import { smallSeason } from '../core/season/small-season.fixture.ts';
import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { button, railStep, rows, stopSearch, tab, topDialog } from './registrar.ts';
import { writeSeason } from './seasons.ts';

/** Ann sits ART and BIO, and Bob CHE and DAN, each on Monday and then on Tuesday. */
const season = smallSeason({
  sits: { ann: 'ART BIO', bob: 'CHE DAN', cy: 'ART' },
  exams: { CHE: { department: 'Science' }, DAN: { department: 'Science' } },
  rooms: { Hall: 10, Lab: 5, Annexe: 4 },
  placed: { ART: 'Mon1', CHE: 'Mon1', BIO: 'Tue1', DAN: 'Tue1' },
  seats: ['ann ART Hall 1', 'cy ART Hall 2', 'bob CHE Lab 1', 'ann BIO Hall 1', 'bob DAN Lab 1'],
});

const card = (within: Page | Locator, exam: string) => within.locator(`[data-exam=${exam}]`);
const period = (window: Page, name: string) => window.locator(`[data-target=${name}]`);

async function carry(window: Page, from: Locator, to: Locator): Promise<void> {
  await from.hover();
  await window.mouse.down();
  const { x, y, width, height } = (await to.boundingBox())!;
  await window.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
}

test('exams are moved, pinned, given rooms and scheduled again', async ({ launch, folder }) => {
  const { window, chooseMenu } = await launch(writeSeason(folder, 'Board', season));
  const panel = window.getByRole('region', { name: 'Selection' });
  const messages = window.getByRole('region', { name: 'Messages' });
  const announcement = window.getByRole('status', { name: 'Move' });
  const expectIn = (name: string, exam: string) => expect(card(period(window, name), exam)).toBeVisible();
  const press = async (...keys: string[]) => {
    for (const key of keys) await window.keyboard.press(key);
  };

  await test.step('drag: every period has a hint, Escape cancels, and a drop is undone and redone', async () => {
    await carry(window, card(window, 'BIO'), period(window, 'Thu1'));
    await expect(window.locator('[data-hint]')).toHaveCount(4);
    await expect(period(window, 'Mon1')).toContainText('1 clash');
    await expect(period(window, 'Thu1')).toContainText('consecutive days');
    await press('Escape');
    await window.mouse.up();
    await expect(window.locator('[data-hint]')).toHaveCount(0);
    await expectIn('Tue1', 'BIO');

    await carry(window, card(window, 'BIO'), period(window, 'Thu1'));
    await window.mouse.up();
    await expectIn('Thu1', 'BIO');
    await expect(messages).toContainText('Moved BIO to Thu');
    await expect(button(window, /^consecutive days/)).toHaveText(/1\s+−1/);
    await button(messages, 'Undo').click();
    await expectIn('Tue1', 'BIO');
    await chooseMenu('Redo');
    await expectIn('Thu1', 'BIO');
  });

  await test.step('keyboard: one stop for Tab, and Space, arrows and Enter move', async () => {
    await card(window, 'ART').focus();
    await press('Shift+Tab');
    await expect(window.getByRole('combobox', { name: 'Student' })).toBeFocused();
    await press('Tab', 'ArrowRight', 'ArrowRight');
    await expect(card(window, 'BIO')).toBeFocused();
    await press('Space', 'ArrowLeft');
    await expect(announcement).toContainText(/Moving BIO\s+Tue.*consecutive days/s);
    await expectAccessible(window, 'A carried exam');
    await press('Enter');
    await expectIn('Tue1', 'BIO');
    await expect(card(window, 'BIO')).toBeFocused();
  });

  await test.step('a blocked move is explained, and a suggestion makes it work', async () => {
    await press('Space', 'ArrowLeft', 'Enter');
    await expect(button(topDialog(window), 'Apply').first()).toBeVisible();
    await expectIn('Tue1', 'BIO');
    await expectAccessible(window, 'A blocked move');
    await button(topDialog(window), /^Blocked: 1 student .* Who\?$/).click();
    await expect(rows(topDialog(window))).toContainText(['ann']);
    await press('Escape');
    await button(topDialog(window), 'Apply').first().click();
    await expectIn('Mon1', 'BIO');
    await expectIn('Thu1', 'ART');
    await expect(railStep(window, 'Timetable')).toContainText('Checked, no clashes');
    await chooseMenu('Undo');
    await expectIn('Mon1', 'ART');
  });

  await test.step('a clash is accepted, or made on purpose', async () => {
    for (const [choice, note] of [
      ['Accept the clash for these students', '1 student supervised'],
      ['Move anyway', '1 problem'],
    ]) {
      await carry(window, card(window, 'ART'), period(window, 'Tue1'));
      await window.mouse.up();
      await button(topDialog(window), choice).click();
      await expectIn('Tue1', 'ART');
      await expect(railStep(window, 'Timetable')).toContainText(note);
      await chooseMenu('Undo');
      await expectIn('Mon1', 'ART');
    }
  });

  await test.step('Why here? gives every other period, and moves there', async () => {
    await card(window, 'BIO').click();
    const periods = panel.getByRole('list', { name: 'Other periods' }).locator('> li');
    await expect(periods).toContainText([/Thu.*consecutive days/s, /Mon.*in a day/s, /Mon.*1 clash/s]);
    await periods.last().getByRole('button').first().click();
    await expect(periods.last()).toContainText('ART');
    await expectAccessible(window, 'The side panel');
    await button(periods.first(), /^Move here/).click();
    await expectIn('Thu1', 'BIO');
    await chooseMenu('Undo');
    await expectIn('Tue1', 'BIO');
  });

  await test.step('choosing rooms pins an exam, and a drag swaps two exams’ rooms', async () => {
    await button(panel, 'Rooms…').click();
    await window.getByRole('checkbox', { name: /^Hall/ }).uncheck();
    await window.getByRole('checkbox', { name: /^Annexe.*4 of 4 free/ }).check();
    await expectAccessible(window, 'The choice of rooms');
    await button(window, 'Use these rooms').click();
    await expect(panel).toContainText('Annexe (1)');
    await expect(card(window, 'BIO')).toHaveAccessibleName(/pinned/);
    await button(panel, 'Unpin').press('Escape');
    await expect(panel).toBeHidden();

    await tab(window, 'By room').click();
    await window.getByRole('radio').first().check();
    await carry(window, card(window, 'ART'), card(window, 'CHE'));
    await expectAccessible(window, 'The view by room');
    await window.mouse.up();
    await expect(messages).toContainText('ART is now in Lab, and CHE in Hall.');
    await chooseMenu('Undo');
    await expect(card(window.getByRole('row', { name: /^Hall/ }), 'ART')).toBeVisible();
    await tab(window, 'By day').click();
  });

  const scheduleAgain = async () => {
    await window.getByRole('radio', { name: '10 seconds' }).check();
    await button(topDialog(window), 'Schedule').click();
    const undo = button(window, 'Undo the search');
    // A small search may end by itself first.
    await expect(window.getByText(/^0:0[1-9] of/).or(undo)).toBeVisible();
    await stopSearch(window);
    await expect(undo).toBeVisible();
  };

  await test.step('only the selection is scheduled again, and the search is one undo step', async () => {
    await window.getByRole('combobox', { name: 'Department' }).selectOption('Science');
    await button(window, 'Select these').click();
    await button(window, 'Show all').click();
    await button(panel, 'Schedule these again…').click();
    await scheduleAgain();
    await button(window, /^[12] exams? moved\.$/).click();
    await expect(rows(topDialog(window)).filter({ hasText: /ART|BIO/ })).toHaveCount(0);
    await press('Escape');
    await expectIn('Mon1', 'ART');
    await expect(period(window, 'Thu1').locator('[data-exam]')).toHaveText([/CHE|DAN/]);
    await button(window, 'Undo the search').click();
    await expect(period(window, 'Thu1').locator('[data-exam]')).toHaveCount(0);
    await chooseMenu('Redo');
    await expect(period(window, 'Thu1').locator('[data-exam]')).toHaveCount(1);
    await chooseMenu('Undo');
    await expectIn('Tue1', 'DAN');
  });

  await test.step('pinned exams stay while the rest are scheduled afresh', async () => {
    await card(window, 'DAN').click();
    await card(window, 'BIO').click({ modifiers: ['ControlOrMeta'] });
    await button(panel, 'Pin').click();
    await button(window, 'Schedule again…').click();
    await expect(topDialog(window)).toContainText('2 pinned exams stay');
    await window.getByRole('radio', { name: 'Afresh' }).check();
    await scheduleAgain();
    for (const exam of ['BIO', 'DAN']) await expectIn('Tue1', exam);
    for (const exam of ['ART', 'CHE']) await expectIn('Thu1', exam);
  });

  await test.step('an exam that is taken out waits in the tray, and is dragged back', async () => {
    await card(window, 'CHE').click();
    await button(panel, 'Take out').click();
    const waiting = card(window.getByRole('region', { name: 'Exams without a period' }), 'CHE');
    await carry(window, waiting, period(window, 'Mon2'));
    await window.mouse.up();
    await expectIn('Mon2', 'CHE');
    await expect(railStep(window, 'Timetable')).toContainText('Checked, no clashes');
  });
});
