import type { Locator, Page } from '@playwright/test';
import { readdirSync } from 'node:fs';
import * as XLSX from 'xlsx';
import { expectAccessible } from './axe.ts';
import { ask } from './bridge.ts';
import { expect, test, type RunningApp } from './launch.ts';
import { button, dropFile, dropFiles, rows, tab, topDialog } from './registrar.ts';

const ENROLMENTS = 'Student ID,Exam code\n10001,MAR101\n10002,MAR101\n10002,BIO205';

async function welcomed(starting: Promise<RunningApp>): Promise<RunningApp & { dialog: Locator }> {
  const app = await starting;
  await expect(app.window.getByText('Drop spreadsheets here')).toBeVisible();
  return { ...app, dialog: topDialog(app.window) };
}

async function expectList(window: Page, title: string, expected: RegExp[]): Promise<void> {
  await button(topDialog(window), title).click();
  await expect(rows(window.getByRole('dialog', { name: title }))).toHaveText(expected);
  await window.keyboard.press('Escape');
}

test('copied cells are imported by the shortcut or the button, but not from a text field', async ({
  launch,
}) => {
  const { window, electronApp, dialog } = await welcomed(launch());
  const copy = (text: string) =>
    electronApp.evaluate(({ clipboard }, cells) => clipboard.writeText(cells), text);

  await copy(' ');
  await button(window, 'Paste from Excel').click();
  await expect(window.getByRole('alert')).toContainText('no cells to paste');

  await copy('Student ID\tName\tExam code\r\n00701\tLee, Ann\tMAR101\r\n00702\tRoy, Bo\tMAR101\r\n');
  await window.keyboard.press('ControlOrMeta+V');
  await expectList(window, 'Students: 2 added', [/00701\s*Lee, Ann/, /00702\s*Roy, Bo/]);
  await button(dialog, 'Import').click();
  await expect(tab(window, 'Enrolments')).toContainText('2');

  await copy('00701');
  await window.getByRole('searchbox').press('ControlOrMeta+V');
  await expect(window.getByRole('searchbox')).toHaveValue('00701');
  await expect(dialog).toHaveCount(0);

  await copy('Room\tSeats\nHall\t120\n');
  await button(window, 'Paste from Excel').click();
  await expectList(window, 'Rooms: 1 added', [/Hall\s*120/]);
});

test('overruled guesses serve next term’s file after a restart, until they are forgotten', async ({
  launch,
}) => {
  const header = 'Student ID,Exam code,Notes,Status';
  const first = await welcomed(launch());
  await dropFile(
    first.window,
    'Winter.csv',
    `${header}\n10001,MAR101,ART200,Deferred\n10002,MAR101,ART200,Dropped\n10003,MAR101,ART200,Dropped`,
  );
  await expect(first.dialog.getByRole('checkbox', { name: 'Dropped 2' })).not.toBeChecked();
  await expect(button(first.dialog, 'Import')).toBeDisabled();
  await expectAccessible(first.window);
  await first.dialog.getByRole('checkbox', { name: 'Deferred 1' }).click();
  for (const [column, role] of [
    ['C', 'Exam code'],
    ['B', 'Not used'],
  ]) {
    await expect(first.window.locator('[aria-busy=true]')).toHaveCount(0);
    await first.dialog.getByLabel(`Role of column ${column}`).selectOption({ label: role });
  }
  await button(first.dialog, 'Import').click();
  await tab(first.window, 'Enrolments').click();
  await expect(rows(first.window)).toHaveText([/10001.*ART200/]);
  await first.close();

  const { window, dialog } = await welcomed(launch());
  const summer = `Summer entries\n${header}\n20001,BIO205,HIS310,Deferred\n20002,BIO205,HIS310,Enrolled`;
  await dropFile(window, 'Summer.csv', summer);
  await expect(dialog).toContainText(
    'Summer.csv is read as you chose for Winter.csv. “Deferred” sits the exam.',
  );
  await expectList(window, 'Enrolments: 2 added', [/20001\s*HIS310/, /20002\s*HIS310/]);
  await expectAccessible(window);

  await button(dialog, 'Forget').click();
  await expect(dialog).toContainText('Does a student marked "Deferred" sit the exam?');
  await button(dialog, 'Cancel').click();
  await dropFile(window, 'Summer.csv', summer);
  await expect(dialog.getByLabel('Role of column B')).toHaveValue('exam');
  await expect(dialog).not.toContainText('Remembered');
});

