// Kills the real app at seeded moments. Each new start is the check of the last kill.
import Sqlite from 'better-sqlite3';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { closingAfter } from '../app/store/connection.ts';
import { readSeasonFile } from '../app/store/read-season-file.ts';
import { unordered } from '../app/testing/unordered.ts';
import { checkTimetable, unplacedExams } from '../core/check/check-timetable.ts';
import { applyEdit } from '../core/season/edits.ts';
import type { Season } from '../core/season/model.ts';
import { Random } from '../solver/random.ts';
import { ask, nextEvent } from './bridge.ts';
import { anEdit, anImport, firstSeason } from './kill-actions.ts';
import { expect, type RunningApp, test } from './launch.ts';
import { writeSeason } from './seasons.ts';

const KILLS = Number(process.env.SITTINGS_KILLS ?? 3);
const SEED = Number(process.env.SITTINGS_SEED ?? 1);
const ACTIONS = ['import', 'edit', 'search'] as const;
/** What each kill waits for, and the most milliseconds that it then lets pass. */
const AIMS = [
  { at: 'overwriting', delay: 0.3 },
  { at: 'overwriting', delay: 2 },
  { at: 'journal', delay: 5 },
  { at: 'start', delay: 100 },
  { at: 'answer', delay: 0 },
] as const;

interface Action {
  answer: Promise<unknown>;
  isDoneIn(season: Season): boolean;
}

const isSame = (a: Season, b: Season) => isDeepStrictEqual(unordered(a), unordered(b));

async function begin(
  kind: (typeof ACTIONS)[number],
  app: RunningApp,
  before: Season,
  random: Random,
): Promise<Action> {
  if (kind !== 'search') {
    const edit = kind === 'import' ? anImport(random) : anEdit(before, random);
    const after = applyEdit(before, edit);
    return { answer: ask(app, 'edit', edit), isDoneIn: (season) => isSame(season, after) };
  }
  const progress = nextEvent(app, 'searchProgress');
  const answer = ask(app, 'search', { seconds: 60 });
  await Promise.race([progress, answer]);
  ask(app, 'stopSearch').catch(() => 'The kill came first.');
  // The import before it has left seats missing, so only the search's whole timetable is a sound one.
  const isDoneIn = (season: Season) =>
    isSame({ ...season, placements: before.placements, seats: before.seats }, before) &&
    unplacedExams(season).length + checkTimetable(season).length === 0;
  return { answer, isDoneIn };
}

/** Watches without sleeping, for a save may take only a millisecond. */
async function until(isTime: () => boolean): Promise<void> {
  for (;;) {
    for (const end = performance.now() + 3; performance.now() < end;) if (isTime()) return;
    await setImmediate();
  }
}

/** Resolves with whether the window had its answer. */
async function kill(
  app: RunningApp,
  path: string,
  { answer }: Action,
  random: Random,
  aim: (typeof AIMS)[number],
) {
  let [isConfirmed, failure]: [boolean, unknown] = [false, undefined];
  const settled = answer.then(
    () => (isConfirmed = true),
    (error) => (failure = error),
  );
  const { mtimeMs } = statSync(path);
  const signs = {
    start: () => true,
    journal: () => existsSync(`${path}-journal`),
    overwriting: () => statSync(path).mtimeMs !== mtimeMs,
    answer: () => false,
  };
  await until(() => signs[aim.at]() || isConfirmed || failure !== undefined);
  if (failure) throw failure;
  const moment = performance.now() + (aim.delay * random.below(1000)) / 1000;
  await until(() => performance.now() >= moment);
  const child = app.electronApp.process();
  process.kill(-child.pid!, 'SIGKILL');
  await Promise.all([once(child, 'exit'), settled]);
  return isConfirmed;
}

test('a kill at any moment loses nothing that was confirmed, and leaves nothing half done', async ({
  launch,
  folder,
}) => {
  test.skip(process.platform === 'win32', 'Windows has no process groups to kill.');
  test.setTimeout(60_000 * (KILLS + 1));
  const random = new Random(SEED);
  let season = firstSeason(random);
  const path = writeSeason(folder, 'killed', season);
  const counts = {
    kills: 0,
    insideAWrite: 0,
    hotJournals: 0,
    confirmed: 0,
    unconfirmedButSaved: 0,
    absent: 0,
  };

  async function reopen(): Promise<RunningApp> {
    const app = await launch(path);
    // This fails unless the season is open, unlocked and can be saved.
    await ask(app, 'tryFileAgain');
    const integrity = closingAfter(new Sqlite(path, { readonly: true }), (file) =>
      file.pragma('integrity_check'),
    );
    expect(integrity).toEqual([{ integrity_check: 'ok' }]);
    return app;
  }

  let app = await reopen();
  while (counts.kills < KILLS) {
    const [kind, aim] = [ACTIONS[counts.kills % ACTIONS.length], AIMS[counts.kills % AIMS.length]];
    const earlier = kind === 'search' ? anImport(random) : anEdit(season, random);
    await ask(app, 'edit', earlier);
    season = applyEdit(season, earlier);
    const action = await begin(kind, app, season, random);
    const isConfirmed = await kill(app, path, action, random, aim);
    counts.kills++;
    if (existsSync(`${path}-journal`)) {
      counts.insideAWrite++;
      // SQLite marks the journal just before it starts to overwrite the file.
      if (readFileSync(`${path}-journal`).at(0)) counts.hotJournals++;
    }

    app = await reopen();
    const found = readSeasonFile(path);
    const isDone = action.isDoneIn(found);
    const where = `Kill ${counts.kills} of seed ${SEED}: ${kind}, aimed at ${aim.at}`;
    expect(isDone || (!isConfirmed && isSame(found, season)), where).toBe(true);
    counts[isConfirmed ? 'confirmed' : isDone ? 'unconfirmedButSaved' : 'absent']++;
    season = found;
  }
  console.log(counts);

  const edit = anImport(random);
  await ask(app, 'edit', edit);
  copyFileSync(path, join(folder, 'copy.sittings'));
  expect(isSame(readSeasonFile(join(folder, 'copy.sittings')), applyEdit(season, edit))).toBe(true);
});
