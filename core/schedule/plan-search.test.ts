import { describe, expect, test } from 'vitest';
import { solveHere } from '../../solver/solve.fixture.ts';
import { checkTimetable } from '../check/check-timetable.ts';
import { spreadFigures } from '../check/spread.ts';
import { sampleSeason } from '../sample/sample-season.ts';
import { applyEdit } from '../season/edits.ts';
import { periodsFromPattern } from '../season/period-pattern.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { dayNumber } from '../season/time.ts';
import { placedExams } from '../timetable/placed-exams.ts';
import { planSearch } from './plan-search.ts';

async function search(before, scope = {}, { iterations = 1500, seed = 1 } = {}) {
  const plan = planSearch(before, scope);
  const season = {
    ...before,
    ...plan.timetableOf(await solveHere(plan.problem, { iterations, seeds: [seed] })),
  };
  expect(checkTimetable(season)).toEqual([]);
  return season;
}
const periodsOf = ({ placements }) =>
  Object.fromEntries(placements.map(({ exam, period }) => [exam, period]));
const seatsOf = ({ seats }, exams) =>
  seats
    .flatMap(({ student, exam, room, number }) =>
      exams.includes(exam) ? `${student} ${exam} ${room} ${number}` : [],
    )
    .sort();

describe('a pinned exam', () => {
  const sketch = {
    sits: { ann: 'A B', bob: 'A', cy: 'C' },
    rooms: { Hall: 4, Side: 1 },
    placed: { A: 'Mon1', B: 'Mon2', C: 'Mon1' },
    seats: ['ann A Hall 4', 'bob A Side 1', 'ann B Hall 1', 'cy C Hall 1'],
    pinned: ['A'],
  };

  test('keeps its period, rooms and seats while the others improve', async () => {
    const season = await search(smallSeason(sketch));
    expect(periodsOf(season)).toMatchObject({ A: 'Mon1', B: 'Thu1' });
    expect(seatsOf(season, ['A'])).toEqual(['ann A Hall 4', 'bob A Side 1']);
  });

  test('seats a late candidate without moving the others', async () => {
    const late = applyEdit(smallSeason(sketch), { type: 'enrol', rows: [{ student: 'cy', exam: 'A' }] });
    const seats = seatsOf(await search(late), ['A']);
    expect(seats).toEqual(['ann A Hall 4', 'bob A Side 1', expect.stringMatching(/^cy A Hall/)]);
  });

  test('keeps only its time when its room has closed', async () => {
    const rules = [{ kind: 'room closed' as const, rooms: ['Side'], periods: ['Mon1'] }];
    const season = await search(smallSeason({ ...sketch, rules }));
    expect(periodsOf(season).A).toBe('Mon1');
    expect(seatsOf(season, ['A']).join()).not.toContain('Side');
  });

  test('stays when something must be left out', async () => {
    const rules = [{ kind: 'only in periods' as const, exams: ['B'], periods: ['Mon1', 'Mon2'] }];
    const crowded = { sits: { ann: 'A B C' }, placed: { A: 'Mon1', C: 'Mon2' }, pinned: ['A', 'C'], rules };
    expect(periodsOf(await search(smallSeason(crowded)))).toEqual({ A: 'Mon1', C: 'Mon2' });
  });

  test('that clashes with another is refused by name', () => {
    const season = smallSeason({
      sits: { ann: 'A B' },
      placed: { A: 'Mon1', B: 'Mon1' },
      pinned: ['A', 'B'],
    });
    expect(() => planSearch(season)).toThrow('ann would sit A and B at the same time. Unpin A or B');
  });
});

test('with a selection nothing else moves, not even an exam without a period', async () => {
  const before = smallSeason({
    sits: { ann: 'A B C', bob: 'D' },
    placed: { A: 'Mon1', B: 'Mon2', C: 'Tue1' },
  });
  expect(periodsOf(await search(before, { only: ['C'] }))).toEqual({ A: 'Mon1', B: 'Mon2', C: 'Thu1' });
});