test('importing again previews add and replace, keeps typed details, and is undone in one step', async ({
  launch,
}) => {
  const app = await welcomed(launch());
  const { window, dialog, chooseMenu } = app;
  await dropFile(window, 'First.csv', ENROLMENTS);
  await button(dialog, 'Import').click();
  await expect(tab(window, 'Enrolments')).toContainText('3');
  await ask(app, 'edit', {
    type: 'student',
    replaces: '10001',
    row: {
      id: '10001',
      name: 'Ann Lee',
      programme: '',
      extraTimePercent: 25,
      roomKind: '',
      restMinutes: 0,
      isAlone: false,
    },
  });

  await dropFile(window, 'Second.csv', 'Student ID,Name,Exam code\n10001,,MAR101\n10002,Bo Roy,HIS310');
  await expectList(window, 'Enrolments: 1 added', [/10002\s*HIS310/]);
  await expectList(window, 'Students: 1 changed', [/10002\s*Name\s*Bo Roy/]);
  await expect(button(dialog, /removed/)).toHaveCount(0);
  await dialog.getByRole('radio', { name: 'Replace' }).check();
  await expectList(window, 'Enrolments: 2 removed', [/10002\s*MAR101/, /10002\s*BIO205/]);
  await expectAccessible(window);
  await button(dialog, 'Import and replace').click();
  await expect(tab(window, 'Enrolments')).toContainText('2');
  await tab(window, 'Students').click();
  await expect(rows(window)).toHaveText([/10001\s*Ann Lee.*25/, /10002\s*Bo Roy/]);

  await button(window.getByRole('region', { name: 'Messages' }), 'Undo').click();
  await expect(tab(window, 'Enrolments')).toContainText('3');
  await expect(rows(window)).toHaveText([/10001\s*Ann Lee.*25/, /^(?!.*Bo Roy).*10002/]);

  await test.step('the preview follows a season that changes behind it', async () => {
    await dropFile(window, 'First.csv', ENROLMENTS);
    await expect(dialog).toContainText('the season already has all of this');
    await chooseMenu('New Season');
    await expect(button(dialog, 'Enrolments: 3 added')).toBeVisible();
  });
});

test('cancelling a long read ends its worker and changes nothing', async ({ launch }) => {
  const { window, dialog, documents } = await welcomed(launch());
  const starting = window.waitForEvent('worker');
  const dataTransfer = await window.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Student ID,Exam code\n', '10001,MAR101\n'.repeat(1_900_000)], 'Huge.csv'));
    return transfer;
  });
  await window.dispatchEvent('body', 'drop', { dataTransfer });
  await starting;
  await expect(dialog).toContainText('Reading…');
  await button(dialog, 'Cancel').click();
  await expect(dialog).toHaveCount(0);
  await expect.poll(() => window.workers().length).toBe(0);
  expect(readdirSync(documents)).toEqual([]);

  await dropFile(window, 'Small.csv', ENROLMENTS);
  await expect(button(dialog, 'Enrolments: 3 added')).toBeVisible();
});

test('a bad file among many is named, and can be left out; more can be dropped in', async ({ launch }) => {
  const { window, dialog, documents } = await welcomed(launch());
  await dropFiles(window, { 'Entries.csv': ENROLMENTS, 'Scan.xlsx': '%PDF-1.7', 'Blank.csv': '' });
  await expect(dialog.getByRole('alert')).toHaveText([/Scan\.xlsx.*PDF.*Export/s, /Blank\.csv.*empty/s]);
  await expect(button(dialog, 'Import')).toBeDisabled();
  await expectAccessible(window);
  expect(readdirSync(documents)).toEqual([]);

  await button(dialog, 'Leave this file out').first().click();
  await expect(dialog.getByRole('alert')).toHaveCount(1);
  await button(dialog, 'Leave this file out').click();
  await dropFile(window, 'Rooms.csv', 'Room,Seats\nHall,120');
  await button(dialog, 'Import').click();
  await expect(tab(window, 'Enrolments')).toContainText('3');
  await expect(tab(window, 'Rooms')).toContainText('1');
});

test('the last column of a wide matrix can be seen and overruled', async ({ launch }) => {
  const { window, dialog } = await welcomed(launch());
  const exams = Array.from({ length: 120 }, (_, at) => `MAR${101 + at}`);
  const students = exams.map((own, at) => [10001 + at, ...exams.map((exam) => (exam === own ? 'x' : ''))]);
  await dropFile(window, 'Matrix.csv', [['Student ID', ...exams], ...students].join('\n'));
  await expect(button(dialog, 'Enrolments: 120 added')).toBeVisible();
  await button(dialog, 'Later columns').click();
  await button(dialog, 'Later columns').click();
  await dialog.getByLabel('Role of column DQ').selectOption({ label: 'Not used' });
  await expect(button(dialog, 'Enrolments: 119 added')).toBeVisible();
});

