import { expect, test } from 'vitest';
import { Random } from '../../solver/random.ts';
import { groupBy } from '../collections.ts';
import { makeRoom } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { numberSeats, type Stay } from './number-seats.ts';
import { desksOf, requireSoundPlan } from './plan.ts';

const stay = (student: string, exam: string, more: Partial<Stay> = {}): Stay => ({
  student,
  exam,
  room: 'Hall',
  start: 0,
  end: 10,
  ...more,
});
const many = (exam: string, count: number, more: Partial<Stay> = {}) =>
  Array.from({ length: count }, (_, index) => stay(`${exam}${more.start ?? ''}-${100 + index}`, exam, more));
const planned = (rows: number, columns: number, ...blocked: string[]) => ({
  seats: rows * columns - blocked.length,
  plan: { rows, columns, blocked },
});

function seat(room, stays: Stay[], { seatOrder = 'id', ...sketch } = {}) {
  const sits = Object.fromEntries(stays.map(({ student, exam }) => [student, exam]));
  const season = smallSeason({ sits, rooms: { Hall: room }, ...sketch });
  return numberSeats({ ...season, settings: { ...season.settings, seatOrder } }, stays);
}

/** The plan row by row, with each desk's exam. */
function picture(room, stays: Stay[], sketch = {}): string {
  const exams = new Map(seat(room, stays, sketch).map(({ number, exam }) => [number, exam]));
  return [...groupBy(desksOf(room), ({ row }) => row).values()]
    .map((row) => row.map(({ seat, isBlocked }) => (isBlocked ? '#' : (exams.get(seat) ?? '.'))).join(''))
    .join(' ');
}

test('a plan numbers down each column, past blocked desks, as far as the seats go', () => {
  const room = makeRoom({ name: 'Hall', seats: 4, plan: { rows: 2, columns: 3, blocked: ['A2'] } });
  expect(
    desksOf(room)
      .map(({ label, seat }) => `${label}=${seat}`)
      .join(' '),
  ).toBe('A1=1 A2=null B1=2 B2=3 C1=4 C2=null');
  requireSoundPlan(room);
  expect(() => requireSoundPlan({ ...room, seats: 6 })).toThrow(
    '6 seats, but its plan has only 5 unblocked desks',
  );
  expect(() => requireSoundPlan({ ...room, plan: { rows: 2, columns: 3, blocked: ['D1'] } })).toThrow(
    'no desk D1',
  );
});

test('without a plan each exam has one run of numbers, in order of ID or of name', () => {
  const stays = [stay('s3', 'A'), stay('s2', 'B'), stay('s4', 'A', { end: 15 }), stay('s1', 'A')];
  const students = { s1: { name: '' }, s3: { name: 'Zed' }, s4: { name: 'Émile' } };
  const order = (seatOrder) =>
    seat(9, stays, { students, seatOrder })
      .sort((a, b) => a.number - b.number)
      .map(({ student, number }) => `${number}:${student}`)
      .join(' ');
  expect(order('id')).toBe('1:s1 2:s3 3:s4 4:s2');
  expect(order('name')).toBe('1:s4 2:s3 3:s1 4:s2');
});

test('a run begins past an overstayer rather than break', () => {
  const stays = [stay('late', 'A', { end: 15, number: 2 }), ...many('B', 3, { start: 10, end: 20 })];
  expect(seat(9, stays).map(({ number }) => number)).toEqual([2, 3, 4, 5]);
});

test.each([
  ['two equal exams', planned(2, 4), { A: 4, B: 4 }, 'ABAB ABAB'],
  ['a roomy room', planned(4, 4), { A: 4, B: 3 }, 'ABAB ABA. .... ....'],
  ['one exam', planned(3, 4), { A: 4 }, 'A.A. A.A. ....'],
  ['three exams', planned(2, 4), { A: 4, B: 2, C: 2 }, 'ABAC ABAC'],
  ['one exam too large to space', planned(2, 4), { A: 6, B: 2 }, 'ABAA ABAA'],
  ['a blocked desk', planned(3, 3, 'A1'), { A: 5, B: 3 }, '#BA ABA ABA'],
])('on a plan exams alternate by column: %s', (_, room, sizes, expected) => {
  expect(
    picture(
      room,
      Object.entries(sizes).flatMap(([exam, size]) => many(exam, size)),
    ),
  ).toBe(expected);
});

test('cross-listed codes are one paper, and are not neighbours', () => {
  const rules = [{ kind: 'same paper', exams: ['A', 'B'] }];
  expect(picture(planned(2, 4), [...many('A', 2), ...many('B', 2), ...many('C', 4)], { rules })).toBe(
    'ACBC ACBC',
  );
});

test('a late candidate is not put beside their own paper', () => {
  const kept = [1, 2, 7].map((number) => stay(`kept${number}`, 'A', { number }));
  expect(picture(planned(3, 3), [...kept, stay('late', 'A')])).toBe('A.A A.A ...');
});

test('no two neighbours sit one paper when two papers each fit their columns', () => {
  const random = new Random(1);
  for (let run = 0; run < 200; run++) {
    const [rows, pairs] = [1 + random.below(8), 1 + random.below(4)];
    const stays = ['A', 'B'].flatMap((exam) => many(exam, 1 + random.below(rows * pairs)));
    expect(picture(planned(rows, 2 * pairs), stays)).not.toMatch(/AA|BB/);
  }
});

test('whatever fits is seated validly, and seats that can be kept are', () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = new Random(seed);
    const [rows, columns] = [2 + random.below(4), 1 + random.below(5)];
    const whole = planned(rows, columns, ...(seed % 2 ? ['A2'] : []));
    const seats = Math.max(1, whole.seats - random.below(3));
    const room = { seats, plan: seed % 3 ? whole.plan : null };
    const stays: Stay[] = [];
    const isFull = (time: number) =>
      stays.filter(({ start, end }) => start <= time && time < end).length >= seats;
    for (let index = random.below(4 * seats); index >= 0; index--) {
      const start = 10 * random.below(3);
      const end = start + [5, 10, 10, 15, 25][random.below(5)];
      if ([0, 10, 20].some((time) => start <= time && time < end && isFull(time))) continue;
      stays.push(stay(`s${index}`, `${'ABC'[random.below(3)]}${start}`, { start, end }));
    }
    const numbered = (given: Stay[]) => {
      const numbers = new Map(seat(room, given).map(({ student, number }) => [student, number]));
      const seated = given.map((own) => ({ ...own, number: numbers.get(own.student)! }));
      const wrong = seated.filter(
        (a) =>
          !(a.number >= 1 && a.number <= seats) ||
          seated.some((b) => a !== b && a.number === b.number && a.start < b.end && b.start < a.end),
      );
      expect(wrong, `seed ${seed}`).toEqual([]);
      return seated;
    };

    const first = numbered(stays);
    // Wishes for any seats, even ones that are taken or gone.
    numbered(stays.map((own) => (random.below(3) ? own : { ...own, number: 1 + random.below(seats + 2) })));
    // Those of one period lose their seats, and can always have them back.
    const lost = 10 * random.below(3);
    const loses = ({ start }: Stay) => start === lost;
    const again = numbered(first.map((own) => (loses(own) ? { ...own, number: undefined } : own)));
    expect(
      again.filter((own) => !loses(own)),
      `seed ${seed}`,
    ).toEqual(first.filter((own) => !loses(own)));
  }
});

test('in an overfull room the numbers run past the last seat', () => {
  expect(seat(planned(1, 2), many('A', 3)).map(({ number }) => number)).toEqual([1, 2, 3]);
});
