// A room alone, as the checker, the board and the check of what is possible each see it.
import { expect, test } from 'vitest';
import { checkSeason } from '../feasibility/check-season.ts';
import { explain } from '../feasibility/explain.ts';
import { PERIODS, type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { withChange } from '../season/timetable-edits.ts';
import { steeringOf } from '../steer/steering.ts';
import { checkTimetable } from './check-timetable.ts';
import { spreadFigures } from './spread.ts';

const BASE: Sketch = {
  sits: { ann: 'A', bob: 'A', cy: 'B' },
  students: { ann: { isAlone: true } },
  rooms: { Hall: 10, Booth: 2, Office: 3 },
  placed: { A: 'Mon1', B: 'Mon2' },
  seats: ['ann A Booth 1', 'bob A Hall 1', 'cy B Booth 2'],
};
const season = (sketch: Partial<Sketch> = {}) => smallSeason({ ...BASE, ...sketch });
const faults = (sketch: Partial<Sketch>) => checkTimetable(season(sketch)).map(({ message }) => message);

test('company at any moment of the stay is a fault', () => {
  expect(faults({})).toEqual([]);
  expect(faults({ seats: ['ann A Hall 2', 'bob A Hall 1', 'cy B Hall 1'] })).toEqual([
    'ann should sit A alone, but would share Hall with bob.',
  ]);
  expect(faults({ students: { ann: { isAlone: true, restMinutes: 20 } } })).toEqual([
    'ann should sit A alone, but would share Booth with cy.',
  ]);
  expect(faults({ students: { ann: { extraTimePercent: 50 }, cy: { isAlone: true } } })).toEqual([
    'cy should sit B alone, but would share Booth with ann.',
  ]);
});

test('it is no split, and comes before rules about rooms', () => {
  const rules: Sketch['rules'] = [
    { kind: 'in one room', exams: ['A'] },
    { kind: 'only in rooms', exams: ['A'], rooms: ['Hall'] },
  ];
  expect(faults({ rules })).toEqual([]);
  expect(spreadFigures(season()).splitExams).toEqual([]);
});

test('a move on the board gives the smallest empty room, and keeps others out of it', () => {
  const roomsAfter = (exam: string, period: string) => {
    const after = withChange(season(), steeringOf(season()).changeFor([{ exam, period }]));
    expect(checkTimetable(after)).toEqual([]);
    return Object.fromEntries(after.seats.map(({ student, room }) => [student, room]));
  };
  expect(roomsAfter('A', 'Mon2')).toEqual({ ann: 'Office', bob: 'Hall', cy: 'Booth' });
  expect(roomsAfter('B', 'Mon1')).toEqual({ ann: 'Booth', bob: 'Hall', cy: 'Hall' });
});

test('too few rooms are a proved cause', () => {
  const causes = (sketch: Partial<Sketch>) => {
    const [{ diagnosis }] = checkSeason(
      season({ placed: {}, seats: [], ...sketch }),
      { iterations: 2000 },
      () => 0,
    );
    return diagnosis!.causes.map((cause) => explain(cause).message);
  };
  const alone = { isAlone: true };
  expect(causes({})).toEqual([]);
  expect(causes({ rooms: { Hall: 10 } })).toEqual([
    'A has 1 student who sits alone, which leaves too few seats for 1 other candidate.',
  ]);
  expect(causes({ rooms: { Hall: 10 }, students: { ann: alone, bob: alone } })).toEqual([
    'A has 2 students who sit alone, but 1 room without a kind is open to them at once.',
  ]);
  expect(
    causes({
      rooms: { Hall: 10, Booth: 1 },
      students: { ann: alone, bob: alone, cy: alone },
      periods: [PERIODS[0]],
    }),
  ).toEqual([
    'A and B need a room 3 times for a student who sits alone, and over 1 period the rooms without a kind can be used 2 times.',
  ]);
});