test('a likely slip is a warning, which has a remedy and does not stop the import', async ({ launch }) => {
  const { window, dialog } = await welcomed(launch());
  await dropFile(window, 'Entries.csv', `${ENROLMENTS}\n010001,BIO205`);
  await expect(dialog).toContainText('differ only in leading zeros, and are kept apart: 10001 / 010001.');
  await expect(button(dialog, 'Import')).toBeEnabled();
  await button(dialog, 'Treat each pair as one student').click();
  await expectList(window, 'Students: 2 added', [/010001/, /10002/]);
  await dialog.getByRole('checkbox', { name: 'Ignore leading zeros in IDs' }).click();
  await expect(button(dialog, 'Students: 3 added')).toBeVisible();
  await dialog.getByLabel('Title').fill('Summer 2027');
  await button(dialog, 'Import').click();
  await expect(tab(window, 'Students')).toContainText('3');
  await expect(window.getByRole('heading', { name: 'Summer 2027' })).toBeVisible();

  await test.step('lengths that the file lacks are given to several exams at once', async () => {
    await button(window, 'set their lengths').click();
    await window.getByRole('checkbox', { name: 'Tick all' }).check();
    await button(window, 'Edit 2…').click();
    await dialog.getByLabel('Length in minutes').fill('90');
    await button(dialog, 'Save').click();
    await expect(rows(window)).toHaveText([/BIO205.*1 h 30 min/, /MAR101.*1 h 30 min/]);
  });
});

test('files that cannot be read as they are', async ({ launch }) => {
  const { window, dialog } = await welcomed(launch());

  await test.step('a date that reads both ways is asked about', async () => {
    await dropFile(window, 'Periods.csv', 'Period,Date,Start,Minutes\nP1,01/02/2027,09:00,180');
    await expect(dialog).toContainText('Which date is "01/02/2027"?');
    await expect(button(dialog, 'Import')).toBeDisabled();
    await button(dialog, '2 January 2027').click();
    await expectList(window, 'Periods: 1 added', [/P1\s*2027-01-02/]);
    await button(dialog, 'Cancel').click();
  });

  await test.step('the header row can be overruled', async () => {
    await dropFile(window, 'Entries.csv', ENROLMENTS);
    await expect(button(dialog, 'Enrolments: 3 added')).toBeVisible();
    await dialog.getByLabel('Header row').fill('2');
    await dialog.getByLabel('Header row').blur();
    await expectList(window, 'Enrolments: 2 added', [/10002\s*MAR101/, /10002\s*BIO205/]);
    await button(dialog, 'Cancel').click();
  });

  await test.step('a workbook with a password is refused, with the cure', async () => {
    const container = XLSX.CFB.utils.cfb_new();
    XLSX.CFB.utils.cfb_add(container, 'EncryptionInfo', Buffer.from([4, 0, 4, 0]));
    XLSX.CFB.utils.cfb_add(container, 'EncryptedPackage', Buffer.from([1, 2, 3]));
    await dropFile(window, 'Locked.xlsx', XLSX.CFB.write(container, { type: 'buffer' }));
    await expect(dialog.getByRole('alert')).toContainText(/Locked\.xlsx.*password.*save a copy/s);
    await expect(button(dialog, 'Import')).toHaveCount(0);
  });
});

test('Replace keeps an enrolment that was added in the app', async ({ launch }) => {
  const app = await welcomed(launch());
  const { window, dialog } = app;
  await dropFile(window, 'First.csv', ENROLMENTS);
  await button(dialog, 'Import').click();
  await expect(tab(window, 'Enrolments')).toContainText('3');
  await ask(app, 'edit', { type: 'enrol', rows: [{ student: '10001', exam: 'BIO205' }] });
  await dropFile(window, 'Second.csv', 'Student ID,Exam code\n10002,MAR101');
  await dialog.getByRole('radio', { name: 'Replace' }).check();
  await expectList(window, 'Enrolments: 1 kept as typed', [/10001\s*BIO205/]);
  await button(dialog, 'Import and replace').click();
  await expect(tab(window, 'Enrolments')).toContainText('2');
});
