import { expect, test } from 'vitest';
import { solveHere } from '../../solver/solve.fixture.ts';
import { checkTimetable, unplacedExams } from '../check/check-timetable.ts';
import { compareTimetables } from '../review/compare.ts';
import { sampleSeason } from '../sample/sample-season.ts';
import { planSearch } from '../schedule/plan-search.ts';
import { applyEdit } from '../season/edits.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { repair } from './repair.ts';

async function repaired(before, iterations = 3000) {
  const { timetable } = await repair(before, ({ problem }) => solveHere(problem, { iterations }));
  const season = { ...before, ...timetable };
  expect([checkTimetable(season), unplacedExams(season)]).toEqual([[], []]);
  const changes = compareTimetables(before, season);
  return {
    season,
    moved: changes.exams.flatMap(({ exam, hasNewTime }) => (hasNewTime ? exam.code : [])),
    told: [...changes.students.keys()],
  };
}

const sketch = {
  sits: { ann: 'Big', bob: 'Big', cy: 'Big Other', di: 'Small' },
  rooms: { Hall: 5, Side: 3 },
  placed: { Big: 'Mon1', Small: 'Mon1', Other: 'Mon2' },
  seats: ['ann Big Hall 5', 'bob Big Hall 2', 'cy Big Hall 4', 'di Small Side 2', 'cy Other Side 3'],
};
const changed = (edit, more = {}) => applyEdit(smallSeason({ ...sketch, ...more }), edit);
const enrol = (student, exam) => ({ type: 'enrol', rows: [{ student, exam }] });

test('a valid timetable stays as it is, though it could be better', async () => {
  expect((await repaired(smallSeason(sketch))).told).toEqual([]);
});

test('of two exams that now clash, the smaller moves, to where its students are best off', async () => {
  const { season, moved, told } = await repaired(changed(enrol('ann', 'Small')));
  expect([moved, told]).toEqual([['Small'], ['ann', 'di']]);
  expect(season.placements).toContainEqual({ exam: 'Small', period: 'Thu1' });
});

test('a pinned exam stays, though it is the smaller', async () => {
  expect((await repaired(changed(enrol('ann', 'Small'), { pinned: ['Small'] }))).moved).toEqual(['Big']);
});

test('a late candidate joins the others in their room, and nobody else hears of it', async () => {
  const { season, told } = await repaired(changed(enrol('di', 'Other')));
  expect(told).toEqual(['di']);
  expect(season.seats).toContainEqual(
    expect.objectContaining({ student: 'di', exam: 'Other', room: 'Side' }),
  );
});

test('a lost room moves its students, and no time', async () => {
  const { moved, told } = await repaired(changed({ type: 'remove', table: 'rooms', names: ['Side'] }));
  expect([moved, told]).toEqual([[], ['cy', 'di']]);
});

test('a room that has shrunk changes only the seat that is gone', async () => {
  const season = smallSeason({ ...sketch, rooms: { Hall: 4, Side: 3 } });
  expect((await repaired(season)).told).toEqual(['ann']);
});

test('on the sample, a lost day moves little more than its own exams', async () => {
  const sample = sampleSeason({ exams: 90, students: 900 });
  const plan = planSearch(sample);
  const before = { ...sample, ...plan.timetableOf(await solveHere(plan.problem, { iterations: 20_000 })) };
  const lost = before.periods.flatMap(({ name, date }) => (date === '2027-05-25' ? name : []));
  const own = before.placements.flatMap(({ exam, period }) => (lost.includes(period) ? exam : []));
  const { moved } = await repaired(
    applyEdit(before, { type: 'remove', table: 'periods', names: lost }),
    20_000,
  );
  expect(own.length).toBeGreaterThan(0);
  expect(moved).toEqual(expect.arrayContaining(own));
  expect(moved.length).toBeLessThanOrEqual(own.length + 1);
});
