import { expect, test } from 'vitest';
import { makeRule } from '../rules/rule.ts';
import { changesOf } from '../import/changes.ts';
import { type Edit, importedTablesSchema } from './edit-schema.ts';
import { applyEdit } from './edits.ts';
import { makeRoom, ROW_TABLES, type Season } from './model.ts';
import { PERIODS, smallSeason } from './small-season.fixture.ts';

const staff = { name: 'Kim', department: '', unavailable: [], mostDuties: null, mostADay: null };
const sketched = smallSeason({
  sits: { ann: 'A B' },
  rooms: { Hall: 10 },
  rules: [{ kind: 'in order', exams: ['A', 'B'] }],
});
const imported: Season = { ...sketched, invigilators: [staff] };
const student = { ...imported.students[0], id: 'bob' };
const exam = { ...imported.exams[0], code: 'C' };
const friday = { ...PERIODS[0], name: 'Fri1', date: '2027-01-29' };
const edited = (season: Season, ...edits: Edit[]) => edits.reduce(applyEdit, season);
const typed = edited(
  imported,
  { type: 'student', row: student },
  { type: 'exam', row: exam },
  { type: 'enrol', rows: [{ student: 'bob', exam: 'C' }] },
  { type: 'addRooms', rows: [makeRoom({ name: 'Lab', seats: 5 })] },
  { type: 'setPeriods', rows: [...PERIODS, friday] },
  { type: 'invigilator', row: { ...staff, name: 'Lee' } },
  { type: 'rule', row: makeRule('same time', { exams: ['A', 'C'] }) },
);
const replaceWith = (season: Season): Edit => ({
  type: 'import',
  mode: 'replace',
  tables: importedTablesSchema.parse(season),
});
const marks = (season: Season) =>
  season.typed.map(({ list, name, exam }) => `${list} ${name} ${exam}`.trim());

test('Replace keeps the rows that were added in the app, and its preview lists them', () => {
  expect(applyEdit(typed, replaceWith(imported))).toBe(typed);
  const { lists } = changesOf(typed, replaceWith(imported));
  expect(lists.map(({ subject, count, caption }) => `${subject.toLowerCase()} ${count} ${caption}`)).toEqual(
    ROW_TABLES.filter((table) => imported[table].length > 0).map((table) => `${table} 1 kept as typed`),
  );
});

test('a row stops counting as typed once a file gives it', () => {
  expect(edited(typed, replaceWith(typed), replaceWith(imported))).toEqual(imported);
});

test('marks follow renames', () => {
  const renamed = edited(
    typed,
    { type: 'student', row: { ...student, id: 'rob' }, replaces: 'bob' },
    { type: 'exam', row: { ...exam, code: 'Z' }, replaces: 'C' },
    { type: 'invigilator', row: { ...staff, name: 'Li' }, replaces: 'Lee' },
    { type: 'setPeriods', rows: [...PERIODS, { ...friday, name: 'Last' }] },
  );
  expect(marks(renamed)).toEqual([
    'students rob',
    'exams Z',
    'enrolments rob Z',
    'rooms Lab',
    'periods Last',
    'invigilators Li',
    'rules 2',
  ]);
});

test('marks go with their rows', () => {
  const withoutExam = edited(typed, { type: 'remove', table: 'exams', names: ['C'] });
  expect(marks(withoutExam)).toEqual(['students bob', 'rooms Lab', 'periods Fri1', 'invigilators Lee']);
  expect(marks(edited(typed, { type: 'removeRule', id: 2 }))).toEqual(marks(typed).slice(0, -1));
});
