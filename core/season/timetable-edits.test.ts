import { describe, expect, test } from 'vitest';
import { rulesOf, STANDING_RULES } from '../rules/in-force.ts';
import { makeRule } from '../rules/rule.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { applyEdit } from './edits.ts';
import { smallSeason } from './small-season.fixture.ts';

const season = smallSeason({
  sits: { ann: 'A B', bob: 'A' },
  exams: { A2: {} },
  rooms: { Hall: 5 },
  placed: { A: 'Mon1', B: 'Tue1' },
  seats: ['ann A Hall 1', 'bob A Hall 2', 'ann B Hall 1'],
  pinned: ['A', 'B'],
});
const after = (...edits) => edits.reduce(applyEdit, season);
const move = (exam, period?) => ({
  type: 'timetable',
  description: 'Move',
  change: { exams: [exam], placements: period ? [{ exam, period }] : [], seats: [] },
});
const rule = (kind, parts) => ({ type: 'rule', row: makeRule(kind, parts) });

test('a moved exam keeps its pin, and one that is taken out loses it', () => {
  expect(after(move('B', 'Thu1'))).toMatchObject({
    placements: [season.placements[0], { exam: 'B', period: 'Thu1' }],
    seats: season.seats.slice(0, 2),
    pins: season.pins,
  });
  expect(after(move('B')).pins).toEqual([{ exam: 'A' }]);
});

test.each([
  ['There is no period "Sun"', move('B', 'Sun')],
  ['Nobody sits A2', move('A2', 'Mon1')],
  ['A2 has no period yet', { type: 'pin', exams: ['A2'], isPinned: true }],
  ['There is no draft "Lost"', { type: 'restoreDraft', name: 'Lost' }],
  ['Switch it off instead', { type: 'removeRule', id: -1 }],
  ['can only be a must', rule('no room', { exams: ['A'], strength: 'weak' })],
  ['needs a number of hours from 1 to 1,000, but has none', rule('exams in hours', { count: 2 })],
  ['takes no departments', rule('in order', { exams: ['A', 'B'], departments: ['Art'] })],
])('refuses with: %s', (message, edit) => {
  expect(() => after(edit)).toThrow(message);
});

describe('a draft', () => {
  const keep = { type: 'keepDraft', name: 'One' };
  const restore = { type: 'restoreDraft', name: 'One' };

  test('comes back, with the pins that still agree with it', () => {
    const { placements, seats, pins } = after(keep, move('B', 'Thu1'), restore);
    expect([placements, seats, pins]).toEqual([season.placements, season.seats, [{ exam: 'A' }]]);
  });

  test('follows a new name, and comes back without what is gone', () => {
    const rename = { type: 'room', row: { ...season.rooms[0], name: 'Gym' }, replaces: 'Hall' };
    const { seats } = after(keep, rename, { type: 'remove', table: 'exams', names: ['A'] }, restore);
    expect(seats).toEqual([{ student: 'ann', exam: 'B', room: 'Gym', number: 1 }]);
  });

  test('forgets a removed exam whose code another takes', () => {
    const rename = { type: 'exam', row: { ...season.exams[1], code: 'A' }, replaces: 'B' };
    const { placements } = after(keep, { type: 'remove', table: 'exams', names: ['A'] }, rename, restore);
    expect(placements).toEqual([{ exam: 'A', period: 'Tue1' }]);
  });

  test('outlives a pattern of periods that lacks one of its own', () => {
    const setPeriods = (rows) => ({ type: 'setPeriods', rows });
    const restored = after(keep, setPeriods(season.periods.slice(2)), setPeriods(season.periods), restore);
    expect(restored.placements).toEqual(season.placements);
  });

  test('needs a name of its own', () => {
    expect(() => after(keep, keep)).toThrow('The draft "One" would be listed twice');
  });
});

test("a changed standing rule becomes the season's own, and removing that brings the first back", () => {
  const off = { type: 'rule', row: { ...STANDING_RULES[1], isOn: false } };
  expect(rulesOf(after(off))).toEqual([STANDING_RULES[0], { ...off.row, id: 1 }]);
  expect(rulesOf(after(off, { type: 'removeRule', id: 1 }))).toEqual(STANDING_RULES);
});

test('a standing rule that is changed back is as it stood', () => {
  const off = { type: 'rule', row: { ...STANDING_RULES[1], isOn: false } };
  const on = { type: 'rule', row: { ...STANDING_RULES[1], id: 1 } };
  expect(after(off, on).rules).toEqual([]);
  expect(after(off, { ...on, row: { ...on.row, note: 'Agreed' } }).rules).toHaveLength(1);
});

test('a rule that loses the last name of its scope goes, and does not widen to everybody', () => {
  const own = rule('not back to back', { students: ['bob'] });
  expect(after(own, { type: 'remove', table: 'students', names: ['bob'] }).rules).toEqual([]);
});

test('rules that come to say the same become the firmest of them', () => {
  const weak = rule('not in periods', { exams: ['A', 'B'], periods: ['Mon2'], strength: 'weak' });
  const must = rule('not in periods', { exams: ['A'], periods: ['Mon2'] });
  expect(after(weak, must, { type: 'remove', table: 'exams', names: ['B'] }).rules).toMatchObject([must.row]);
});

test('a pin passes to the code under which a cross-listed paper is sat', () => {
  const unpin = { type: 'pin', exams: ['A'], isPinned: false };
  expect(after(unpin, rule('same paper', { exams: ['A', 'B'] })).pins).toEqual([{ exam: 'A' }]);
});

test('rules about papers change who sits what, and the timetable follows', () => {
  const candidates = (...edits) => Object.fromEntries(candidatesByExam(after(...edits)));
  expect(candidates(rule('several papers', { exams: ['A', 'A2'] })).A2).toEqual(['ann', 'bob']);
  expect(candidates(rule('same paper', { exams: ['B', 'A'] }))).toEqual({ A: ['bob'], B: ['ann'] });
  expect(after(rule('left out', { exams: ['A'] })).placements).toEqual([season.placements[1]]);
  expect(after(rule('no room', { exams: ['A'] })).seats).toEqual([season.seats[2]]);
});
