// Starting from nothing but a list of who sits what.
import type { Page } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from 'xlsx';
import { expect, test } from './launch.ts';
import { button, dropFile, pick, railStep, rows, save, schedule, tab, topDialog } from './registrar.ts';

/** Twelve students in a ring of six exams: each sits two neighbouring ones. */
function enrolmentWorkbook(): Uint8Array {
  const enrolments = Array.from({ length: 12 }, (_, student) =>
    [0, 1].map((next) => [`S${100 + student}`, `EXM10${(student + next) % 6}`]),
  ).flat();
  const sheet = XLSX.utils.aoa_to_sheet([['Student ID', 'Exam code'], ...enrolments]);
  return XLSX.write(XLSX.utils.book_new(sheet, 'Sheet1'), { type: 'buffer', bookType: 'xlsx' });
}

async function importEnrolments(window: Page): Promise<void> {
  await expect(window.getByText('Drop spreadsheets here')).toBeVisible();
  await dropFile(window, 'Resits.xlsx', enrolmentWorkbook());
  await button(topDialog(window), 'Import').click();
  await expect(tab(window, 'Enrolments')).toContainText('24');
}

test('an enrolment list becomes a timetable, first without rooms and then with them', async ({
  launch,
  folder,
}) => {
  const app = await launch();
  const { window } = app;
  await importEnrolments(window);
  await expect(railStep(window, 'Data')).toContainText('Needs periods');

  await test.step('periods from dates, with a day off', async () => {
    await button(window, 'Next: Set up periods').click();
    await window.getByLabel('First day').fill('2027-01-25');
    await window.getByLabel('Last day').fill('2027-02-02');
    await expect(topDialog(window)).toContainText('14 periods on 7 days');
    await button(window, /\b27\b.*2 periods$/).click();
    await button(window, 'Use 12 periods').click();
    await expect(rows(window)).toHaveCount(12);
  });

  await test.step('a default length', async () => {
    await button(window, 'Change the default').click();
    await window.getByLabel('Default exam length').fill('90');
    await window.keyboard.press('Tab');
    await expect(window.getByText('The default length, 1 h 30 min')).toBeVisible();
  });

  await test.step('time only', async () => {
    await schedule(window);
    await expect(window.getByText('scheduled for time only')).toBeVisible();
    await expect(button(window, '6 exams are placed')).toBeVisible();
  });

  await test.step('pasted rooms leave the old timetable without seats', async () => {
    await railStep(window, 'Data').click();
    await button(window, 'Add rooms').click();
    await topDialog(window).getByRole('textbox').fill('Hall\t30\nAnnexe\tmany');
    await expect(topDialog(window)).toContainText('Line 2');
    await topDialog(window).getByRole('textbox').fill('Hall\t30\nAnnexe\t10');
    await button(window, 'Add 2 rooms').click();
    await expect(railStep(window, 'Timetable')).toContainText('problem');
  });

  await test.step('an exam that is too long is left out, with its reason', async () => {
    await tab(window, 'Exams').click();
    await button(window, 'Add exam').click();
    await window.getByLabel('Exam code').fill('EXM100');
    await window.getByLabel('Length in minutes').fill('300');
    await button(window, 'Save').click();
    await expect(topDialog(window).getByRole('alert')).toContainText('"EXM100" would be listed twice');
    await window.getByLabel('Exam code').fill('LONG1');
    await button(window, 'Save').click();
    await pick(window, 'Enrol a student', 'S100');
    await expect(tab(window, 'Enrolments')).toContainText('25');
    await schedule(window, 1);
    await expect(window.getByRole('listitem')).toHaveText([/LONG1.*(long|minutes)/]);
    await expect(railStep(window, 'Schedule')).toContainText('1 exam not placed');
  });

  await test.step('without it, the timetable is whole and everyone has a seat', async () => {
    await railStep(window, 'Data').click();
    await rows(window).filter({ hasText: 'LONG1' }).getByRole('checkbox').click();
    await button(window, 'Remove 1').click();
    await expect(railStep(window, 'Schedule')).toContainText('Every exam placed');
    await railStep(window, 'Publish').click();
    await tab(window, 'Calendars and exports').click();
    const seats = (await save(app, /^Seats CSV/, join(folder, 'seats.csv')))
      .toString()
      .trim()
      .split(/\r?\n/)
      .slice(1);
    expect(seats).toHaveLength(24);
    for (const seat of seats) {
      expect(seat).toMatch(
        /^S1\d\d,EXM10\d,2027-(01-(25|26|28|29)|02-0[12]),(09:00,10:30|14:00,15:30),(Hall|Annexe),\d+$/,
      );
    }
  });
});

test('a file that cannot be read is named with its cause, and changes nothing', async ({ launch }) => {
  const { window, documents } = await launch();
  const cutShort = enrolmentWorkbook().slice(0, 900);
  const refuse = async () => {
    await dropFile(window, 'Cut short.xlsx', cutShort);
    await expect(topDialog(window).getByRole('alert')).toContainText(/Cut short\.xlsx.*(damaged|incomplete)/);
    await window.keyboard.press('Escape');
  };

  await expect(window.getByText('Drop spreadsheets here')).toBeVisible();
  await refuse();
  expect(readdirSync(documents)).toEqual([]);

  await importEnrolments(window);
  await refuse();
  await expect(tab(window, 'Enrolments')).toContainText('24');
});
