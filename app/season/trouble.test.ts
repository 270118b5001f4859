import Sqlite from 'better-sqlite3';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readSeasonFile } from '../store/read-season-file.ts';
import { requireReplaceable } from '../store/write-season-file.ts';
import { openSession } from '../testing/open-session.ts';
import { smallSeason } from '../testing/small-season.ts';

const titleIn = (path: string) => readSeasonFile(path).settings.title;
const LONG = 'x'.repeat(50_000);

/** Makes SQLite itself find the disk full, by letting no file grow. */
function fillDisk() {
  const { pragma } = Sqlite.prototype;
  const spy = vi.spyOn(Sqlite.prototype, 'pragma').mockImplementation(function (
    this: Sqlite.Database,
    ...args
  ) {
    if (!this.readonly) this.exec('PRAGMA max_page_count = 1');
    return pragma.apply(this, args);
  });
  onTestFinished(() => spy.mockRestore());
  return { makeRoom: () => spy.mockRestore() };
}

/** Another process, which runs `sql` in a transaction that it never ends. */
async function otherProgram(path: string, sql: string) {
  const script = `globalThis.kept = new (require('better-sqlite3'))(process.argv[1]).exec(process.argv[2]);
    console.log('ready'); process.stdin.resume();`;
  const child = spawn(process.execPath, [
    '-e',
    script,
    path,
    `PRAGMA cache_size = 1; BEGIN IMMEDIATE; ${sql}`,
  ]);
  onTestFinished(() => void child.kill());
  await once(child.stdout, 'data');
  return { crash: () => (child.kill('SIGKILL'), once(child, 'exit')) };
}

test('a full disk refuses a change and spoils no file, and work goes on once there is room', async () => {
  const { folder, session, retitle, troubles } = openSession();
  const copy = join(folder, 'copy.sittings');
  writeFileSync(copy, 'good');
  const disk = fillDisk();
  expect(() => retitle(LONG)).toThrow('winter.sittings cannot be saved, because the disk is full.');
  expect(troubles.at(-1)?.message).toContain('the disk is full');
  expect([session.season, readSeasonFile(session.path)]).toEqual([smallSeason, smallSeason]);
  await expect(session.saveCopy(copy)).rejects.toThrow(
    'copy.sittings cannot be saved, because the disk is full',
  );
  expect(readFileSync(copy, 'utf8')).toBe('good');
  expect(readdirSync(folder)).toEqual(['copy.sittings', 'winter.sittings']);
  disk.makeRoom();
  retitle(LONG);
  expect([titleIn(session.path), troubles.at(-1)]).toEqual([LONG, null]);
});

test('while a timetable is unsaved, the file stays in trouble and in hand', async () => {
  const { session } = openSession();
  const disk = fillDisk();
  const students = Array.from({ length: 5000 }, (_, at) => `${at}`);
  const seats = students.map((student) => ({ ...smallSeason.seats[0], student }));
  expect(() => session.keepTimetable({ placements: smallSeason.placements, seats })).toThrow('disk is full');
  expect(() => session.requireWritable()).toThrow('disk is full');
  await expect(session.saveAs(session.path)).rejects.toThrow();
  expect(session.trouble?.message).toContain('disk is full');
  expect(() => requireReplaceable(session.path)).toThrow('is open in another copy');
  disk.makeRoom();
  session.requireWritable();
  expect([session.isUnsaved, readSeasonFile(session.path).seats.length]).toEqual([false, 5000]);
});

test('a read-only file opens for reading, is never replaced, and can be saved as another', async () => {
  const first = openSession();
  const { path } = first.session;
  await first.session.end();
  chmodSync(path, 0o444);
  const bytes = readFileSync(path);
  const { folder, session, retitle } = openSession(path);
  expect([session.season, session.trouble?.message]).toEqual([
    smallSeason,
    expect.stringContaining('read-only'),
  ]);
  expect(() => retitle('Spring')).toThrow('is read-only');
  await expect(session.saveAs(path)).rejects.toThrow('is read-only');
  await session.saveAs(join(folder, 'mine.sittings'));
  retitle('Spring');
  expect([session.trouble, readFileSync(path).equals(bytes)]).toEqual([null, true]);
});

