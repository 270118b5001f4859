import { expect, test } from 'vitest';
import { groupBy } from '../collections.ts';
import { type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { steeringOf } from './steering.ts';

/** The seats of A's candidates, once it is put in Mon1. */
function seated(size: number, sketch: Partial<Sketch>) {
  const own = Object.fromEntries(Array.from({ length: size }, (_, index) => [`s${100 + index}`, 'A']));
  const season = smallSeason({ ...sketch, sits: { ...own, ...sketch.sits } });
  return steeringOf(season).changeFor([{ exam: 'A', period: 'Mon1' }]).seats;
}
const counts = (size: number, sketch: Partial<Sketch>) =>
  Object.fromEntries(
    [...groupBy(seated(size, sketch), ({ room }) => room)].map(([room, { length }]) => [room, length]),
  );

test('a split keeps to one building', () => {
  const rooms = {
    N1: { seats: 40, building: 'North' },
    S1: { seats: 30, building: 'South' },
    S2: { seats: 25, building: 'South' },
  };
  expect(counts(50, { rooms })).toEqual({ S1: 30, S2: 20 });
});

test('a split leaves no tiny remainder', () => {
  expect(counts(32, { rooms: { Hall: 30, Side: 15, Booth: 3 } })).toEqual({ Hall: 22, Side: 10 });
});

test('an exam joins a room that is open, and one of its own length', () => {
  const sketch = {
    sits: { bob: 'B', cy: 'C' },
    exams: { B: { minutes: 60 } },
    rooms: { Empty: 5, Short: 10, Equal: 20 },
    placed: { B: 'Mon1', C: 'Mon1' },
    seats: ['bob B Short 1', 'cy C Equal 1'],
  };
  expect(counts(5, sketch)).toEqual({ Equal: 5 });
});

test('on a plan it takes the columns between those of the exam that is there', () => {
  const sketch = {
    sits: { bob: 'B', cy: 'B' },
    rooms: { Hall: { seats: 12, plan: { rows: 3, columns: 4, blocked: [] } } },
    placed: { B: 'Mon1' },
    seats: ['bob B Hall 1', 'cy B Hall 7'],
  };
  expect(seated(2, sketch).map(({ number }) => number)).toEqual([4, 10]);
});
