import { expect, test } from 'vitest';
import { obstaclesOf, planOf } from '../import/test-files.ts';
import { makeRule } from '../rules/rule.ts';
import { applyEdit } from '../season/edits.ts';
import { emptySeason, makeRoom, makeStudent, type Season } from '../season/model.ts';
import { seasonWorkbook, templateWorkbook } from './season-workbook.ts';

const blank = emptySeason({ uid: 'u', timeZone: 'UTC' });

const season: Season = {
  ...blank,
  settings: {
    ...blank.settings,
    title: 'Winter, 2027',
    institution: '=Somewhere',
    timeZone: 'Europe/Berlin',
    defaultMinutes: 90,
    seatOrder: 'name',
    candidatesAnInvigilator: 30,
    fewestInvigilators: 0,
  },
  students: [
    makeStudent({
      id: '007',
      name: 'Zoë <b>',
      programme: 'G400',
      extraTimePercent: 12.5,
      roomKind: 'quiet',
      restMinutes: 1,
    }),
    makeStudent({ id: '2K26/A1/10', isAlone: true }),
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
    makeRoom({
      name: 'Hall',
      seats: 200,
      building: 'Main',
      plan: { rows: 17, columns: 12, blocked: ['L17', 'E5'] },
    }),
    makeRoom({ name: 'Room 1', seats: 8, kind: 'quiet' }),
  ],
  periods: [{ name: 'Mon 1 Feb, am', date: '2027-02-01', start: '09:00', minutes: 180 }],
  invigilators: [
    { name: 'Lee, Ann', department: 'MA', unavailable: ['Mon 1 Feb, am'], mostDuties: 0, mostADay: 2 },
    { name: 'María de los Ángeles Ruiz', department: '', unavailable: [], mostDuties: null, mostADay: null },
  ],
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

test('its own workbook changes nothing in a season', () => {
  const { tables } = planOf({ name: 'season.xlsx', bytes: seasonWorkbook(season) }, {}, season);
  expect(applyEdit(season, { type: 'import', mode: 'replace', tables })).toBe(season);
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
    'invigilators',
    'none',
  ]);
  expect(obstaclesOf(plan)).toEqual([expect.stringContaining('There is nothing to import')]);
});
