import { expect, test } from 'vitest';
import { plainProblem } from '../problem.ts';
import { randomProblem, recount } from '../problems.fixture.ts';
import { Random } from '../random.ts';
import { Effort } from '../search/effort.ts';
import { solveHere } from '../solve.fixture.ts';
import { splitOver } from './split.ts';
import { tidyRooms } from './tidy-rooms.ts';

const TIDINESS = { buildingCost: 12, fewestSeats: 10, remainderCost: 15, openCost: 3, mixedLengthCost: 1 };

/** One period. Each exam is its size, its length and its first bookings, as `room:seats`. */
function tidied(seats, buildings, exams) {
  const problem = {
    ...plainProblem(exams.length, 1, []),
    rooms: seats.map((count) => ({ seats: count, cost: 0, closedPeriods: [] })),
    parties: exams.map(([size, minutes], exam) => ({
      exam,
      size,
      minutes,
      rooms: [...seats.keys()],
      splittable: true,
      company: 0,
    })),
    splitCost: 20,
  };
  const bookings = exams.map(([, , booked]) =>
    booked
      .split(' ')
      .map((each) => ({ room: Number(each.split(':')[0]), seats: Number(each.split(':')[1]) })),
  );
  const effort = new Effort({ iterations: 5000 }, () => 0);
  const layout = { periods: exams.map(() => 0), bookings };
  const result = tidyRooms(problem, { ...TIDINESS, buildings }, layout, new Random(1), effort);
  return result.bookings.map((booked) => booked.map(({ room, seats }) => `${room}:${seats}`).join(' '));
}

test('a small exam makes way, so that a large one has one room', () => {
  expect(
    tidied(
      [100, 30],
      [0, 0],
      [
        [90, 60, '0:80 1:10'],
        [20, 60, '0:20'],
      ],
    ),
  ).toEqual(['0:90', '1:20']);
});

test('a split stays in one building, and leaves no tiny remainder', () => {
  expect(tidied([100, 60, 50], [0, 1, 1], [[103, 60, '0:100 2:3']])).toEqual(['1:60 2:43']);
  expect(tidied([100, 60], [0, 0], [[103, 60, '0:100 1:3']])).toEqual(['0:93 1:10']);
});

test('few rooms are opened, and equal lengths share them', () => {
  const booked = tidied(
    [40, 40, 40, 40],
    [0, 0, 0, 0],
    [
      [20, 60, '0:20'],
      [20, 120, '1:20'],
      [20, 60, '2:20'],
      [20, 120, '3:20'],
    ],
  );
  expect([booked[0] === booked[2], booked[1] === booked[3]]).toEqual([true, true]);
});

test.each([
  [[8, 8], 9, [5, 4]],
  [[100, 4], 102, [98, 4]],
  [[50, 40, 30, 12], 91, [41, 40, 10]],
  [[5, 5], 11, undefined],
])('rooms of %j take %i as %j', (free, size, expected) => {
  const offered = free.map((seats, room) => ({ room, seats }));
  expect(splitOver(offered, size, 10)?.map(({ seats }) => seats)).toEqual(expected);
});

test('on random problems, tidy rooms break no rule and the cost reported is true', async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const problem = {
      ...randomProblem(seed),
      tidiness: { ...TIDINESS, fewestSeats: 3, buildings: [0, 0, 1, 1] },
    };
    const solution = await solveHere(problem, { iterations: 3000 });
    expect(recount(problem, solution), `seed ${seed}`).toEqual({ cost: solution.cost, faults: [] });
  }
});
