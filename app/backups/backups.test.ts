import { copyFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type Backup, fullerHistory } from '../../core/backup.ts';
import { readSeasonFile } from '../store/read-season-file.ts';
import { formatFiles } from '../testing/format-files.ts';
import { fullSeason } from '../testing/full-season.ts';
import { openSession } from '../testing/open-session.ts';
import { unordered } from '../testing/unordered.ts';
import { MILLISECONDS_BETWEEN_BACKUPS } from './backups.ts';
import { unwanted } from './thinning.ts';

const [HOUR, DAY] = [3_600_000, 86_400_000];

function start() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const opened = openSession();
  async function after(milliseconds = MILLISECONDS_BETWEEN_BACKUPS) {
    await opened.backups.idle;
    vi.advanceTimersByTime(milliseconds);
    await opened.backups.idle;
    return opened.backups.folder.list();
  }
  return { ...opened, after };
}

test('backups are taken at opening, every few minutes of work and at closing, and never twice', async () => {
  const { session, retitle, after } = start();
  const { path } = session;
  expect(await after(2000)).toMatchObject([{ path, exams: 2, enrolments: 3, placed: 2, lastChange: null }]);
  retitle('Spring');
  retitle('Summer');
  expect(await after(60_000)).toHaveLength(1);
  expect((await after())[0]).toMatchObject({ title: 'Summer', lastChange: 'Call it Summer' });
  retitle('Autumn');
  await after(1000);
  session.close();
  await after();
  session.open(path);
  expect((await after()).map(({ reason }) => reason)).toEqual(['closed', 'automatic', 'automatic']);
});

test('a restore is one undo step, is itself backed up, and keeps what was published', async () => {
  const { session, retitle, after, backups } = start();
  const original = session.season;
  const [{ id }] = await after();
  retitle('Spring');
  session.publish('First');
  await after();
  session.change('Clear', (season) => ({ ...season, seats: [], drafts: [], rules: [] }));
  const cleared = session.season;

  await session.restore((await backups.folder.read(id)).season);
  expect(cleared.versions).toHaveLength(1);
  expect(unordered(readSeasonFile(session.path))).toEqual(
    unordered({ ...original, versions: cleared.versions }),
  );
  expect((await backups.folder.list())[0]).toMatchObject({ reason: 'restore', lastChange: 'Clear' });
  session.undo();
  expect(unordered(readSeasonFile(session.path))).toEqual(unordered(cleared));
  // Opened without its file, the early backup still knows what was published later.
  expect((await backups.folder.read(id)).season.versions).toEqual(cleared.versions);
});

test('what a restore replaces outlasts thinning, though a routine backup held it already', async () => {
  const { session, retitle, after } = start();
  const original = session.season;
  retitle('Spring');
  await after();
  await session.restore(original);
  await after();
  await after(400 * DAY);
  retitle('Summer');
  expect(await after()).toContainEqual(expect.objectContaining({ reason: 'restore', title: 'Spring' }));
});

test.skipIf(process.platform === 'win32')('so does work whose file was changed elsewhere', async () => {
  const { session, retitle, after } = start();
  retitle('Mine');
  await after();
  copyFileSync(formatFiles(1).season, session.path);
  expect(() => retitle('More')).toThrow('has been changed');
  session.open(session.path);
  expect(await after()).toContainEqual(expect.objectContaining({ reason: 'rescued', title: 'Mine' }));
});

test("a copy's backups and versions are its own, and another season's are not restored", async () => {
  const { folder, session, after, backups } = start();
  const { path, season } = session;
  const [{ id }] = await after();
  copyFileSync(path, join(folder, 'copy.sittings'));
  session.open(join(folder, 'copy.sittings'));
  session.publish('In the copy');
  await after();
  expect(await backups.folder.of(path)).toMatchObject([{ id }]);
  expect((await backups.folder.read(id)).season.versions).toEqual([]);
  const stranger = { ...season, settings: { ...season.settings, uid: 'other' } };
  await expect(session.restore(stranger)).rejects.toThrow('another season');

  const own = session.season.versions;
  expect(fullerHistory(own, [...fullSeason.versions, ...fullSeason.versions])).toBe(own);
});

test.skipIf(process.platform === 'win32')('work whose file has gone is backed up from memory', async () => {
  const { session, retitle, backups } = start();
  retitle('Spring');
  rmSync(session.path);
  await session.end();
  const [{ id, reason }] = await backups.folder.list();
  expect([reason, (await backups.folder.read(id)).season.settings.title]).toEqual(['rescued', 'Spring']);
});

test('a damaged backup is refused, and backups that fail are reported once and stop no work', async () => {
  const { retitle, after, backups, backupFolder, failures } = start();
  const [{ id }] = await after();
  expect(readdirSync(backupFolder)).toEqual([`${id}.backup`, `${id}.json`]);
  writeFileSync(join(backupFolder, `${id}.backup`), 'spoilt');
  await expect(backups.folder.read(id)).rejects.toThrow('That backup is damaged');
  rmSync(backupFolder, { recursive: true });
  writeFileSync(backupFolder, '');
  for (const title of ['Spring', 'Summer']) {
    retitle(title);
    await after();
  }
  expect(failures).toEqual([expect.stringContaining('No backup could be made')]);
});

/** What is left of a backup every `step`, thinned as each is taken. */
function keptAfter(time: number, step: number, bytes: number, others: Backup[] = []) {
  let kept = others;
  for (let now = step; now <= time; now += step) {
    kept = [{ id: `${now}`, takenAt: now, bytes, path: 'a', reason: 'automatic' } as Backup, ...kept];
    const gone = new Set(unwanted(kept, now));
    kept = kept.filter((backup) => !gone.has(backup));
  }
  return kept;
}

test('thinning leaves a backup near every past moment, nearer for recent ones', () => {
  const now = 400 * DAY;
  const kept = keptAfter(now, 6 * HOUR, 1);
  expect(kept.length).toBeLessThan(75);
  for (const age of [DAY, 5 * DAY, 20 * DAY, 100 * DAY, 300 * DAY])
    expect(Math.min(...kept.map(({ takenAt }) => Math.abs(now - age - takenAt)))).toBeLessThan(age / 5);
  const busyDay = keptAfter(10 * HOUR, HOUR / 12, 1);
  expect(busyDay.filter(({ takenAt }) => takenAt > 8 * HOUR)).toHaveLength(24);
  expect(busyDay.length).toBeLessThan(35);
});

test("a large season's backups stay within the limit and spread out, and crowd out no other's", () => {
  const other = { id: 'other', takenAt: 0, bytes: 1e6, path: 'b', reason: 'closed' } as Backup;
  const kept = keptAfter(20 * DAY, HOUR, 60e6, [other]);
  expect(kept).toHaveLength(17);
  expect(kept.at(-1)).toBe(other);
  expect(kept.filter(({ takenAt }) => takenAt > 19 * DAY).length).toBeGreaterThan(3);
  expect(kept.at(-2)!.takenAt).toBeLessThan(2 * DAY);
  expect(keptAfter(3 * HOUR, HOUR, 2e9, [other])).toMatchObject([{ takenAt: 3 * HOUR }]);
});
