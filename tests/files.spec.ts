// What a registrar sees when a file, the search or the window lets them down.
import Sqlite from 'better-sqlite3';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSeasonFile } from '../app/store/read-season-file.ts';
import { smallSeason } from '../app/testing/small-season.ts';
import { ask } from './bridge.ts';
import { expect, test } from './launch.ts';
import { button, rows, topDialog } from './registrar.ts';
import { writeSeason } from './seasons.ts';

test('a season survives its file, and the window its crash', async ({ launch, folder }) => {
  const path = writeSeason(folder, 'Winter', {
    ...smallSeason,
    settings: { ...smallSeason.settings, title: 'Winter' },
  });
  const other = new Sqlite(path).exec('BEGIN IMMEDIATE');
  const app = await launch(path);
  const { window } = app;
  const dialog = topDialog(window);
  const messages = window.getByRole('region', { name: 'Messages' });
  const exams = () => readSeasonFile(path).exams.length;

  await test.step('open elsewhere', async () => {
    await expect(window.getByText('Winter.sittings is open in another copy of Sittings')).toBeVisible();
    await expect(window.getByText('Nothing can be saved to')).toBeVisible();
    other.close();
    await button(window, 'Try again').click();
    await expect(window.getByText('Every change is saved to')).toBeVisible();
  });

  await test.step('restore, and undo it', async () => {
    await ask(app, 'closeSeason');
    await window.getByRole('button', { name: /^Winter/ }).click();
    await expect(window.getByRole('navigation')).toBeVisible();
    await ask(app, 'edit', { type: 'remove', table: 'exams', names: ['MAT'] });
    await app.chooseMenu('Restore a Backup…');
    await rows(dialog).filter({ hasText: '2 placed' }).click();
    await button(dialog, 'Restore').click();
    await expect(window.getByText('Restored the backup of')).toBeVisible();
    expect(exams()).toBe(2);
    await button(messages, 'Undo').click();
    await expect.poll(exams).toBe(1);
  });

  await test.step('a copy, and a season for resits', async () => {
    await app.answerDialog(join(folder, 'Copy.sittings'));
    await app.chooseMenu('Save a Copy…');
    await expect(window.getByText('You are still working in Winter.sittings')).toBeVisible();
    await app.chooseMenu('New Season from This One…');
    await dialog.getByText('1 rule is left behind too').click();
    await expect(dialog.getByRole('listitem')).toContainText('It names periods');
    await button(dialog, 'Start the season').click();
    await expect(messages).toContainText('Carried over 1 room, 1 invigilator, 2 rules');
    const resits = readSeasonFile(join(app.documents, 'Sittings', 'Winter resits.sittings'));
    expect([resits.rooms, resits.enrolments]).toEqual([smallSeason.rooms, []]);
    expect(resits.settings.uid).not.toBe(smallSeason.settings.uid);
  });

  await test.step('a damaged or missing file leads to its backups', async () => {
    writeFileSync(path, readFileSync(path).subarray(0, 20_000));
    await ask(app, 'openRecent', { path });
    await expect(dialog).toContainText('Winter.sittings is damaged');
    await button(dialog, 'Cancel').click();
    rmSync(path);
    await ask(app, 'closeSeason');
    await window.getByRole('button', { name: /^Winter\s+Not found/ }).click();
    await expect(dialog).toContainText('was not found');
    await app.answerDialog(path);
    await button(dialog, 'Open as a new file…').click();
    await expect(window.getByText('Opened the backup of')).toBeVisible();
    expect(exams()).toBe(1);
  });

  await test.step('a read-only file can be exported', async () => {
    chmodSync(path, 0o444);
    await ask(app, 'openRecent', { path });
    await expect(window.getByText('Winter.sittings is read-only')).toBeVisible();
    await app.answerDialog(join(folder, 'seats.csv'));
    expect(await ask(app, 'exportFile', 'seatsCsv')).toMatchObject({ files: 1 });
  });

  await test.step('the window crashes', async () => {
    await app.electronApp.evaluate(async ({ BrowserWindow }) => {
      const [{ webContents }] = BrowserWindow.getAllWindows();
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      await new Promise<void>((resolve) => webContents.once('did-finish-load', resolve));
    });
    // Playwright does not follow a page past its crash.
    const text = () =>
      app.electronApp.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
      );
    await expect
      .poll(text)
      .toMatch(/Winter.sittings is read-only[^]*Undo[^]*The window stopped unexpectedly/);
  });
});
