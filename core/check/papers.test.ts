// The rules that change who sits what, and when.
import { describe, expect, test } from 'vitest';
import { PERIODS, type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { checkTimetable, unplacedExams } from './check-timetable.ts';
import { scheduled } from './scheduled.fixture.ts';

const messages = (sketch: Sketch) => checkTimetable(smallSeason(sketch)).map(({ message }) => message);

describe('an accepted clash', () => {
  const accepted = { kind: 'accepted clash' as const, exams: ['A', 'B'], students: ['ann'], minutes: 30 };
  const sketch = { sits: { ann: 'A B' }, placed: { A: 'Mon1', B: 'Mon1' }, rules: [accepted] };

  test('excuses only the students that it names, and only while it is on', () => {
    expect(messages(sketch)).toEqual([]);
    expect(messages({ ...sketch, sits: { ann: 'A B', bob: 'A B' } })).toEqual([
      'bob would sit A and B at the same time.',
    ]);
    expect(messages({ ...sketch, rules: [{ ...accepted, isOn: false }] })).toHaveLength(1);
  });

  test('delays the second paper to 11:30, where it can clash again', () => {
    expect(messages({ ...sketch, sits: { ann: 'A B C' }, placed: { ...sketch.placed, C: 'Mon2' } })).toEqual([
      'ann would sit B and C at the same time.',
    ]);
  });

  test('keeps the second seat until the delayed end', () => {
    expect(
      messages({
        ...sketch,
        sits: { ann: 'A B', bob: 'C' },
        rooms: { Hall: 2 },
        placed: { ...sketch.placed, C: 'Mon2' },
        seats: ['ann A Hall 1', 'ann B Hall 2', 'bob C Hall 2'],
      }),
    ).toEqual(['Seat 2 of Hall is given to ann and bob in Mon2.']);
  });

  test('lets the search place both papers in the only period, but is avoided where it can be', async () => {
    const periodsUsed = async (periods: typeof PERIODS, isOn: boolean) => {
      const { season } = await scheduled(
        smallSeason({ sits: sketch.sits, periods, rules: [{ ...accepted, isOn }] }),
      );
      expect(checkTimetable(season)).toEqual([]);
      return season.placements.map(({ period }) => period).sort();
    };
    expect(await periodsUsed([PERIODS[0]], false)).toEqual(['Mon1']);
    expect(await periodsUsed([PERIODS[0]], true)).toEqual(['Mon1', 'Mon1']);
    expect(await periodsUsed([PERIODS[0], PERIODS[2]], true)).toEqual(['Mon1', 'Tue1']);
  });
});

describe('a further paper', () => {
  const sketch: Sketch = {
    sits: { ann: 'A' },
    exams: { A2: {} },
    rooms: { Hall: 1 },
    rules: [{ kind: 'several papers', exams: ['A', 'A2'] }],
  };

  test('needs a time and a seat of its own for everyone on the course', () => {
    const seats = ['ann A Hall 1'];
    expect(messages({ ...sketch, seats, placed: { A: 'Mon1', A2: 'Mon1' } })).toEqual([
      'ann would sit A and A2 at the same time.',
      'A2 has no seat for ann.',
    ]);
    expect(
      messages({ ...sketch, seats: [...seats, 'ann A2 Hall 1'], placed: { A: 'Mon1', A2: 'Mon2' } }),
    ).toEqual([]);
  });

  test('is scheduled though nobody is enrolled in it', async () => {
    const { season } = await scheduled(smallSeason(sketch));
    expect([...checkTimetable(season), ...unplacedExams(season)]).toEqual([]);
    expect(season.seats.map(({ exam }) => exam).sort()).toEqual(['A', 'A2']);
  });
});

test('cross-listed codes are one paper to clashes, limits and rooms, and a rule on one holds for all', () => {
  const sketch: Sketch = {
    sits: { ann: 'A B', bob: 'B' },
    rooms: { Hall: 2 },
    placed: { A: 'Mon1', B: 'Mon1' },
    seats: ['ann A Hall 1', 'bob B Hall 2'],
    rules: [
      { kind: 'same paper', exams: ['A', 'B'] },
      { kind: 'exams per period', count: 1 },
      { kind: 'candidates per period', count: 2 },
      { kind: 'room to themselves', exams: ['A'] },
      { kind: 'not in periods', exams: ['B'], periods: ['Mon1'] },
    ],
  };
  expect(messages(sketch)).toEqual(['A/B is in Mon1, against the rule "B is not sat in Mon1."']);
});
