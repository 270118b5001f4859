import { expect, test } from 'vitest';
import { smallSeason } from '../season/small-season.fixture.ts';
import { clockTime } from '../season/time.ts';
import { timetableByDay, timetableByRoom, timetableByStudent } from './views.ts';

const season = smallSeason({
  sits: { bob: 'A', ann: 'A B C' },
  students: { ann: { extraTimePercent: 25 } },
  exams: { B: { minutes: 90 } },
  rooms: { Hall: 5, Gym: 5 },
  placed: { A: 'Tue1', B: 'Mon2' },
  seats: ['ann A Hall 1', 'bob A Hall 2', 'ann B Hall 3'],
});

test('by day, empty periods are kept', () => {
  expect(
    timetableByDay(season).map(({ date, periods }) => [date, periods.map(({ candidates }) => candidates)]),
  ).toEqual([
    ['2027-01-25', [0, 1]],
    ['2027-01-26', [2]],
    ['2027-01-28', [0]],
  ]);
});

test('by room, unused rooms are kept', () => {
  const uses = timetableByRoom(season).map(({ room, periods }) => [
    room.name,
    periods.map(({ period, candidates }) => `${period.name} ${candidates}`),
  ]);
  expect(uses).toEqual([
    ['Gym', []],
    ['Hall', ['Mon2 1', 'Tue1 2']],
  ]);
});

test('by student, exams are in time order with their own ends', () => {
  const { sittings, unplaced } = timetableByStudent(season).get('ann')!;
  expect(sittings.map(({ exam, end, seat }) => [exam.code, clockTime(end), seat])).toEqual([
    ['B', '13:23', 3],
    ['A', '11:30', 1],
  ]);
  expect(unplaced.map(({ code }) => code)).toEqual(['C']);
});

test('a view is worked out once for each season', () => {
  expect(timetableByStudent(season)).toBe(timetableByStudent(season));
  expect(timetableByStudent({ ...season, placements: [] }).get('ann')!.sittings).toEqual([]);
});
