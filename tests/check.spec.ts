import { expect, test } from './launch.ts';
import { button, dropFile, railStep, rows, schedule, tab, topDialog } from './registrar.ts';

const FILES = {
  'Enrolments.csv': 'Student ID,Exam code\nS001,MAT101\nS001,ART101\nS002,MAT101\nS002,BIO101\n',
  'Periods.csv': 'Period,Date,Start,Minutes\nP1,2027-06-07,09:00,180\nP2,2027-06-08,09:00,180\n',
  'Rules.csv': 'Rule,Exams,Rooms,Periods\nsame time,MAT101;ART101,,\n',
};

test('the check proves a season impossible, and follows its cure', async ({ launch }) => {
  const { window } = await launch();
  await expect(window.getByText('Drop spreadsheets here')).toBeVisible();
  for (const [name, text] of Object.entries(FILES)) {
    await dropFile(window, name, text);
    await button(topDialog(window), /^(Import|Add)/).click();
    await expect(window.getByRole('dialog')).toHaveCount(0);
  }

  await railStep(window, 'Schedule').click();
  const reason = 'ART101 and MAT101 must start at the same time, but 1 student sits both';
  await expect(window.getByRole('listitem')).toContainText([reason]);
  await button(window.getByRole('list', { name: 'Reasons' }), '1 student').click();
  await expect(rows(topDialog(window))).toContainText(['S001']);
  await window.keyboard.press('Escape');
  await schedule(window, 1);
  await expect(window.getByRole('listitem')).toContainText([`Not all of these can be placed. ${reason}`]);

  await button(window, /^Undo/).click();
  await expect(tab(window, 'Result')).toHaveCount(0);
  await button(window, /^Undo/).click();
  await expect(window.getByText('No obstacle was found in the students')).toBeVisible();
  await expect(window.getByRole('row', { name: /^No student has a clash/ })).toContainText(
    /2 periods\s+optimal/,
  );
  await schedule(window);
  await expect(window.getByRole('region', { name: 'Strain' })).toContainText(/Optimal.*at least 2/);
});
