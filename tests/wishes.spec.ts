import { smallSeason } from '../core/season/small-season.fixture.ts';
import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { button, pick, railStep, rows, tab, topDialog } from './registrar.ts';
import { writeSeason } from './seasons.ts';

test('wishes are rated in the grid, put first, reported with their bound, and undone', async ({
  launch,
  folder,
}) => {
  const exams = { A: { department: 'Arts' }, B: { department: 'Law' } };
  const season = smallSeason({ sits: { ann: 'A B' }, exams, rooms: { Hall: 5 } });
  const { window, chooseMenu } = await launch(writeSeason(folder, 'Wishes', season));
  const cells = window.getByRole('grid').locator('td[tabindex]');
  const cell = (name: RegExp) => window.getByRole('gridcell', { name });
  const met = window.getByRole('region', { name: 'Wishes met' });
  const [mondayAtNine, thursdayAtNine] = [cell(/^Mon.*9:00/), cell(/^Thu.*9:00/)];

  await test.step('rate by keyboard', async () => {
    await railStep(window, 'Rules').click();
    await tab(window, 'Wishes').click();
    await cell(/^Every day.*9:00/).press('2');
    await expect(thursdayAtNine).toHaveText('2');
    await mondayAtNine.press('9');
    await window.getByRole('radio', { name: 'Law' }).check();
    await cell(/^Mon.*whole day/).press('6');
    await window.keyboard.press('ArrowUp');
    await window.keyboard.press('ArrowRight');
    await window.keyboard.press('8');
    await expect(mondayAtNine).toHaveText('8');
    await expect(cell(/^Mon.*11:30/)).toHaveText('6');
    await expectAccessible(window, 'The grid');
  });

  await test.step('an exam starts from its department’s ratings, and Undo gives it back to them', async () => {
    await pick(window, 'Rate for one exam', 'B');
    await thursdayAtNine.press('7');
    await expect(window.getByText('in place of the wishes of Law')).toBeVisible();
    await expect(mondayAtNine).toHaveText('8');
    await chooseMenu('Undo');
    await expect(window.getByText('It follows Law')).toBeVisible();
    await expect(cells.filter({ hasText: '7' })).toHaveCount(0);
  });

  await test.step('wishes first', async () => {
    await railStep(window, 'Schedule').click();
    await window.getByRole('radio', { name: 'Wishes first' }).check();
    await button(window.getByRole('main'), 'Schedule').click();
    await expect(window.getByText(/15\s+rating points from wishes, of at most 15/)).toBeVisible();
    await button(window, 'Stop').click();
    await expect(met).toContainText('15 of 17 rating points, which is the most possible.');
    await expect(button(met, 'Arts 100%')).toBeVisible();
    await expectAccessible(window, 'The result');
    await button(met, 'Law 75%').click();
    await expect(rows(topDialog(window))).toHaveText([/^\s*B.*11:30.*6\s*8$/]);
    await window.keyboard.press('Escape');
  });

  await test.step('the bound goes when the wishes change', async () => {
    await railStep(window, 'Rules').click();
    await expect(button(window, '2 points short')).toBeVisible();
    await tab(window, 'Wishes').click();
    await mondayAtNine.press('5');
    await expect(mondayAtNine).toHaveText('5');
    await railStep(window, 'Review').click();
    await expect(button(met, '11 of 13 rating points.')).toBeVisible();
    await chooseMenu('Undo');
    await expect(met).toContainText('15 of 17 rating points');
    await chooseMenu('Undo');
    await expect(met).toBeHidden();
  });
});
