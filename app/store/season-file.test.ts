import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../core/errors.ts';
import type { Edit } from '../../core/season/edit-schema.ts';
import { applyEdit } from '../../core/season/edits.ts';
import { smallSeason } from '../testing/small-season.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { unordered } from '../testing/unordered.ts';
import { readSeasonFile as read } from './read-season-file.ts';
import { SeasonFile } from './season-file.ts';

function savedSeason(): string {
  const path = join(temporaryFolder(), 'winter.sittings');
  SeasonFile.create(path, smallSeason).close();
  return path;
}

function execute(path: string, sql: string) {
  new Sqlite(path).exec(sql).close();
}

test('a season reads back as it was, from one file with no journal beside it', () => {
  const path = savedSeason();
  expect(read(path)).toEqual(smallSeason);
  expect(readdirSync(dirname(path))).toEqual(['winter.sittings']);
});

test('a new season never overwrites a file', () => {
  const path = savedSeason();
  expect(() => SeasonFile.create(path, { ...smallSeason, seats: [] })).toThrow('already exists');
  expect(read(path)).toEqual(smallSeason);
});

test('after any edits, and after taking them back, the file holds the season', () => {
  const [student, exam, room, period] = [
    ['007', '1E5', 'new'],
    ['ART', 'MAT', 'NEW'],
    ['Hall', 'Gym'],
    ['P1', 'P2', 'P3'],
  ].map((names) => fc.constantFrom(...names));
  const { students, exams, rooms, periods } = smallSeason;
  const edit = fc
    .record({ student, exam, room, period })
    .chain((name) =>
      fc.constantFrom<Edit>(
        { type: 'student', row: { ...students[1], id: name.student }, replaces: '007' },
        { type: 'exam', row: { ...exams[0], code: name.exam }, replaces: 'MAT' },
        { type: 'room', row: { ...rooms[0], name: name.room }, replaces: 'Hall' },
        { type: 'period', row: { ...periods[1], name: name.period }, replaces: 'P2' },
        { type: 'enrol', rows: [{ student: name.student, exam: name.exam }] },
        { type: 'withdraw', rows: [{ student: name.student, exam: name.exam }] },
        { type: 'remove', table: 'students', names: [name.student] },
        { type: 'remove', table: 'exams', names: [name.exam] },
        { type: 'remove', table: 'rooms', names: [name.room] },
        { type: 'remove', table: 'periods', names: [name.period] },
        { type: 'settings', settings: { title: name.room } },
      ),
    );
  const path = savedSeason();
  const file = SeasonFile.open(path);
  const holdsEachSeason = (edits: Edit[]) => {
    for (const each of edits) {
      try {
        file.save(applyEdit(file.season, each));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      expect(unordered(read(path))).toEqual(unordered(file.season));
    }
    file.save(smallSeason);
    expect(read(path)).toEqual(smallSeason);
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 6 }), holdsEachSeason), { seed: 1, numRuns: 40 });
  file.close();
});

test('a save that breaks a reference changes nothing', () => {
  const path = savedSeason();
  const file = SeasonFile.open(path);
  expect(() => file.save({ ...smallSeason, rules: [], rooms: [] })).toThrow('FOREIGN KEY');
  expect(file.season).toEqual(smallSeason);
  expect(read(path)).toEqual(smallSeason);
  file.close();
});

test('nothing is saved that would make the file be refused', () => {
  const path = savedSeason();
  const file = SeasonFile.open(path);
  const row = { ...smallSeason.students[0], id: 'half \ud83d' };
  const renamed = applyEdit(smallSeason, { type: 'student', row, replaces: '007' });
  expect(() => file.save(renamed)).toThrow('has a damaged character');
  const rooms = smallSeason.rooms.map((room) => ({ ...room, seats: 2e6 }));
  expect(() => file.save({ ...smallSeason, rooms })).toThrow('"Hall" in rooms cannot be saved');
  file.close();
  expect(read(path)).toEqual(smallSeason);
});

describe('a file is refused, and left as it was, when it is', () => {
  const truncate = (path: string) => writeFileSync(path, readFileSync(path).subarray(0, 20_000));
  test.each<[string, (path: string) => void, string]>([
    ['text', (path) => writeFileSync(path, 'Student ID,Exam code\n'.repeat(20)), 'is not a Sittings season'],
    ['empty', (path) => writeFileSync(path, ''), 'is not a Sittings season'],
    [
      "another program's",
      (path) => execute(path, 'PRAGMA application_id = 7; PRAGMA journal_mode = WAL'),
      'is not a Sittings season',
    ],
    ["a preview's", (path) => execute(path, 'PRAGMA application_id = 0x53697474'), 'was saved by a preview'],
    ['newer', (path) => execute(path, 'PRAGMA user_version = 999'), 'was saved by a newer version'],
    ['cut short', truncate, 'is damaged'],
    ['missing a room', (path) => execute(path, 'PRAGMA foreign_keys = OFF; DELETE FROM rooms'), 'is damaged'],
    ['missing a table', (path) => execute(path, 'DROP TABLE pins'), 'is damaged'],
    ['holding bad JSON', (path) => execute(path, "UPDATE rooms SET plan = '{'"), 'is damaged'],
    ['missing a student', (path) => execute(path, `UPDATE enrolments SET students = '["x"]'`), 'is damaged'],
    ['holding a broken list', (path) => execute(path, "UPDATE seats SET numbers = '[1'"), 'is damaged'],
    ['missing its stamp', (path) => execute(path, 'DELETE FROM stamp'), 'is damaged'],
    ['of no format', (path) => execute(path, 'PRAGMA user_version = 0'), 'is damaged'],
    ['holding a bad date', (path) => execute(path, "UPDATE periods SET date = 'soon'"), 'is damaged'],
  ])('%s', (_what, spoil, cause) => {
    const path = savedSeason();
    spoil(path);
    const bytes = readFileSync(path);
    expect(() => SeasonFile.open(path)).toThrow(`winter.sittings ${cause}`);
    expect(readFileSync(path).equals(bytes)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['winter.sittings']);
  });
});

test('awkward text and long fractions read back exactly', () => {
  const path = join(temporaryFolder(), 'awkward.sittings');
  const [first, second] = smallSeason.students;
  const students = [
    { ...first, name: '"\\ \0 \n \u2028 😀 {"a":1}', extraTimePercent: 100 / 3 },
    { ...second, name: '[1]', programme: 'null', extraTimePercent: 0.1 + 0.2 },
  ];
  SeasonFile.create(path, { ...smallSeason, students }).close();
  expect(read(path).students).toEqual(students);
});

test('a season from a newer Sittings is not replaced, since no backup of it can be made', () => {
  const path = savedSeason();
  execute(path, 'PRAGMA user_version = 999');
  const before = readFileSync(path);
  expect(() => SeasonFile.replace(path, smallSeason).close()).toThrow('was saved by a newer version');
  expect(readFileSync(path).equals(before)).toBe(true);
});
