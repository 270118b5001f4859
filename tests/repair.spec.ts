import { expectAccessible } from './axe.ts';
import { ask } from './bridge.ts';
import { expect, test } from './launch.ts';
import { button, dropFile, pick, railStep, rows, tab, topDialog } from './registrar.ts';
import { writePaperSeason } from './seasons.ts';

test('a published timetable is repaired after late changes, and published again', async ({
  launch,
  folder,
}) => {
  const app = await launch(writePaperSeason(folder));
  const { window, chooseMenu } = app;
  const dialog = (name: string | RegExp) => window.getByRole('dialog', { name, exact: true });
  const [panel, repair] = [window.getByRole('region', { name: 'Versions' }), dialog('Repair')];
  const publishStep = railStep(window, 'Publish');

  async function publish(number: number, note: string): Promise<void> {
    await publishStep.click();
    await button(panel, `Publish version ${number}…`).click();
    await topDialog(window).getByLabel('Note').fill(note);
    await window.keyboard.press('Enter');
    await expect(publishStep).toContainText(`Version ${number} published`);
  }

  await test.step('publish', () => publish(1, 'As planned'));

  await test.step('a late enrolment stands in the way of the next version', async () => {
    await dropFile(window, 'late.csv', 'Student ID,Exam code\ncy,D\n');
    await button(topDialog(window), 'Import').click();
    await expect(window.getByText('Imported · Enrolments: 1 added')).toBeVisible();
    await expect(window.getByRole('heading', { level: 1 })).toHaveText('Publish');
    await expect(button(panel, 'Publish version 2…')).toBeDisabled();
    await button(window, 'Repair…').click();
    await button(repair, '1 student to tell, since version 1').click();
    await expect(rows(topDialog(window))).toHaveText([/cy.*D \(added\)/s]);
    await window.keyboard.press('Escape');
    await expectAccessible(window, 'A repair');
  });

  await test.step('a repair is refused once the season has changed', async () => {
    await ask(app, 'edit', { type: 'pin', exams: ['A'], isPinned: true });
    await expect(repair).toContainText('cannot be accepted');
    await expect(ask(app, 'acceptRepair')).rejects.toThrow('The season has changed');
    await button(repair, 'Repair again').click();
    await button(repair, 'Accept').click();
    // The second half of a double click on Accept lands on the Undo that takes its place.
    await button(window.getByRole('region', { name: 'Messages' }), 'Undo').hover();
    await window.mouse.down({ clickCount: 2 });
    await window.mouse.up({ clickCount: 2 });
    await expect(panel).toContainText('Draft of version 2: 1 student affected since version 1');
    await publish(2, 'Late enrolment');
    await expect(window.getByRole('radio', { name: 'Students to tell' })).toBeChecked();
  });

  await test.step('undo takes back the repair, and leaves the versions', async () => {
    await chooseMenu('Undo');
    await expect(panel).toContainText('Draft of version 3');
    await expect(button(panel, '2 versions')).toBeVisible();
    await chooseMenu('Redo');
    await expect(publishStep).toContainText('Version 2 published');
  });

  await test.step('a lost room', async () => {
    await button(panel, 'Lost a room or a day…').click();
    await pick(topDialog(window), 'Rooms', 'Lab');
    await expectAccessible(window, 'Saying what was lost');
    await button(topDialog(window), 'Add the rule and repair').click();
    await expect(rows(repair)).toHaveText([/C.*Lab.*→ Hall/s, /D.*Lab.*→ Hall/s]);
    await expect(button(repair, '0 exams get a new time')).toBeVisible();
    await button(repair, 'Accept').click();
    await publish(3, 'Flood');
    await expect(window.getByRole('radio', { name: 'Change notice' })).toBeChecked();
  });

  await test.step('each version opens its changes', async () => {
    await button(panel, '3 versions').click();
    await button(topDialog(window), /^Version 3.*Flood$/).click();
    const changes = dialog('Version 3: changes since version 2');
    await expect(rows(changes)).toHaveText([/ann.*C \(room\)/s, /bob.*C.*D/s, /cy.*D \(room\)/s]);
    await tab(window, 'Exams').click();
    await expect(rows(changes)).toHaveText([/C.*Rooms.*Lab.*Hall/s, /D.*Rooms.*Lab.*Hall/s]);
    await expectAccessible(window, 'A version’s changes');
  });
});
