import { describe, expect, test } from 'vitest';
import { checkTimetable } from '../check/check-timetable.ts';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { withChange } from '../season/timetable-edits.ts';
import { periodWords } from '../season/wording.ts';
import { groundOf } from './ground.ts';
import { steeringOf } from './steering.ts';

const steer = (sketch) => steeringOf(smallSeason(sketch));
const hints = (sketch, exam = 'A') =>
  Object.fromEntries(
    steer(sketch)
      .hintsFor(exam)
      .hints.map((hint) => [hint.period, hint]),
  );
const summaries = (sketch) => Object.values(hints(sketch)).map(({ summary }) => summary);
const verdict = (sketch) => steer(sketch).hintsFor('A').verdict(periodWords);
const seatsIn = ({ seats }) =>
  seats.map((seat) => `${seat.student} ${seat.exam} ${seat.room} ${seat.number}`).sort();
const move = (sketch, period) => steer(sketch).changeFor([{ exam: 'A', period }]);
const only = (exam, ...periods) => ({ kind: 'only in periods', exams: [exam], periods });

describe('hints', () => {
  const pair = { sits: { ann: 'A B', bob: 'A B' }, placed: { A: 'Tue1', B: 'Mon1' } };

  test('say what each period would do, and mark the best', () => {
    expect(summaries(pair)).toEqual([
      '2 clashes',
      '2 more students twice in a day',
      'Here now',
      '2 fewer students on consecutive days',
    ]);
    const { Mon1, Mon2, Thu1 } = hints(pair);
    expect(Mon1.blocks).toMatchObject([{ kind: 'clash', exams: ['B'], students: ['ann', 'bob'] }]);
    expect(Mon2).toMatchObject({ tone: 'worse', cost: 2 * 50 - 2 * 10, isBest: false });
    expect(Thu1).toMatchObject({ tone: 'better', isBest: true, effects: [{ relieved: ['ann', 'bob'] }] });
  });

  test('count pairs where no student is spared altogether', () => {
    const { Thu1 } = hints({ sits: { ann: 'A B C' }, placed: { A: 'Mon1', B: 'Mon2', C: 'Tue1' } });
    expect(Thu1.effects.map(({ sentence }) => sentence)).toEqual([
      '1 fewer student twice in a day.',
      '1 fewer case on consecutive days (in all, better for 1 student).',
    ]);
  });

  test('say why their figures do not add up, when a student has several breaks', () => {
    const sits = { ann: 'A B', bob: 'A B C' };
    const { Mon1 } = hints({ sits, placed: { A: 'Thu1', B: 'Tue1', C: 'Mon2' } });
    expect(Mon1.effects.map(({ sentence }) => sentence)).toContain(
      '1 more student on consecutive days (counting those it happens to more than once, worse for 2 students).',
    );
  });

  test('see extra time that runs into the next period', () => {
    const students = { ann: { extraTimePercent: 50 }, bob: { extraTimePercent: 25 } };
    expect(hints({ ...pair, students }).Mon2.blocks).toMatchObject([
      { students: ['ann'], sentence: '1 student is not finished with B when A starts.' },
    ]);
  });

  test('give the times of an accepted clash, and block where the delay meets a third exam', () => {
    const rules = [{ kind: 'accepted clash', exams: ['A', 'B'], students: ['ann'], minutes: 30 }];
    const { Mon1 } = hints({ ...pair, sits: { ann: 'A B' }, rules });
    expect(Mon1.blocks).toEqual([]);
    expect(Mon1.effects[0].sentence).toBe(
      'ann sits A from 09:00 to 11:00, then B from 11:30 to 13:30, under supervision.',
    );
    const third = hints({ sits: { ann: 'A B C' }, placed: { ...pair.placed, C: 'Mon2' }, rules });
    expect(third.Mon1.blocks).toMatchObject([{ kind: 'clash', exams: ['B', 'C'] }]);
  });

  test('cover an exam without a period, its length and its musts', () => {
    const sketch = { sits: { ann: 'A' }, exams: { A: { minutes: 180 } }, rules: [only('A', 'Mon1')] };
    expect(summaries(sketch)).toEqual(['Too long', 'Too long', 'Breaks a must', 'Too long']);
  });

  test('move tied and cross-listed exams together, and gather those that are apart', () => {
    const sketch = {
      sits: { ann: 'A', bob: 'B', cy: 'C' },
      placed: { A: 'Mon1', B: 'Tue1', C: 'Mon1' },
      rules: [
        { kind: 'same paper', exams: ['A', 'B'] },
        { kind: 'same time', exams: ['B', 'C'] },
      ],
    };
    expect(steer(sketch).hintsFor('A').movesWith).toEqual(['B', 'C']);
    expect(hints(sketch).Mon1.blocks).toMatchObject([{ ruleId: 1 }]);
    expect(move(sketch, 'Mon1').placements.map(({ period }) => period)).toEqual(['Mon1', 'Mon1', 'Mon1']);
  });

  test('end in a verdict', () => {
    const periods = [PERIODS[0], PERIODS[2]];
    expect(verdict(pair)).toBe(
      'Thu 28 Jan at 09:00 would be slightly better: 2 fewer students on consecutive days.',
    );
    expect(verdict({ ...pair, pinned: ['A'] })).toBe(
      'Pinned. Thu 28 Jan at 09:00 would be slightly better: 2 fewer students on consecutive days.',
    );
    expect(verdict({ ...pair, periods })).toBe('No other period is free of clashes.');
    expect(verdict({ ...pair, rules: [only('A', 'Tue1')] })).toBe(
      'Every other period breaks a must: A is sat only in Tue1.',
    );
    expect(verdict({ ...pair, placed: { A: 'Mon1', B: 'Mon1' } })).toBe(
      'It has a fault here (2 clashes), and Thu 28 Jan at 09:00 is free of faults.',
    );
    expect(verdict({ sits: { ann: 'B' }, exams: { A: {} } })).toBe('Nobody sits A.');
  });
});

