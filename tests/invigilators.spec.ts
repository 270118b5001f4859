import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { button, dropFile, pick, railStep, rows, tab, topDialog } from './registrar.ts';
import { writePaperSeason } from './seasons.ts';

test('staff are listed, and a roster is made, changed by hand and updated', async ({ launch, folder }) => {
  const { window } = await launch(writePaperSeason(folder));
  const main = window.getByRole('main');
  const dialog = topDialog(window);
  const monday = rows(main).filter({ hasText: /Mon.*9:00/ });

  await test.step('one person cannot cover the season, and the reason is given', async () => {
    await railStep(window, 'Exam day').click();
    await tab(window, 'Invigilators').click();
    await expect(main.getByRole('heading', { name: 'No invigilators' })).toBeVisible();
    await button(main, 'Add invigilator').click();
    await dialog.getByLabel('Name').fill('Kim');
    await button(dialog, /^All of Mon/).click();
    await expectAccessible(window, 'An invigilator');
    await button(dialog, 'Save').click();
    await button(main, 'Make roster').click();
    await expect(rows(main)).toHaveText([/Mon.*Nobody/s, /Mon.*Nobody/s, /Tue.*Kim/s, /Thu.*Kim/s]);
    await expect(main.getByText('2 of 4 duties are not covered.')).toBeVisible();
    await button(main, 'Show shortfalls').click();
    await expect(dialog).toContainText('1 is needed on Mon 25 Jan at 09:00, and none is free.');
    await window.keyboard.press('Escape');
  });

  await test.step('imported staff fill the rest', async () => {
    await dropFile(window, 'Invigilators.csv', 'Invigilator,Most duties\nLee,1\nMax,1\n');
    await button(dialog, /^Import/).click();
    await button(main, 'Update roster').click();
    await expect(main.getByText('Every room has its invigilators.')).toBeVisible();
    await expect(rows(main)).toHaveText([/Lee|Max/, /Lee|Max/, /Kim/, /Kim/]);
  });

  await test.step('a choice by hand warns of a fault, and is pinned', async () => {
    await monday.click();
    await button(dialog, /^Replace/).click();
    await expect(dialog.getByRole('option', { name: /^Kim/ })).toContainText('unavailable · 2 duties');
    await pick(dialog, 'Replace', 'Kim');
    await expect(dialog.getByText('Kim is unavailable.')).toBeVisible();
    await button(dialog, 'Assign anyway').click();
    await expect(dialog.getByRole('alert')).toContainText('Kim is unavailable on Mon 25 Jan at 09:00');
    await expectAccessible(window, 'A room and the roster');
    await window.keyboard.press('Escape');
    await button(main, 'Make afresh').click();
    await expect(window.getByText(/^Kept \d dut/)).toBeVisible();
    await expect(rows(main).first()).toHaveText(/Kim \(pinned\).*Unavailable/s);
    await expect(railStep(window, 'Exam day')).toContainText('1 roster problem');
  });

  await test.step('a removal takes the duties with it, and is undone', async () => {
    await main.getByText('Staff (3)').click();
    await expect(button(main, '2 1 duty')).toBeVisible();
    await expectAccessible(window, 'The staff');
    await main.getByRole('grid').press('Delete');
    await expect(rows(main)).toHaveText([/Lee/, /Max/]);
    await button(window, 'Undo').last().click();
    await expect(rows(main).first()).toHaveText(/Kim.*2\s*$/s);
  });

  await test.step('the staffing rule changes what is needed', async () => {
    await main.getByLabel('Fewest invigilators in a room').fill('2');
    await window.keyboard.press('Tab');
    await main.getByText('Roster', { exact: true }).click();
    await expect(main.getByText('4 of 8 duties are not covered.')).toBeVisible();
    await expectAccessible(window, 'The roster');
  });
});