test('a search from the current timetable is no worse, and moves far less than one afresh', async () => {
  const sample = sampleSeason({ exams: 90, students: 900 });
  const first = await search(sample, {}, { iterations: 20_000 });
  const again = (scope) => search(first, scope, { iterations: 5000, seed: 2 });
  const [warm, fresh] = [await again({ fromCurrent: true }), await again({})];
  const moved = (season) =>
    season.placements.filter(({ exam, period }) => periodsOf(first)[exam] !== period).length;
  expect(spreadFigures(warm).strain).toBeLessThanOrEqual(spreadFigures(first).strain);
  expect(moved(warm)).toBeLessThan(moved(fresh) / 3);
});

test('a search from a timetable with a clash and a gap mends both, and leaves the rest', async () => {
  const before = smallSeason({
    sits: { ann: 'A B', bob: 'C', cy: 'D' },
    placed: { A: 'Mon2', B: 'Mon2', C: 'Tue1' },
  });
  const after = periodsOf(await search(before, { fromCurrent: true }));
  expect([[after.A, after.B].sort(), after.C, 'D' in after]).toEqual([['Mon2', 'Thu1'], 'Tue1', true]);
});

test.each([1, 2, 3])('five exams of one student spread over all of 24 days (seed %i)', async (seed) => {
  const periods = periodsFromPattern({
    firstDay: '2027-03-01',
    lastDay: '2027-03-24',
    daily: ['09:00', '14:00'].map((start) => ({ start, minutes: 120 })),
    weekdaysOff: [],
    datesOff: [],
  });
  const season = await search(smallSeason({ sits: { ann: 'A B C D E' }, periods }), {}, { seed });
  const days = placedExams(season).map(({ period }) => dayNumber(period) - dayNumber(periods[0]) + 1);
  expect([days[0], days[4]]).toEqual([1, 24]);
  expect(Math.min(...days.slice(1).map((day, index) => day - days[index]))).toBeGreaterThanOrEqual(4);
});

const only = (exam, ...periods) => ({ kind: 'only in periods' as const, exams: [exam], periods });
const accepted = (...exams) => ({ kind: 'accepted clash' as const, exams, students: ['ann'], minutes: 30 });

test('one pinned exam stays, though two others could take its place', async () => {
  const rules = [only('B', 'Mon1'), only('C', 'Mon1')];
  const before = smallSeason({
    sits: { ann: 'A B', bob: 'A C' },
    placed: { A: 'Mon1' },
    pinned: ['A'],
    rules,
  });
  expect(periodsOf(await search(before))).toEqual({ A: 'Mon1' });
});

test('an exam outside the selection still stands between its neighbours in a rule', async () => {
  const rules = [{ kind: 'immediately after' as const, exams: ['A', 'B', 'C'] }];
  const before = smallSeason({ sits: { ann: 'A B C D' }, placed: { A: 'Mon1', C: 'Tue1' }, rules });
  expect(periodsOf(await search(before, { only: ['D'] }))).toEqual({ A: 'Mon1', C: 'Tue1', D: 'Thu1' });
});

test('three accepted clashes of one student make one queue, whatever the order of the rules', async () => {
  const rules = [
    accepted('B', 'C'),
    accepted('A', 'B'),
    accepted('A', 'C'),
    ...[...'ABC'].map((exam) => only(exam, 'Thu1')),
  ];
  const placed = placedExams(await search(smallSeason({ sits: { ann: 'A B C' }, rules })));
  expect(placed.map(({ sittings, start }) => sittings[0].start - start)).toEqual([0, 150, 300]);
});

test('an accepted clash that cannot happen keeps no time free', async () => {
  const placed = { A: 'Thu1', B: 'Mon1', C: 'Mon2' };
  const before = smallSeason({
    sits: { ann: 'A B C' },
    placed,
    pinned: ['B', 'C'],
    rules: [accepted('A', 'B')],
  });
  expect(periodsOf(await search(before))).toEqual(placed);
});

test('of two periods that start together, an exam takes the one it prefers, or else the one it has', async () => {
  const periods = ['Long', 'Short'].map((name) => ({
    name,
    date: '2027-01-25',
    start: '09:00',
    minutes: 120,
  }));
  const rules = [{ ...only('A', 'Short'), strength: 'weak' as const }];
  const before = smallSeason({
    sits: { ann: 'A', bob: 'B', cy: 'C' },
    periods,
    rules,
    placed: { B: 'Short' },
  });
  expect(periodsOf(await search(before, { fromCurrent: true }))).toEqual({
    A: 'Short',
    B: 'Short',
    C: 'Long',
  });
});