describe('rooms', () => {
  const two = {
    sits: { ann: 'A', bob: 'A', cy: 'B' },
    rooms: { Big: 2, Small: 1 },
    placed: { A: 'Mon1', B: 'Tue1' },
    seats: ['ann A Big 1', 'bob A Big 2', 'cy B Big 1'],
  };
  const whole = { ...two, rules: [{ kind: 'in one room', exams: ['A'] }] };

  test('stay the same if free, else are one that fits, else few', () => {
    const roomy = { ...two, rooms: { ...two.rooms, Huge: 9, Snug: 3 } };
    expect(hints(roomy).Thu1.rooms).toEqual(['Big']);
    expect(hints(roomy).Tue1.rooms).toEqual(['Snug']);
    expect(hints(two).Tue1).toMatchObject({ summary: '1 more room', reroomed: [] });
  });

  test('follow a preference', () => {
    const rules = [{ kind: 'not in rooms', rooms: ['Big'], strength: 'weak' }];
    expect(hints({ ...two, rooms: { Big: 2, Huge: 9 }, rules }).Thu1.rooms).toEqual(['Huge']);
  });

  test('of another exam change to make way, unless it is pinned', () => {
    expect(hints(whole).Tue1).toMatchObject({ blocks: [], reroomed: ['B'] });
    expect(seatsIn(move(whole, 'Tue1'))).toEqual(['ann A Big 1', 'bob A Big 2', 'cy B Small 1']);
    expect(hints({ ...whole, pinned: ['B'] }).Tue1).toMatchObject({ blocks: [{ ruleId: 1 }], reroomed: [] });
  });

  test('are never overfilled, also where a student overstays', () => {
    const sketch = {
      ...two,
      rooms: { Big: 2 },
      placed: { A: 'Tue1', B: 'Mon1' },
      students: { cy: { extraTimePercent: 50 } },
    };
    expect(hints(sketch).Mon2).toMatchObject({ summary: '1 seat short', blocks: [{ exams: ['B'] }] });
    expect(seatsIn(move(sketch, 'Mon2'))).toEqual(['ann A Big 2']);
  });

  test('seat a late candidate and leave the others where they are', () => {
    const late = { ...two, seats: ['bob A Big 1', 'cy B Big 1'] };
    expect(hints(late).Mon1).toMatchObject({ isCurrent: true, blocks: [{ students: ['ann'] }] });
    expect(seatsIn(move(late, 'Mon1'))).toEqual(['ann A Big 2', 'bob A Big 1']);
  });

  test('can be chosen, with what speaks against each', () => {
    const steering = steer({ ...two, rules: [{ kind: 'room closed', rooms: ['Small'], periods: ['Mon1'] }] });
    expect(steering.roomChoicesFor('A')).toMatchObject([
      { room: 'Big', freeSeats: 2, seated: 2, objections: [] },
      { room: 'Small', freeSeats: 1, objections: [{ sentence: 'Small is closed in Mon1.', isMust: true }] },
    ]);
    expect(steering.changeForRooms('A', ['Small']).shortfall).toBe(1);
    expect(seatsIn(steering.changeForRooms('A', ['Small', 'Big']).change)).toEqual([
      'ann A Small 1',
      'bob A Big 2',
    ]);
    expect(() => steering.changeForRooms('A', ['Attic'])).toThrow('There is no room "Attic".');
  });

  test('are swapped in one step', () => {
    const sketch = {
      ...two,
      sits: { ann: 'A', cy: 'B' },
      placed: { A: 'Mon1', B: 'Mon1' },
      seats: ['ann A Big 1', 'cy B Small 1'],
    };
    const [swap] = steer(sketch).roomSwapsFor('A');
    expect(swap).toMatchObject({ exam: 'B', rooms: ['Small'], blocks: [], shortfall: 0 });
    expect(seatsIn(swap.change)).toEqual(['ann A Small 1', 'cy B Big 1']);
  });
});

