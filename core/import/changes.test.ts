import { expect, test } from 'vitest';
import { makeRule } from '../rules/rule.ts';
import type { ImportedTables } from '../season/edit-schema.ts';
import type { RowTable } from '../season/model.ts';
import type { ImportMode } from '../season/import-tables.ts';
import { NO_TABLES, PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { changesOf } from './changes.ts';

const season = smallSeason({
  sits: { ann: 'A', bob: 'B', cy: 'C' },
  students: { ann: { name: 'Ann', extraTimePercent: 25 } },
  rules: [
    { kind: 'different times', exams: ['A', 'C'] },
    { kind: 'only in periods', exams: ['B', 'C'], periods: ['Mon1', 'Tue1'] },
  ],
  placed: { A: 'Mon1', B: 'Mon1', C: 'Tue1' },
});
const preview = (mode: ImportMode, tables: Partial<ImportedTables>, keep?: RowTable[]) =>
  changesOf(season, { type: 'import', mode, keep, tables: { ...NO_TABLES, ...tables } });
const listsOf = (...args: Parameters<typeof preview>) =>
  Object.fromEntries(
    preview(...args).lists.map(({ subject, count, caption, rows }) => [
      `${subject} ${count} ${caption}`,
      rows,
    ]),
  );

test('adding lists new rows, changed details, and what the timetable then lacks', () => {
  expect(
    listsOf('add', {
      students: [{ id: 'ann', name: 'Ann Lee', programme: 'Art' }],
      enrolments: [
        { student: 'ann', exam: 'B' },
        { student: 'cy', exam: 'D' },
      ],
    }),
  ).toEqual({
    'Enrolments 2 added': [
      ['ann', 'B'],
      ['cy', 'D'],
    ],
    'Students 1 changed': [
      ['ann', 'Name', 'Ann', 'Ann Lee'],
      ['ann', 'Programme', '', 'Art'],
    ],
    'Exams 1 added': [['D', '', '', '']],
    'Timetable 1 exam to place': [['D', 'Not in the timetable']],
    'Timetable 1 new problem': [[expect.stringContaining('ann')]],
  });
});

test('a rule whose strength or switch changes is listed, also when it is a standing rule', () => {
  const rules = [makeRule('different times', { exams: ['C', 'A'], isOn: false }), makeRule('not same day')];
  expect(listsOf('add', { rules })).toEqual({
    'Rules 2 adjusted': [
      ['A and C start at different times.', 'On', 'Yes', 'No'],
      ['No student has two exams in a day.', 'Strength', 'Prefer', 'Must'],
    ],
  });
});

test('replacing lists what goes, with the rules and placements that go with it', () => {
  const tables = { exams: [{ code: 'A' }, { code: 'B' }], enrolments: season.enrolments.slice(0, 2) };
  const withExamsKept = {
    'Enrolments 1 removed': [['cy', 'C']],
    'Timetable 1 exam taken out': [['C', '26 January 2027, 09:00']],
  };
  expect(listsOf('replace', tables, ['exams'])).toEqual(withExamsKept);
  expect(listsOf('replace', tables)).toEqual({
    ...withExamsKept,
    'Exams 1 removed': [['C', '', '', '']],
    'Rules 1 removed': [['A and C start at different times.', 'Must', 'Yes', '']],
    'Rules 1 changed': [['B and C are sat only in Mon1 or Tue1.', 'B is sat only in Mon1 or Tue1.']],
  });
});

test('a period at a new time takes its exams with it', () => {
  expect(listsOf('add', { periods: [{ ...PERIODS[2], start: '10:00' }] })).toEqual({
    'Periods 1 changed': [['Tue1', 'Start', '09:00', '10:00']],
    'Timetable 1 exam at a new time': [['C', '26 January 2027, 09:00', '26 January 2027, 10:00']],
  });
});

test('an import that the season would refuse says why beforehand', () => {
  expect(preview('replace', { periods: [PERIODS[3]] }).refusal).toContain('no periods for the rule');
});
