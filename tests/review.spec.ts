import type { Page } from '@playwright/test';
import { ask } from './bridge.ts';
import { expect, test } from './launch.ts';
import { button, railStep, rows, tab, topDialog } from './registrar.ts';
import { writePaperSeason } from './seasons.ts';

const dialog = (window: Page, name: string | RegExp) => window.getByRole('dialog', { name, exact: true });

async function escape(window: Page, times: number): Promise<void> {
  for (let time = 0; time < times; time++) {
    const open = await window.getByRole('dialog').count();
    await window.keyboard.press('Escape');
    await expect(window.getByRole('dialog')).toHaveCount(open - 1);
  }
}

test('figures lead to a student’s calendar, and drafts are kept, compared and restored', async ({
  launch,
  folder,
}) => {
  const app = await launch(writePaperSeason(folder));
  const { window, chooseMenu } = app;
  const drafts = dialog(window, 'Drafts');
  const comparison = dialog(window, 'Compare timetables');
  const draft = (name: string) => drafts.getByRole('listitem').filter({ hasText: name });
  const strain = (value: number) => button(window.getByRole('main'), `${value} total strain`);

  await test.step('from a bar to a calendar, by keyboard', async () => {
    await expect(railStep(window, 'Review')).toBeVisible();
    await chooseMenu('Review');
    await expect(strain(8)).toBeVisible();
    await button(window, '1 Same day').press('ArrowRight');
    await window.keyboard.press('Enter');
    await expect(rows(dialog(window, /^2 times.*the next day$/))).toHaveText([/ann.*B.*C/s, /bob.*B.*C/s]);
    await topDialog(window).getByRole('grid').press('ArrowDown');
    await window.keyboard.press('Enter');
    await expect(dialog(window, 'bob').getByRole('row')).toHaveText([/Mon.*B/s, /Tue.*C/s, /Thu.*D/s]);
    await escape(window, 2);
    await expect(button(window, '2 Next day')).toBeFocused();
    await expect(button(window, '2 Next day')).toHaveAccessibleDescription(/next exam is the next day$/);
  });

  await test.step('a figure, a day, a preference and a row each lead to Ann', async () => {
    await window.getByRole('radio', { name: 'Two in a day' }).check();
    for (const name of [/^1 student has two exams in a day$/, /^1 Mon/, /^No student has two exams/]) {
      await button(window, name).click();
      await rows(topDialog(window)).click();
      await expect(dialog(window, 'ann')).toBeVisible();
      await escape(window, 2);
    }
    await expect(rows(window)).toHaveText(['ann 1 2 7', 'bob 0 1 1'], { useInnerText: true });
    await rows(window).first().click();
    await expect(dialog(window, 'ann')).toBeVisible();
    await escape(window, 1);
  });

  await test.step('keep two drafts, and be refused a name that is taken', async () => {
    await button(window, 'Drafts').click();
    await window.keyboard.type('Tight');
    await window.keyboard.press('Enter');
    await expect(draft('Tight')).toContainText('Same as current');
    await escape(window, 1);

    // A and D share no student, so A can join D on Thursday. That puts it after C, against the rule.
    const seats = ['ann', 'cy'].map((student, at) => ({ student, exam: 'A', room: 'Hall', number: at + 1 }));
    const change = { exams: ['A'], placements: [{ exam: 'A', period: 'Thu1' }], seats };
    await ask(app, 'edit', { type: 'timetable', description: 'Move A', change });
    await expect(strain(2)).toBeVisible();

    await button(window, 'Drafts (1)').click();
    await button(drafts, 'Keep draft').click();
    await expect(draft('Draft 2')).toContainText('1 problem');
    await button(drafts, 'Rename Draft 2').click();
    await topDialog(window).getByRole('textbox').fill('Tight');
    await window.keyboard.press('Enter');
    await expect(topDialog(window).getByRole('alert')).toContainText('Tight');
    await topDialog(window).getByRole('textbox').fill('Loose');
    await window.keyboard.press('Enter');
    await expect(drafts.getByRole('listitem')).toHaveText([/Loose\s+Same as current/, /Tight\s+Complete/]);
  });

  await test.step('compare them, down to a calendar in the one that is not current', async () => {
    const line = (name: RegExp) => comparison.getByRole('row', { name });
    await button(drafts, 'Compare Tight').click();
    await comparison.getByRole('combobox', { name: /^To/ }).selectOption('Loose');
    await expect(comparison.getByText('“Loose” has 1 problem')).toBeVisible();
    await expect(line(/^Strain/)).toHaveText(/8\s*2\s*Loose, by\s+6/);
    await expect(line(/^A is sat before C/)).toHaveText(/0\s*1\s*Tight, by\s+1/);

    await button(line(/^Students with two exams/), '1 in “Tight”').click();
    await rows(topDialog(window)).click();
    await expect(dialog(window, 'ann')).toContainText('In “Tight”');
    await expect(dialog(window, 'ann').getByRole('row').first()).toHaveText(/Mon.*A Hall/);
    await escape(window, 2);

    await tab(window, 'What moved').click();
    await expect(rows(comparison)).toHaveText([/A\s*Time\s*Mon.*Thu.*Hall\s*2/s]);
    await rows(comparison).click();
    await expect(rows(dialog(window, 'A'))).toHaveText([/ann.*Mon.*Thu/s, /cy.*Mon.*Thu/s]);
    await escape(window, 2);
  });

  await test.step('remove and restore, and undo both', async () => {
    await button(drafts, 'Remove Tight').click();
    await expect(drafts.getByRole('listitem')).toHaveCount(1);
    await button(drafts, 'Undo').click();
    await button(drafts, 'Restore Tight').click();
    await expect(draft('Tight')).toContainText('Same as current');
    await button(drafts, 'Close').click();
    await expect(strain(8)).toBeVisible();
    await chooseMenu('Undo');
    await expect(strain(2)).toBeVisible();
  });

  await test.step('a draft is judged against today’s data', async () => {
    await ask(app, 'edit', { type: 'remove', table: 'periods', names: ['Mon1'] });
    await button(window, 'Drafts (2)').click();
    await expect(draft('Tight')).toContainText('1 exam not placed');
  });
});