describe('suggestions', () => {
  const pair = { sits: { ann: 'A B' }, placed: { A: 'Thu1', B: 'Mon1' } };
  const suggest = (sketch) => steer(sketch).suggestionsFor('A', 'Mon1');
  const chains = (sketch) =>
    suggest(sketch).chains.map(({ moves }) =>
      moves.map(({ exam, period }) => `${exam} ${period}`).join(', '),
    );

  test('come cheapest first', () => {
    expect(chains(pair)).toEqual(['A Mon1, B Thu1', 'A Mon1, B Tue1', 'A Mon1, B Mon2']);
  });

  test('follow a chain', () => {
    const sketch = {
      sits: { ann: 'A B', bob: 'B C' },
      placed: { ...pair.placed, C: 'Tue1' },
      rules: [only('B', 'Mon1', 'Tue1'), only('C', 'Tue1', 'Thu1')],
    };
    expect(chains(sketch)).toEqual(['A Mon1, B Tue1, C Thu1']);
    expect(checkTimetable(withChange(smallSeason(sketch), suggest(sketch).chains[0].change))).toEqual([]);
  });

  test('free seats', () => {
    const sketch = {
      ...pair,
      sits: { ann: 'A', bob: 'B' },
      rooms: { Hall: 1 },
      seats: ['ann A Hall 1', 'bob B Hall 1'],
    };
    expect(chains({ ...sketch, periods: [PERIODS[0], PERIODS[3]] })).toEqual(['A Mon1, B Thu1']);
  });

  test('say why there is none', () => {
    expect(suggest({ ...pair, pinned: ['B'] }).reason).toBe(
      'The way is blocked by B, which is pinned. 1 student has A and B at the same time.',
    );
    expect(suggest({ ...pair, rules: [only('A', 'Thu1')] }).reason).toBe(
      'Moving other exams would not help. Breaks a must: A is sat only in Thu1.',
    );
    expect(suggest({ ...pair, rules: [only('B', 'Mon1')] }).reason).toBe(
      'No way was found that moves at most 4 other exams.',
    );
  });
});

test('a move keeps what was worked out from the data, and a new rule does not', () => {
  const season = smallSeason({ sits: { ann: 'A' }, rules: [only('A', 'Mon1')] });
  const ground = groundOf(season);
  expect(groundOf(withChange(season, steeringOf(season).changeFor([{ exam: 'A', period: 'Mon1' }])))).toBe(
    ground,
  );
  expect(groundOf({ ...season, rules: [] })).not.toBe(ground);
});
