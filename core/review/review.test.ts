import { expect, test } from 'vitest';
import { applyEdit } from '../season/edits.ts';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { isCurrentTimetable, seasonWithDraft, unusedDraftName } from './drafts.ts';
import { brokenPreferences, compareBreaks, compareFigure, FIGURES } from './figures.ts';
import { pairsByGap } from './gaps.ts';
import { loadByDay } from './load.ts';
import { worstOff } from './worst-off.ts';

const sits = { ann: 'A B C', bob: 'B C D', cy: 'A E', di: 'D' };
const periods = [...PERIODS, { name: 'Late', date: '2027-02-10', start: '09:00', minutes: 120 }];
const placed = { A: 'Mon1', B: 'Mon2', C: 'Tue1', D: 'Thu1', E: 'Late' };
const season = smallSeason({ sits, periods, placed });

test('a gap is between successive exams only, and long ones are counted together', () => {
  const named = pairsByGap(season).map((pairs) =>
    pairs.map(({ student, first, second }) => `${student} ${first.exam.code}${second.exam.code}`),
  );
  expect(named).toEqual([['ann AB'], ['ann BC', 'bob BC'], ['bob CD'], [], [], [], [], ['cy AE']]);
});

test('a day counts a student once, and an empty day is still there', () => {
  const load = loadByDay(smallSeason({ sits, placed: { A: 'Mon1', B: 'Mon2', D: 'Thu1' } }));
  expect(load.map(({ attending }) => attending)).toEqual(load.map(({ students }) => students.length));
  expect(
    load.map(({ date, exams, students }) => [date, exams.length, students.map((own) => own.length)]),
  ).toEqual([
    ['2027-01-25', 2, [2, 1, 1]],
    ['2027-01-26', 0, []],
    ['2027-01-28', 1, [1, 1]],
  ]);
});

test('the worst-off come first, and their strains add up to the whole', () => {
  expect(worstOff(season)).toMatchObject([
    { student: { id: 'ann' }, sameDay: 1, nextDay: 2, strain: 7 },
    { student: { id: 'bob' }, sameDay: 0, nextDay: 1, strain: 1 },
  ]);
  expect(FIGURES.strain(season)).toBe(8);
});

test('broken preferences leave out musts, and rules that are kept or off', () => {
  const rules = [
    { kind: 'not in periods', exams: ['A'], periods: ['Mon1'], strength: 'strong' },
    { kind: 'not in periods', exams: ['B'], periods: ['Mon2'], strength: 'must' },
    { kind: 'not in periods', exams: ['C'], periods: ['Tue1'], strength: 'weak', isOn: false },
    { kind: 'not in periods', exams: ['D'], periods: ['Mon1'], strength: 'weak' },
  ];
  const broken = brokenPreferences(smallSeason({ sits, periods, placed, rules }));
  expect(broken.map(({ rule, breaks }) => [rule.kind, breaks])).toEqual([
    ['not in periods', 1],
    ['not same day', 1],
    ['not consecutive days', 3],
  ]);
});

test('more exams placed is better, and fewer of everything else', () => {
  const withoutA = smallSeason({ sits, periods, placed: { B: 'Mon2', C: 'Tue1', D: 'Thu1', E: 'Late' } });
  expect(compareFigure('placed', season, withoutA)).toEqual({ counts: [5, 4], better: 0 });
  expect(compareFigure('strain', season, withoutA)).toEqual({ counts: [8, 2], better: 1 });
  expect(compareFigure('faults', season, withoutA)).toEqual({ counts: [0, 0], better: null });
  expect(compareBreaks(withoutA, season)).toMatchObject([
    { rule: { kind: 'not same day' }, counts: [0, 1], better: 0 },
    { rule: { kind: 'not consecutive days' }, counts: [2, 3], better: 0 },
  ]);
});

test('a draft is judged against today’s data', () => {
  const kept = applyEdit(season, { type: 'keepDraft', name: 'Draft 2' });
  expect(isCurrentTimetable(kept, kept.drafts[0])).toBe(true);
  expect(unusedDraftName(kept)).toBe('Draft 3');

  const change = { exams: ['D'], placements: [{ exam: 'D', period: 'Late' }], seats: [] };
  const moved = applyEdit(kept, { type: 'timetable', description: 'Move D', change });
  expect(isCurrentTimetable(moved, moved.drafts[0])).toBe(false);

  const today = applyEdit(moved, { type: 'remove', table: 'periods', names: ['Thu1'] });
  expect(FIGURES.unplaced(today)).toBe(0);
  expect(FIGURES.unplaced(seasonWithDraft(today, today.drafts[0]))).toBe(1);
});

test('a draft with other seats is not the current timetable', () => {
  const seated = (seat: string) =>
    smallSeason({ sits: { ann: 'A' }, rooms: { Hall: 2 }, placed: { A: 'Mon1' }, seats: [seat] });
  const { placements, seats } = seated('ann A Hall 1');
  expect(isCurrentTimetable(seated('ann A Hall 2'), { name: 'Kept', placements, seats })).toBe(false);
});
