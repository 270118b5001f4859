import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { button, pick, railStep, rows, topDialog } from './registrar.ts';
import { writePaperSeason } from './seasons.ts';

test('rules are added, counted, changed in place and undone', async ({ launch, folder }) => {
  const { window, electronApp, chooseMenu } = await launch(writePaperSeason(folder));
  const dialog = topDialog(window);
  const list = window.getByRole('list', { name: 'Rules' });
  const row = (text: string) => list.getByRole('listitem').filter({ hasText: text });
  const preset = (title: string) => button(window, new RegExp(`^${title} `));
  const search = window.getByRole('searchbox', { name: 'Search rules' });
  const add = async (title: string) => {
    await button(window, 'Add rule').click();
    await button(dialog, new RegExp(`^${title} `)).click();
  };
  const save = async () => {
    await button(dialog, 'Save').click();
    await expect(dialog).toBeHidden();
  };

  await test.step('a count opens its list, and the list a student', async () => {
    await railStep(window, 'Rules').click();
    await button(row('consecutive days'), 'Broken 3 times').click();
    await expect(rows(dialog)).toHaveCount(3);
    await rows(dialog).last().click();
    await expect(window.getByRole('dialog')).toHaveCount(2);
    await expect(dialog.getByRole('heading').first()).toContainText('bob');
    await button(dialog, 'Close').click();
    await button(dialog, 'Close').click();
  });

  await test.step('a standing rule is changed in place, and reset', async () => {
    const sameDay = row('two exams in a day');
    await expect(sameDay.getByRole('button', { name: /^(Remove|Reset)/ })).toHaveCount(0);
    await sameDay.getByRole('combobox').selectOption('Must');
    await expect(railStep(window, 'Rules')).toContainText('1 rule broken');
    await expect(preset('Standard')).toHaveAttribute('aria-pressed', 'false');
    await expectAccessible(window, 'Rules');
    await sameDay.getByRole('switch').press('Space');
    await expect(sameDay.getByRole('switch')).not.toBeChecked();
    await expect(sameDay.getByRole('switch')).toBeFocused();
    await expect(railStep(window, 'Rules')).not.toContainText('broken');
    await button(sameDay, /^Reset/).click();
    await expect(sameDay.getByRole('combobox')).toHaveValue('medium');
  });

  await test.step('a preset is one step to undo', async () => {
    await preset('Restful').click();
    await expect(row('back to back')).toContainText('Broken once');
    await expect(preset('Restful')).toHaveAttribute('aria-pressed', 'true');
    await chooseMenu('Undo');
    await expect(preset('Standard')).toHaveAttribute('aria-pressed', 'true');
  });

  await test.step('unavailability, with pasted IDs and by keyboard', async () => {
    await button(window, 'Add rule').press('Enter');
    await expectAccessible(window, 'The gallery');
    await window.keyboard.type('religious');
    await window.keyboard.press('Tab');
    await window.keyboard.press('Enter');
    await expect(dialog.getByRole('combobox', { name: 'Students' })).toBeFocused();
    await electronApp.evaluate(({ clipboard }) => clipboard.writeText('ANN\r\nbob\r\nzed\r\n'));
    await window.keyboard.press('ControlOrMeta+V');
    await expect(dialog.getByRole('alert')).toContainText('not found: zed');
    await pick(dialog, 'Periods', 'mondays');
    await expect(dialog).toContainText('The current timetable breaks this 3 times');
    await button(dialog, /^All of /)
      .first()
      .focus();
    for (const key of ['ArrowDown', 'Space']) await window.keyboard.press(key);
    await expect(dialog).toContainText('The current timetable breaks this 2 times');
    await expectAccessible(window, 'Unavailability');
    await dialog.getByLabel('Note').fill('Away match');
    await window.keyboard.press('Enter');
    await expect(row('ann and bob cannot sit exams in Mon2')).toContainText('Away match');
    await expect(button(window, 'Add rule')).toBeFocused();
  });

  await test.step('an order is turned round', async () => {
    await search.fill('before');
    await button(list, /^Change/).click();
    await button(dialog, 'Move C up').press('Enter');
    await expect(button(dialog, 'Move C up')).toBeFocused();
    await expectAccessible(window, 'In order');
    await save();
    await expect(row('C is sat before A.')).toContainText('Broken once');
  });

  await test.step('an accepted clash offers those who sit both', async () => {
    await add('Accepted clash');
    for (const exam of ['A', 'B']) await pick(dialog, 'Exams', exam);
    await expect(dialog).toContainText('1 student sits both exams');
    await button(dialog, 'Choose them all').click();
    await save();
    await expect(row('If A and B clash, ann sits them')).toBeVisible();
  });

  await test.step('a further paper gets a date from outside', async () => {
    await add('Several papers');
    await pick(dialog, 'Course', 'D');
    await dialog.getByLabel('Minutes of paper 2').fill('45');
    await expectAccessible(window, 'Several papers');
    await save();
    await add('Date fixed from outside');
    await pick(dialog, 'Exams', 'D-2');
    await dialog.getByLabel('Date', { exact: true }).fill('2027-01-27');
    await dialog.getByLabel('Start').fill('10:00');
    await expect(dialog).toContainText('Saving adds one of 45 min');
    await expectAccessible(window, 'A fixed date');
    await save();
    await search.fill('D-2');
    await expect(row('is kept for D-2')).toBeVisible();
    await button(row('D-2 is fixed from outside'), /^Remove/).click();
    await expect(row('D-2')).toHaveText([/Everyone who takes D also sits D-2/]);
  });
});
