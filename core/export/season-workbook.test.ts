import { expect, test } from 'vitest';
import { obstaclesOf, planOf } from '../import/test-files.ts';
import { makeRule } from '../rules/rule.ts';
import { applyEdit } from '../season/edits.ts';
import { emptySeason, type Season } from '../season/model.ts';
import { seasonWorkbook, templateWorkbook } from './season-workbook.ts';

const blank = emptySeason({ uid: 'u', timeZone: 'UTC' });

const season: Season = {
  ...blank,
  settings: {
    uid: 'u',
    title: 'Winter, 2027',
    institution: '=Somewhere',
    timeZone: 'Europe/Berlin',
    defaultMinutes: 90,
  },
  students: [
    { id: '007', name: 'Zoë <b>', programme: 'G400', extraTimePercent: 12.5, roomKind: 'quiet' },
    { id: '2K26/A1/10', name: '', programme: '', extraTimePercent: 0, roomKind: '' },
  ],
  exams: [
    { code: '1E5', title: 'Total', minutes: null, department: '' },
    { code: 'Maths; Paper 1', title: '数学', minutes: 45, department: 'MA' },
  ],
  enrolments: [
    { student: '007', exam: '1E5' },
    { student: '007', exam: 'Maths; Paper 1' },
    { student: '2K26/A1/10', exam: '1E5' },
  ],
  rooms: [
    { name: 'Hall', seats: 200, kind: '' },
    { name: 'Room 1', seats: 8, kind: 'quiet' },
  ],
  periods: [{ name: 'Mon 1 Feb, am', date: '2027-02-01', start: '09:00', minutes: 180 }],
  rules: [
    makeRule('in order', { id: 1, exams: ['Maths; Paper 1', '1E5'] }),
    makeRule('room closed', { id: 2, rooms: ['Hall'], periods: ['Mon 1 Feb, am'] }),
  ],
};

test('a season comes back from its workbook unchanged', () => {
  const plan = planOf({ name: 'season.xlsx', bytes: seasonWorkbook(season) });
  expect(obstaclesOf(plan)).toEqual([]);
  expect(applyEdit(blank, { type: 'import', mode: 'add', tables: plan.tables })).toEqual(season);
});

test('the template’s sheets are recognised, and its notes are not read', () => {
  const plan = planOf({ name: 'template.xlsx', bytes: templateWorkbook() });
  expect(plan.account.map(({ layout }) => layout.table)).toEqual([
    'enrolments',
    'students',
    'exams',
    'rooms',
    'periods',
    'rules',
    'none',
  ]);
  expect(obstaclesOf(plan)).toEqual([expect.stringContaining('There is nothing to import')]);
});
