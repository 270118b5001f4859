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

const many = (count, exams) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`s${at + 10}`, exams]));

test('a room that has shrunk moves those whose seats are gone, and not the whole exam', async () => {
  const sits = many(10, 'A');
  const seats = Object.keys(sits).map((id, at) => `${id} A Hall ${10 - at}`);
  const season = smallSeason({ sits, seats, rooms: { Hall: 8, Side: 50 }, placed: { A: 'Mon1' } });
  expect((await repaired(season)).told).toEqual(['s10', 's11']);
});

test.each([[[]], [['A']]])(
  'an exam that must be in one room takes a larger one, with pins %j',
  async (pinned) => {
    const { moved, season } = await repaired(
      smallSeason({
        sits: many(3, 'A'),
        rooms: { Hall: 2, Big: 9 },
        rules: [{ kind: 'in one room', exams: ['A'] }],
        placed: { A: 'Mon1' },
        seats: ['s10 A Hall 1', 's11 A Hall 2'],
        pinned,
      }),
    );
    expect([moved, season.seats.map(({ room }) => room)]).toEqual([[], ['Big', 'Big', 'Big']]);
  },
);

test('a late candidate who stays into the next period displaces one student there, not all', async () => {
  const seats = ['ann A Hall 1', 'bob A Hall 2', 'cy B Hall 2', 'di B Hall 3'];
  const sits = { ann: 'A', bob: 'A', cy: 'B', di: 'B', late: 'A' };
  const students = { late: { extraTimePercent: 50 } };
  const season = smallSeason({ sits, students, seats, rooms: { Hall: 3 }, placed: { A: 'Mon1', B: 'Mon2' } });
  expect((await repaired(season)).told).toEqual(['di', 'late']);
});

test.each(['Big', 'Small'])(
  'if one of two exams must go it is the smaller, though %s had the period',
  async (exam) => {
    const { periods } = smallSeason(sketch);
    const season = smallSeason({
      sits: { ...many(5, 'Big'), ann: 'Big Small' },
      periods: periods.slice(0, 1),
      placed: { [exam]: 'Mon1' },
    });
    const { timetable } = await repair(season, ({ problem }) => solveHere(problem));
    expect(timetable.placements).toEqual([{ exam: 'Big', period: 'Mon1' }]);
  },
);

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
