// The main process, driven through the bridge that the window uses.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSeasonFile } from '../app/store/read-season-file.ts';
import { ask, nextEvent } from './bridge.ts';
import { expect, type RunningApp, test } from './launch.ts';
import { readPdf } from './pdf.ts';
import { button } from './registrar.ts';

/** Gives the path of the sample's new file. */
async function openSample(app: RunningApp): Promise<string> {
  await ask(app, 'openSample');
  return (await ask(app, 'recentSeasons'))[0].path;
}

test('the page has no Node, no new windows, and no files that the user did not choose', async ({
  launch,
  folder,
}) => {
  const app = await launch();
  const powers = await app.window.evaluate(() => [typeof require, typeof process, open('about:blank')]);
  expect(powers).toEqual(['undefined', 'undefined', null]);
  const path = join(folder, 'other.sittings');
  await expect(ask(app, 'openRecent', { path })).rejects.toThrow('not among the recent seasons');
  await expect(ask(app, 'reveal', { path })).rejects.toThrow('Only the open season');
  await expect(ask(app, 'search', { seconds: 0 })).rejects.toThrow('"seconds" cannot be used');
});

test('new seasons never overwrite, and come back by argument and from the recent list', async ({
  launch,
}) => {
  const first = await launch();
  await ask(first, 'newSeason', { title: 'Winter' });
  await ask(first, 'newSeason', { title: 'Winter' });
  await ask(first, 'edit', { type: 'settings', settings: { institution: 'Wrenfield' } });
  await first.close();
  const seasons = join(first.documents, 'Sittings');
  expect(readdirSync(seasons)).toEqual(['Winter 2.sittings', 'Winter.sittings']);

  const second = await launch(join(seasons, 'Winter 2.sittings'));
  const expectOpen = async (name: string, institution: string) => {
    await expect(button(second.window, `Every change is saved to ${name}`)).toBeVisible();
    expect(readSeasonFile(join(seasons, name)).settings.institution).toBe(institution);
  };
  await expectOpen('Winter 2.sittings', 'Wrenfield');
  await ask(second, 'openRecent', (await ask(second, 'recentSeasons'))[1]);
  await expectOpen('Winter.sittings', '');
});

test('an answer never overtakes the news of what its request did', async ({ launch }) => {
  const { window } = await launch();
  await expect(window.getByText('Drop spreadsheets here')).toBeVisible();
  const order = await window.evaluate(async () => {
    const order: string[] = [];
    sittings.on('seasonOpened', () => order.push('opened'));
    for (let round = 0; round < 3; round++) {
      const answer = sittings.request('newSeason', { title: 'Winter' });
      // A busy page finds both waiting.
      for (const end = performance.now() + 400; performance.now() < end;);
      await answer;
      order.push('answered');
    }
    return order;
  });
  expect(order).toEqual(['opened', 'answered', 'opened', 'answered', 'opened', 'answered']);
});

test('a bad file given as an argument is explained', async ({ launch, folder }) => {
  const path = join(folder, 'notes.sittings');
  writeFileSync(path, 'These are my notes.');
  const { window } = await launch(path);
  await expect(window.getByText('notes.sittings is not a Sittings season.')).toBeVisible();
});

test('a search that crashes changes nothing, or keeps the best that it had handed over', async ({
  launch,
}) => {
  const app = await launch();
  const path = await openSample(app);
  await app.electronApp.evaluate(({ utilityProcess }) => {
    const { fork } = utilityProcess;
    const lastWords = ['progress', 'checkpoint'];
    utilityProcess.fork = (...args) => {
      const [child, last] = [fork(...args), lastWords.shift()];
      return child.on(
        'message',
        ({ type }) => type === last && child.pid && process.kill(child.pid, 'SIGKILL'),
      );
    };
  });
  await expect(ask(app, 'search', { seconds: 600 })).rejects.toThrow(
    /ended unexpectedly.*Nothing was changed/,
  );
  expect(readSeasonFile(path).placements).toEqual([]);
  await expect(button(app.window, 'Undo')).toBeDisabled();
  await expect(ask(app, 'search', { seconds: 600 })).rejects.toThrow(/ended unexpectedly.*is kept/);
  expect(readSeasonFile(path).placements).not.toEqual([]);
});

test('a stopped search is kept, and a PDF made in batches is numbered as one', async ({ launch, folder }) => {
  const app = await launch();
  const sample = await openSample(app);
  const search = ask(app, 'search', { seconds: 600 });
  await nextEvent(app, 'searchProgress');
  await expect(ask(app, 'closeSeason')).rejects.toThrow('A search is running');
  await ask(app, 'stopSearch');
  const { unplaced } = await search;
  const season = readSeasonFile(sample);
  expect(season.placements.length + unplaced.length).toBe(
    new Set(season.enrolments.map(({ exam }) => exam)).size,
  );

  const path = join(folder, 'students.pdf');
  const students = season.students.map(({ id }) => id).sort();
  await ask(app, 'edit', { type: 'remove', table: 'students', names: students.slice(405) });
  await app.answerDialog(path);
  await ask(app, 'savePdf', { document: 'students', paper: 'A4' });
  const saved = readFileSync(path);
  const { pages } = await readPdf(saved);
  expect(pages).toHaveLength(405);
  expect(pages[404]).toContain(students[404]);
  expect(pages[404]).toContain('Page 405 of 405');

  await app.answerDialog(path);
  const cancelled = ask(app, 'savePdf', { document: 'students', paper: 'A4' });
  await nextEvent(app, 'taskProgress');
  await ask(app, 'cancelTask');
  expect(await cancelled).toBeNull();
  expect(readFileSync(path).equals(saved)).toBe(true);
});

test('closing in the middle of a search asks, and goes on or keeps the best', async ({ launch }) => {
  const app = await launch();
  const path = await openSample(app);
  ask(app, 'search', { seconds: 600 }).catch(() => 'The window closes before it is answered.');
  await nextEvent(app, 'searchProgress');
  await app.answerDialog('Go On Searching');
  await app.electronApp.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await nextEvent(app, 'searchProgress');
  await expect(ask(app, 'closeSeason')).rejects.toThrow('A search is running');
  await app.answerDialog('Stop and Keep the Best');
  await app.close();

  const again = await launch(path);
  await expect(again.window.getByText('Every change is saved to')).toBeVisible();
  expect(readSeasonFile(path).placements).not.toEqual([]);
});

test('a search whose file goes is rescued by Save As, and none starts without a file', async ({
  launch,
  folder,
}) => {
  test.skip(process.platform === 'win32', 'Windows does not remove an open file.');
  const app = await launch();
  const sample = await openSample(app);
  const failure = ask(app, 'search', { seconds: 600 }).catch((error: Error) => error.message);
  await nextEvent(app, 'searchProgress');
  rmSync(sample);
  await ask(app, 'stopSearch');
  expect(await failure).toContain('The new timetable is not saved');
  await expect(ask(app, 'search', { seconds: 600 })).rejects.toThrow('was not found');

  const path = join(folder, 'rescued.sittings');
  await app.answerDialog(path);
  await ask(app, 'saveSeasonAs');
  await ask(app, 'openRecent', { path });
  await expect(button(app.window, 'Every change is saved to rescued.sittings')).toBeVisible();
  expect(readSeasonFile(path).placements).not.toEqual([]);
});
