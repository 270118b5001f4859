// The whole job on the sample: look at the data, change it, schedule, inspect, publish, quit and reopen.
import ICAL from 'ical.js';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from 'xlsx';
import { rulesOf } from '../core/rules/in-force.ts';
import { sampleSeason } from '../core/sample/sample-season.ts';
import { expect, test } from './launch.ts';
import { readPdf } from './pdf.ts';
import { button, pick, railStep, rows, save, schedule, tab, topDialog } from './registrar.ts';

const sample = sampleSeason();
const student = sample.students[0];
const ownExams = sample.enrolments.filter((row) => row.student === student.id).map(({ exam }) => exam);
const NEW_NAME = '<b>Invented</b> & renamed';

function table(bytes: Buffer, sheet = 0): Record<string, string>[] {
  const book = XLSX.read(bytes, { raw: true });
  return XLSX.utils.sheet_to_json(book.Sheets[book.SheetNames[sheet]], { raw: false });
}

function studentsWithTwoInADay(seats: Record<string, string>[]): number {
  const byDay = Map.groupBy(seats, (seat) => `${seat['Student ID']} ${seat.Date}`);
  return new Set([...byDay.values()].filter((day) => day.length > 1).map(([seat]) => seat['Student ID']))
    .size;
}

test('from the sample to printed timetables, and back again after quitting', async ({ launch, folder }) => {
  const app = await launch();
  const { window } = app;

  await test.step('save a template and open the sample', async () => {
    const template = await save(app, /^Save a blank template/, join(folder, 'template.xlsx'));
    expect(XLSX.read(template).SheetNames).toEqual(
      expect.arrayContaining(['Enrolments', 'Students', 'Exams', 'Rooms', 'Periods', 'Rules']),
    );
    await button(window, /^Try the sample/).click();
    await expect(tab(window, 'Students')).toHaveText(/4\D?000/);
    await expect(tab(window, 'Exams')).toContainText('300');
  });

  await test.step('find a student by keyboard, rename them, undo and redo', async () => {
    await app.chooseMenu('Find');
    await expect(window.getByRole('searchbox')).toBeFocused();
    await window.keyboard.type(student.id);
    await expect(rows(window)).toHaveCount(1);
    await expect(window.getByRole('grid')).toHaveAttribute(
      'aria-activedescendant',
      (await rows(window).getAttribute('id'))!,
    );
    await window.getByRole('grid').press('Enter');
    await button(window, 'Edit').press('Enter');
    await topDialog(window).getByLabel('Name').fill(NEW_NAME);
    await window.keyboard.press('Enter');
    await expect(rows(window)).toContainText(NEW_NAME);
    await button(window, 'Undo').click();
    await expect(rows(window)).toContainText(student.name);
    await app.chooseMenu('Redo');
    await expect(rows(window)).toContainText(NEW_NAME);
  });

  await test.step('add a rule', async () => {
    await railStep(window, 'Rules').click();
    await button(window, 'Add rule').click();
    await button(window, /^In order/).click();
    await pick(topDialog(window), 'Exams', ownExams[1]);
    await pick(topDialog(window), 'Exams', ownExams[0]);
    await button(window, 'Save').click();
    await expect(window.getByRole('list', { name: 'Rules' })).toContainText(
      `${ownExams[1]} is sat before ${ownExams[0]}.`,
    );
  });

  const seats = await test.step('schedule, stop early, and export the seats', async () => {
    await schedule(window);
    await expect(window.getByText('A separate check found no clash')).toBeVisible();
    await railStep(window, 'Publish').click();
    await tab(window, 'Calendars and exports').click();
    return table(await save(app, /^Seats CSV/, join(folder, 'seats.csv')));
  });
  const ownSeats = seats.filter((seat) => seat['Student ID'] === student.id);
  const startOf = (exam: string) =>
    ownSeats.filter((seat) => seat['Exam code'] === exam).map((seat) => `${seat.Date} ${seat.Start}`)[0];
  expect(seats).toHaveLength(sample.enrolments.length);
  expect(new Set(seats.map((seat) => `${seat['Student ID']} ${seat.Date} ${seat.Start}`)).size).toBe(
    seats.length,
  );
  expect(startOf(ownExams[1]) < startOf(ownExams[0])).toBe(true);

  await test.step('look by day, by room and by student', async () => {
    await button(window, 'Dismiss').click();
    await railStep(window, 'Timetable').click();
    const figure = button(window, /^two exams in a day/);
    const shown = Number((await figure.innerText()).replace(/\D/g, ''));
    expect(shown).toBe(studentsWithTwoInADay(seats));
    await figure.click();
    await expect(topDialog(window).getByRole('heading')).toContainText('two exams in a day');
    await window.keyboard.press('Escape');

    await window.getByRole('searchbox').fill(ownExams[0]);
    await button(window, new RegExp(`^${ownExams[0]}\\b`)).click();
    await button(window.getByRole('region', { name: 'Selection' }), /^\d+ students$/).click();
    await topDialog(window).getByRole('searchbox').fill(student.id);
    await expect(rows(topDialog(window))).toContainText(NEW_NAME);
    await button(topDialog(window), 'Close').click();

    await tab(window, 'By room').click();
    const { Room } = ownSeats.find((seat) => seat['Exam code'] === ownExams[0])!;
    await expect(window.getByRole('row', { name: new RegExp(`^${Room}`) })).toContainText(ownExams[0]);

    await tab(window, 'By student').click();
    await window.getByRole('searchbox').fill(student.id);
    await expect(rows(window.getByRole('grid'))).toHaveCount(1);
    await rows(window.getByRole('grid')).click();
    for (const seat of ownSeats) {
      await expect(window.getByRole('row', { name: seat['Exam code'] })).toContainText(
        `${seat.Room}, seat ${seat.Seat}`,
      );
    }
  });

  await test.step('save the master timetable and a student’s own as PDFs', async () => {
    await railStep(window, 'Publish').click();
    await tab(window, 'Documents').click();
    const preview = window.frameLocator('iframe');
    await expect(preview.getByRole('heading', { name: 'Exam timetable' })).toBeVisible();
    const master = (await readPdf(await save(app, 'Save PDF…', join(folder, 'master.pdf')))).pages.join(' ');
    expect(sample.exams.filter(({ code }) => !master.includes(code))).toEqual([]);

    await window.getByRole('radio', { name: 'Student timetables' }).check();
    await pick(window, 'Student', student.id);
    await expect(preview.getByRole('heading', { name: NEW_NAME })).toBeVisible();
    const { pages } = await readPdf(await save(app, 'Save PDF…', join(folder, 'students.pdf')));
    expect(pages).toHaveLength(1);
    expect(pages[0]).toContain(NEW_NAME);
    for (const seat of ownSeats) {
      expect(pages[0]).toContain(`${seat.Start}–${seat.End}`);
      expect(pages[0]).toContain(seat['Exam code']);
    }
  });

  await test.step('export Excel, CSV and calendars', async () => {
    await tab(window, 'Calendars and exports').click();
    for (const [name, file] of [
      [/^Excel workbook/, 'timetable.xlsx'],
      [/^Timetable CSV/, 'timetable.csv'],
    ] as const) {
      const exams = table(await save(app, name, join(folder, file))).map((row) => row['Exam code']);
      expect(new Set(exams)).toEqual(new Set(sample.exams.map(({ code }) => code)));
    }
    await app.answerDialog(folder);
    await button(window, /^Student calendars/).click();
    await expect(window.getByText(/^Saved 4\D?000 files to/)).toBeVisible({ timeout: 60_000 });
    const calendars = join(
      folder,
      readdirSync(folder).find((name) => name.includes('calendars'))!,
    );
    expect(readdirSync(calendars)).toHaveLength(sample.students.length);

    const calendar = ICAL.Component.fromString(readFileSync(join(calendars, `${student.id}.ics`), 'utf8'));
    const events = calendar.getAllSubcomponents('vevent').map((event) => new ICAL.Event(event));
    // The sample is set in a British summer, an hour ahead of UTC.
    expect(events.map(({ startDate }) => startDate.toJSDate()).sort((a, b) => +a - +b)).toEqual(
      ownSeats.map((seat) => new Date(`${seat.Date}T${seat.Start}+01:00`)).sort((a, b) => +a - +b),
    );
  });

  await test.step('quit, reopen, and find everything there', async () => {
    await app.close();
    const next = await launch();
    await button(next.window, /\.sittings$/).click();
    await expect(railStep(next.window, 'Timetable')).toContainText('Checked, no clashes');
    await expect(railStep(next.window, 'Rules')).toContainText(`${rulesOf(sample).length + 1} rules`);
    await railStep(next.window, 'Publish').click();
    await tab(next.window, 'Calendars and exports').click();
    expect(table(await save(next, /^Seats CSV/, join(folder, 'seats again.csv')))).toEqual(seats);
    await railStep(next.window, 'Data').click();
    await next.window.getByRole('searchbox').fill(student.id);
    await expect(rows(next.window)).toContainText([NEW_NAME]);

    // A season file that is handed over like a spreadsheet opens too.
    await next.chooseMenu('Close Season');
    const chooser = next.window.waitForEvent('filechooser');
    await button(next.window, 'Choose files…').click();
    const seasons = join(next.documents, 'Sittings');
    await (await chooser).setFiles(join(seasons, readdirSync(seasons)[0]));
    await expect(next.window.getByRole('application', { name: 'Timetable by day' })).toBeVisible();
  });
});
