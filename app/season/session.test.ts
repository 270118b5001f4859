import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openSession } from '../testing/open-session.ts';
import { smallSeason } from '../testing/small-season.ts';
import { UNDO_STEPS } from './undo-history.ts';

test('a change is reported, and undo and redo reach the file', () => {
  const { session, changes, retitle } = openSession();
  session.change('Clear seats', (season) => ({ ...season, seats: [] }));
  expect(changes).toEqual([
    {
      path: session.path,
      season: { ...smallSeason, seats: [] },
      history: { undo: 'Clear seats', redo: null },
    },
  ]);
  retitle('Spring');
  session.undo();
  session.undo();
  expect(session.season).toBe(smallSeason);
  session.redo();
  expect(session.current?.history).toEqual({ undo: 'Clear seats', redo: 'Call it Spring' });
  session.open(session.path);
  expect(session.season).toEqual({ ...smallSeason, seats: [] });
});

test('publishing is no undo step, and neither undo nor redo touches a version', () => {
  const { session, changes, retitle } = openSession();
  retitle('Spring');
  retitle('Summer');
  session.undo();
  session.publish('First');
  const { versions } = session.season;
  expect(versions).toMatchObject([{ number: 1, note: 'First', title: 'Spring' }]);
  expect(changes.at(-1)).toEqual({
    path: session.path,
    season: session.season,
    history: { undo: 'Call it Spring', redo: 'Call it Summer' },
  });
  session.undo();
  expect(session.season).toEqual({ ...smallSeason, versions });
  session.redo();
  session.redo();
  session.publish('Nothing new');
  session.open(session.path);
  expect(session.season.versions).toEqual(versions);
});

test('a new change ends redo, and the oldest steps are forgotten', () => {
  const { session, retitle } = openSession();
  retitle('undone');
  session.undo();
  for (let step = 0; step <= UNDO_STEPS; step++) retitle(`${step}`);
  expect(session.current?.history.redo).toBeNull();
  while (session.current?.history.undo) session.undo();
  expect(session.season.settings.title).toBe('0');
});

test('a held season refuses changes until the work ends', async () => {
  const { session, retitle } = openSession();
  retitle('Spring');
  await session.holding('Stop the search first.', async () => {
    for (const change of [() => retitle('Summer'), () => session.undo(), () => session.close()]) {
      expect(change).toThrow('Stop the search first.');
    }
  });
  expect(session.current?.history.undo).toBe('Call it Spring');
  retitle('Summer');
  expect(session.season.settings.title).toBe('Summer');
});

test('the open season stays open when another is refused', () => {
  const { folder, session, retitle } = openSession();
  expect(() => session.open(join(folder, 'absent.sittings'))).toThrow('was not found');
  retitle('Spring');
  expect(session.season.settings.title).toBe('Spring');
});

test.skipIf(process.platform === 'win32')('Save As rescues a season whose file was removed', async () => {
  const { folder, session, retitle } = openSession();
  rmSync(session.path);
  expect(() => retitle('Spring')).toThrow('was not found');
  await session.saveAs(join(folder, 'rescued.sittings'));
  retitle('Spring');
  session.open(join(folder, 'rescued.sittings'));
  expect(session.season).toEqual({ ...smallSeason, settings: { ...smallSeason.settings, title: 'Spring' } });
});

test.skipIf(process.platform === 'win32')(
  'a timetable that its file refuses is kept for Save As',
  async () => {
    const { folder, session, changes } = openSession();
    const timetable = { placements: smallSeason.placements.slice(1), seats: smallSeason.seats.slice(1) };
    const bytes = readFileSync(session.path);
    session.requireWritable();
    expect(readFileSync(session.path).equals(bytes)).toBe(true);
    rmSync(session.path);
    expect(() => session.requireWritable()).toThrow('was not found');

    expect(() => session.keepTimetable(timetable)).toThrow(/was not found.*timetable is not saved/);
    session.undo();
    expect([session.isUnsaved, session.season]).toEqual([false, smallSeason]);

    expect(() => session.keepTimetable(timetable)).toThrow('Use Save As');
    expect(changes.at(-1)?.season).toEqual({ ...smallSeason, ...timetable });
    expect(() => session.close()).toThrow('timetable is not saved');
    await session.saveAs(join(folder, 'rescued.sittings'));
    session.open(join(folder, 'rescued.sittings'));
    expect(session.season).toEqual({ ...smallSeason, ...timetable });
  },
);
