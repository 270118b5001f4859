import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { button, dropFile, railStep, rows, tab, topDialog } from './registrar.ts';
import { writePaperSeason } from './seasons.ts';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><circle cx="20" cy="10" r="9"/></svg>';

test('arrangements, plans, buildings, a logo and a bare list of invigilators', async ({ launch, folder }) => {
  const { window } = await launch(writePaperSeason(folder));
  const dialog = topDialog(window);
  await railStep(window, 'Data').click();

  await test.step('a student rests and sits alone', async () => {
    await button(window, 'Add student').click();
    await dialog.getByLabel('Student ID').fill('di');
    await dialog.getByLabel('Rest breaks').fill('10');
    await dialog.getByLabel('Room alone').check();
    await expectAccessible(window, 'The student form');
    await button(dialog, 'Save').click();
    await window.getByLabel('With arrangements (1)').check();
    await expect(rows(window.getByRole('grid', { name: 'students' }))).toHaveText([
      /di.*Rest 10 min an hour · Room alone/s,
    ]);
  });

  await test.step('desks are blocked by mouse and keyboard, and the seats follow', async () => {
    await tab(window, 'Rooms').click();
    await button(window, 'Add room').click();
    await dialog.getByLabel('Room', { exact: true }).fill('Lab 2');
    const seats = dialog.getByLabel('Seats', { exact: true });
    await seats.fill('12');
    await dialog.getByLabel('Lay the desks out').check();
    await button(dialog, /^Block desk A1/).click();
    for (const key of ['ArrowRight', 'ArrowDown', 'Space']) await window.keyboard.press(key);
    await expect(button(dialog, 'Block desk B2')).toHaveAttribute('aria-pressed', 'true');
    await expect(seats).toHaveValue('10');
    await seats.fill('11');
    await button(dialog, 'Save').click();
    await expect(dialog.getByRole('alert')).toContainText('only 10 unblocked desks');
    await expectAccessible(window, 'The room form');
    await button(dialog, 'Make it 10 seats').click();
    await button(dialog, 'Save').click();
    await expect(rows(window).last()).toContainText('4 rows of 3, 2 blocked');
  });

  await test.step('two rooms take the building that their names suggest', async () => {
    for (const row of [1, 2]) await rows(window).nth(row).getByRole('checkbox').click();
    await button(window, 'Set building…').click();
    await expect(dialog.getByLabel('Building')).toHaveValue('');
    await button(dialog, 'Use “Lab”').click();
    await expectAccessible(window, 'The building form');
    await button(dialog, 'Save').click();
    await expect(rows(window).last()).toHaveText(/Lab 2\s*10\s*Lab/);
  });

  await test.step('a logo is refused, chosen and removed', async () => {
    await tab(window, 'Settings').click();
    const choose = async (name: string, content: string) => {
      const chooser = window.waitForEvent('filechooser');
      await button(window, 'Choose a logo…').click();
      await (await chooser).setFiles({ name, mimeType: 'image/png', buffer: Buffer.from(content) });
    };
    await choose('notes.png', 'Not a picture');
    await expect(window.getByText('“notes.png” cannot be read as a picture')).toBeVisible();
    await choose('crest.svg', SVG);
    const logo = window.getByRole('img', { name: 'logo' });
    await expect(logo).toHaveAttribute('src', /^data:image\/png/);
    await expect(logo).toHaveJSProperty('naturalWidth', 600);
    await expectAccessible(window, 'Settings');
    await button(window, 'Remove logo').click();
    await expect(logo).toBeHidden();
  });

  await test.step('names are invigilators once the registrar says so', async () => {
    await dropFile(window, 'names.txt', 'Ann Lee\nBo Kim');
    await dialog.getByLabel('This sheet holds').selectOption('invigilators');
    await expect(dialog.getByText('2 added')).toBeVisible();
  });
});
