// Seats on a plan and in a list, moved with the real mouse and keyboard.
import { smallSeason } from '../core/season/small-season.fixture.ts';
import { expectAccessible } from './axe.ts';
import { expect, test } from './launch.ts';
import { button, pick, railStep, rows, topDialog } from './registrar.ts';
import { writeSeason } from './seasons.ts';

/** The Hall's seats are 1 and 2 in column A, 3 in B, and 4 and 5 in C. Ann's extra time runs into Mon2. */
const season = smallSeason({
  sits: { ann: 'ART', bob: 'ART', cy: 'BIO', dan: 'CHE', eve: 'ART' },
  students: { ann: { extraTimePercent: 50 }, eve: { isAlone: true } },
  exams: { BIO: { minutes: 60 } },
  rooms: { Hall: { seats: 5, plan: { rows: 2, columns: 3, blocked: ['B2'] } }, Lab: 3, Booth: 2 },
  placed: { ART: 'Mon1', BIO: 'Mon1', CHE: 'Mon2' },
  seats: ['ann ART Hall 1', 'bob ART Hall 2', 'cy BIO Hall 3', 'dan CHE Hall 2', 'eve ART Booth 1'],
});

test('students are found, moved, swapped and numbered again', async ({ launch, folder }) => {
  const { window, chooseMenu } = await launch(writeSeason(folder, 'Seats', season));
  const messages = window.getByRole('region', { name: 'Messages' });
  const chosen = window.getByRole('region', { name: 'Chosen student' });
  const desk = (label: string) => window.locator(`[data-desk=${label}]`);
  const show = (what: 'Period' | 'Room', name: string) =>
    window.getByRole('combobox', { name: what, exact: true }).selectOption(name);
  await expect(railStep(window, 'Exam day')).toContainText('Seats numbered');
  await chooseMenu('Exam Day');

  await test.step('the plan says in words who is where', async () => {
    await expect(desk('A1')).toHaveAccessibleName('Seat 1 · ART · ann · 50% extra time');
    await expect(desk('B2')).toHaveText('Blocked');
    await show('Period', 'Mon2');
    await expect(desk('A1')).toHaveAccessibleName(/Still writing until/);
    await desk('A2').click();
    await expectAccessible(window, 'A plan');
    await window.keyboard.press('Escape');
    await expect(chosen).toBeEmpty();
    await show('Period', 'Mon1');
  });

  await test.step('a move by mouse pins the exam, and is undone', async () => {
    await desk('A2').click();
    await desk('C2').click();
    await expect(messages).toContainText('Moved bob to seat 5 of Hall. Pinned ART');
    await expect(desk('C2')).toContainText('bob');
    await button(messages, 'Undo').click();
    await expect(desk('A2')).toContainText('bob');
  });

  await test.step('numbering again spreads the exam over alternate columns', async () => {
    await button(window, 'Number seats again…').click();
    await topDialog(window).getByText('The whole season').click();
    await expectAccessible(window, 'Numbering again');
    await button(topDialog(window), 'Number seats').click();
    await expect(desk('C1')).toContainText('bob');
  });

  await test.step('a swap by keyboard', async () => {
    await desk('A1').focus();
    for (const key of ['ArrowRight', 'Enter', 'ArrowRight', 'Space']) await window.keyboard.press(key);
    await expect(desk('B1')).toContainText('bob');
    await expect(desk('C1')).toContainText('cy');
    await expect(desk('C1')).toBeFocused();
  });

  await test.step('another room is a list, and the checker refuses one that is taken alone', async () => {
    await pick(window, 'Find a student', 'cy');
    await expect(chosen).toContainText('Hall, seat 4');
    await show('Room', 'Booth');
    await rows(window).nth(1).click();
    await expect(chosen).toContainText('Not moved. eve should sit ART alone, but would share Booth with cy.');
    await expectAccessible(window, 'A refused move');
    await show('Room', 'Lab');
    await rows(window).nth(2).click();
    await expect(rows(window).nth(2)).toContainText('cy');
    await expect(railStep(window, 'Timetable')).toContainText('Checked, no clashes');
  });

  await test.step('Review counts the rooms', async () => {
    await railStep(window, 'Review').click();
    await button(window, /^4 rooms are opened/).click();
    await expect(rows(topDialog(window))).toHaveCount(4);
  });
});
