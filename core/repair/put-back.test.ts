import { expect, test } from 'vitest';
import { type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { withSeatsPutBack } from './put-back.ts';

const SKETCH: Sketch = {
  sits: { ann: 'A', bob: 'B', cy: 'C' },
  rooms: { Hall: 5, Lab: 5, Gym: 5 },
  placed: { A: 'Mon1', B: 'Mon1', C: 'Tue1' },
  seats: ['ann A Hall 1', 'bob B Lab 1', 'cy C Hall 1'],
};

function seatsAfter(repaired: Partial<Sketch>, late: Partial<Sketch> = {}) {
  const sketch = { ...SKETCH, ...late };
  const { seats } = withSeatsPutBack(smallSeason(sketch), smallSeason({ ...sketch, ...repaired }));
  return seats.map(({ student, exam, room, number }) => [student, exam, room, number].join(' ')).sort();
}

test('students go back to seats that nobody took, also those that others must leave first', () => {
  expect(seatsAfter({ seats: ['ann A Gym 1', 'bob B Hall 1', 'cy C Hall 1'] })).toEqual(SKETCH.seats);
});

test('a late candidate keeps the new seat', () => {
  const seats = ['ann A Gym 1', 'bob B Lab 1', 'cy C Hall 1', 'di A Gym 2'];
  expect(seatsAfter({ seats }, { sits: { ...SKETCH.sits, di: 'A' } })).toEqual(seats.with(0, 'ann A Hall 1'));
});

test.each<[string, Partial<Sketch>, Partial<Sketch>]>([
  ['that a moved exam has taken', { placed: { A: 'Mon1', B: 'Mon1', C: 'Mon1' } }, {}],
  ['in a room that is closed', {}, { rules: [{ kind: 'room closed', rooms: ['Hall'], periods: ['Mon1'] }] }],
])('nobody goes back to a seat %s', (_, repaired, late) => {
  const seats = ['ann A Gym 1', 'bob B Lab 1', 'cy C Hall 1'];
  expect(seatsAfter({ ...repaired, seats }, late)).toEqual(seats);
});

test('nobody goes back to a room that a moved exam must have to itself', () => {
  const seats = ['ann A Gym 1', 'bob B Lab 1', 'cy C Hall 2'];
  const repaired = { placed: { A: 'Mon1', B: 'Mon1', C: 'Mon1' }, seats };
  expect(seatsAfter(repaired, { rules: [{ kind: 'room to themselves', exams: ['C'] }] })).toEqual(seats);
});