test('a second copy of Sittings is told at opening, and takes over only what it has seen', async () => {
  const first = openSession();
  const { path } = first.session;
  first.retitle('Spring');
  await first.backups.idle;
  const { session, retitle } = openSession(path);
  expect(session.trouble?.message).toContain('is open in another copy of Sittings');
  expect(session.season.settings.title).toBe('Spring');
  await expect(session.saveAs(path)).rejects.toThrow('is open in another copy');
  first.retitle('Summer');
  first.session.close();
  expect(() => retitle('Autumn')).toThrow('has been changed or replaced');
  expect([session.trouble?.isOutdated, titleIn(path)]).toEqual([true, 'Summer']);
  session.open(path);
  retitle('Autumn');
});

test('a crash leaves a season neither locked nor half saved, and reading it changes nothing', async () => {
  const { session, retitle } = openSession();
  const { path } = session;
  session.close();
  const holder = await otherProgram(path, '');
  session.open(path);
  expect(session.trouble?.message).toContain('is open in another copy');
  await holder.crash();
  session.requireWritable();
  retitle('Spring');
  await session.end();

  const writer = await otherProgram(path, 'UPDATE settings SET title = hex(zeroblob(500000))');
  await writer.crash();
  const torn = readFileSync(path);
  expect(torn.length).toBeGreaterThan(500_000);
  expect([titleIn(path), readFileSync(path).equals(torn)]).toEqual(['Spring', true]);
  session.open(path);
  expect([session.season.settings.title, session.trouble]).toEqual(['Spring', null]);
});

test.skipIf(process.platform === 'win32')(
  'a file that is replaced while open is never written to',
  async () => {
    const { folder, session, retitle, backups } = openSession();
    const { path } = session;
    // Each has had one save, so their sizes and SQLite's own counters agree.
    copyFileSync(path, join(folder, 'other.sittings'));
    const other = openSession(join(folder, 'other.sittings'));
    other.retitle('Theirs');
    await other.session.end();
    retitle('Mine');
    for (const replace of [copyFileSync, renameSync]) {
      replace(other.session.path, path);
      expect(() => retitle('More')).toThrow('has been changed or replaced');
      expect(titleIn(path)).toBe('Theirs');
    }
    await session.saveAs(path);
    expect(titleIn(path)).toBe('Mine');
    expect(await backups.folder.list()).toMatchObject([{ reason: 'replaced', title: 'Theirs' }]);
  },
);

test.skipIf(process.platform === 'win32')('a file that comes back is saved to again', () => {
  const { folder, session, retitle } = openSession();
  const bytes = readFileSync(session.path);
  rmSync(session.path);
  expect(() => session.keepTimetable({ placements: smallSeason.placements, seats: [] })).toThrow('not found');
  expect(readdirSync(folder)).toEqual([]);
  writeFileSync(session.path, bytes);
  session.requireWritable();
  expect([session.isUnsaved, readSeasonFile(session.path).seats]).toEqual([false, []]);
  retitle('Spring');
});

test('a copy is whole, leaves the work where it was, and says why it cannot be made', async () => {
  const { folder, session, retitle } = openSession();
  retitle('Spring');
  await session.saveCopy(join(folder, 'copy.sittings'));
  retitle('Summer');
  expect([titleIn(join(folder, 'copy.sittings')), titleIn(join(folder, 'winter.sittings'))]).toEqual([
    'Spring',
    'Summer',
  ]);
  await expect(session.saveCopy(session.path)).rejects.toThrow('That is the open season');
  await expect(session.saveAs(join(folder, 'absent', 'a.sittings'))).rejects.toThrow(
    'its folder does not exist',
  );
  retitle('Autumn');
});
