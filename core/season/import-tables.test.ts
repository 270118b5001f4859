import { expect, test } from 'vitest';
import { makeRule } from '../rules/rule.ts';
import { type ImportedTables, importedTablesSchema } from './edit-schema.ts';
import { type ImportMode, importTables } from './import-tables.ts';
import { NO_TABLES, smallSeason } from './small-season.fixture.ts';

const season = smallSeason({
  sits: { ann: 'A', bob: 'B', idle: '' },
  students: { ann: { name: 'Ann', extraTimePercent: 25 } },
  rooms: { Hall: 10, Lab: [5, 'computer'] },
  rules: [{ kind: 'different times', exams: ['A', 'B'] }],
  placed: { A: 'Mon1', B: 'Tue1' },
  seats: ['ann A Hall 1', 'bob B Hall 1'],
});
const imported = (mode: ImportMode, tables: Partial<ImportedTables>) =>
  importTables(season, { ...NO_TABLES, ...tables }, mode);
const rule = (kind: 'in order' | 'different times', ...exams: string[]) => makeRule(kind, { exams });

test.each(['add', 'replace'] as const)('%s keeps typed fields that the files do not give', (mode) => {
  const next = imported(mode, {
    students: [{ id: 'ann', name: 'Ann Lee' }],
    rooms: [{ name: 'Lab', seats: 8 }],
  });
  expect(next.students[0]).toMatchObject({ name: 'Ann Lee', extraTimePercent: 25 });
  expect(next.rooms.at(-1)).toEqual({ name: 'Lab', seats: 8, kind: 'computer', building: '', plan: null });
});

test.each(['add', 'replace'] as const)('%s creates students and exams that only enrolments name', (mode) => {
  const next = imported(mode, {
    enrolments: [
      { student: 'cy', exam: 'C' },
      { student: 'cy', exam: 'C' },
    ],
  });
  expect(next.students.at(-1)).toEqual({
    id: 'cy',
    name: '',
    programme: '',
    extraTimePercent: 0,
    roomKind: '',
    restMinutes: 0,
    isAlone: false,
  });
  expect(next.exams.at(-1)).toEqual({ code: 'C', title: '', minutes: null, department: '' });
  expect(next.enrolments).toHaveLength(mode === 'add' ? 3 : 1);
});

test.each(['add', 'replace'] as const)('%s of the same data changes nothing', (mode) => {
  const tables = { ...importedTablesSchema.parse(season), rules: [rule('different times', 'B', 'A')] };
  expect(imported(mode, tables)).toBe(season);
});

test('replacing enrolments clears the timetable of those that went, and leaves other tables', () => {
  const next = imported('replace', { enrolments: [{ student: 'ann', exam: 'A' }] });
  expect(next.placements).toEqual([{ exam: 'A', period: 'Mon1' }]);
  expect(next.seats).toEqual([season.seats[0]]);
  expect(next.students).toBe(season.students);
  expect(next.rooms).toBe(season.rooms);
});

test('replacing students keeps those who are still enrolled', () => {
  const next = imported('replace', { students: [{ id: 'bob' }] });
  expect(next.students).toEqual(season.students.slice(0, 2));
  expect(next.enrolments).toBe(season.enrolments);
});

test('rules count once, and order matters only to "in order"', () => {
  const rules = [
    rule('different times', 'B', 'A'),
    rule('in order', 'A', 'B'),
    rule('in order', 'A', 'B'),
    rule('in order', 'B', 'A'),
  ];
  expect(imported('add', { rules }).rules.map(({ id, exams }) => `${id} ${exams}`)).toEqual([
    '1 A,B',
    '2 A,B',
    '3 B,A',
  ]);
  expect(imported('replace', { rules: [rules[1]] }).rules).toEqual([{ id: 2, ...rules[1] }]);
});

test('an unknown or repeated name is refused', () => {
  expect(() => imported('add', { rules: [rule('in order', 'A', 'X')] })).toThrow('the exam "X"');
  expect(() => imported('add', { exams: [{ code: 'A' }, { code: 'A' }] })).toThrow(
    '"A" would be listed twice',
  );
});
