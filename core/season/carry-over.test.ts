import { expect, test } from 'vitest';
import { makeRule } from '../rules/rule.ts';
import { carriedOver } from './carry-over.ts';
import { applyEdit } from './edits.ts';
import { withoutLooseEnds } from './references.ts';
import { smallSeason } from './small-season.fixture.ts';

const base = smallSeason({ sits: { ann: 'A B', bob: 'A', cy: 'B' }, rooms: { Hall: 5 } });
const period = base.periods[0].name;
const old = {
  ...base,
  students: base.students.map((row) => (row.id === 'bob' ? { ...row, extraTimePercent: 25 } : row)),
  invigilators: [{ name: 'One', department: '', unavailable: [period], mostDuties: 3, mostADay: null }],
  placements: [{ exam: 'A', period }],
  rules: [
    makeRule('not back to back', { id: 1 }),
    makeRule('only in rooms', { id: 2, exams: ['A'], rooms: ['Hall'] }),
    makeRule('not same day', { id: 3, students: ['cy'] }),
    makeRule('room closed', { id: 4, rooms: ['Hall'], periods: [period] }),
    makeRule('left out', { id: 5, exams: ['B'] }),
  ],
  typed: [1, 4].map((id) => ({ list: 'rules' as const, name: `${id}`, exam: '' })),
};

test('a new season has the rooms, staff, rules and arrangements, and nothing of the old sitting', () => {
  const next = carriedOver(old, { title: 'Resits', exams: true, arrangements: true }, 'new');
  expect(next).toMatchObject({
    settings: { ...old.settings, uid: 'new', title: 'Resits' },
    rooms: old.rooms,
    exams: old.exams,
    students: [{ id: 'bob', extraTimePercent: 25 }, { id: 'cy' }],
    invigilators: [{ name: 'One', unavailable: [], mostDuties: 3 }],
    rules: old.rules.slice(0, 3),
    typed: [{ name: '1' }],
    enrolments: [],
    periods: [],
    placements: [],
  });
  expect(withoutLooseEnds(next)).toEqual(next);
  expect(applyEdit(next, { type: 'enrol', rows: [{ student: 'bob', exam: 'A' }] }).rules).toEqual(next.rules);
});

test('a rule goes with what it names, and never comes to mean everybody', () => {
  const next = carriedOver(old, { title: '', exams: false, arrangements: false }, 'new');
  expect([next.rules, next.exams, next.students]).toEqual([[old.rules[0]], [], []]);
});
