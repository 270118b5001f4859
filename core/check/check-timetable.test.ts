import { describe, expect, test } from 'vitest';
import { PERIODS, type Sketch, smallSeason } from '../season/small-season.fixture.ts';
import { checkTimetable, unplacedExams } from './check-timetable.ts';

const faults = (sketch: Sketch) => checkTimetable(smallSeason(sketch));
const kinds = (sketch: Sketch) => faults(sketch).map(({ kind }) => kind);
const messages = (sketch: Sketch) => faults(sketch).map(({ message }) => message);

/** Ann starts A in the Hall in Mon1, and Bob starts B there in Mon2. */
const oneAfterTheOther = (extraTimePercent: number, bobsSeat = 2): Sketch => ({
  sits: { ann: 'A', bob: 'B' },
  students: { ann: { extraTimePercent } },
  rooms: { Hall: 2 },
  placed: { A: 'Mon1', B: 'Mon2' },
  seats: ['ann A Hall 1', `bob B Hall ${bobsSeat}`],
});

describe('time', () => {
  test('a clash is one fault for the pair of exams, with all its students', () => {
    expect(faults({ sits: { bob: 'B A', ann: 'A B', cy: 'A' }, placed: { A: 'Mon1', B: 'Mon1' } })).toEqual([
      {
        kind: 'clash',
        exams: ['A', 'B'],
        students: ['ann', 'bob'],
        rooms: [],
        period: 'Mon1',
        rule: null,
        message: 'ann and bob would sit A and B at the same time.',
      },
    ]);
  });

  test('extra time clashes only once it passes the next start, and is rounded up', () => {
    const students = { ann: { extraTimePercent: 25 }, bob: { extraTimePercent: 25.1 } };
    expect(
      messages({ sits: { ann: 'A B', bob: 'A B' }, students, placed: { A: 'Mon1', B: 'Mon2' } }),
    ).toEqual(['bob would still be sitting A when B starts.']);
  });

  test('overlapping periods clash only if the exams themselves overlap', () => {
    const periods = [PERIODS[0], { ...PERIODS[1], start: '10:00' }];
    const sketch = { sits: { ann: 'A B' }, periods, placed: { A: 'Mon1', B: 'Mon2' } };
    expect(kinds({ ...sketch, exams: { A: { minutes: 60 } } })).toEqual([]);
    expect(kinds({ ...sketch, exams: { A: { minutes: 61 } } })).toEqual(['clash']);
  });

  test('an exam is no longer than its period', () => {
    const sketch = { sits: { ann: 'A' }, exams: { A: { minutes: 121 } }, placed: { A: 'Mon1' } };
    expect(messages(sketch)).toEqual(['A lasts 121 minutes, but Mon1 has only 120.']);
  });

  test('unplaced exams are listed apart, less those that nobody sits', () => {
    const season = smallSeason({ sits: { ann: 'A B' }, exams: { Empty: {} }, placed: { A: 'Mon1' } });
    expect(checkTimetable(season)).toEqual([]);
    expect(unplacedExams(season).map(({ code }) => code)).toEqual(['B']);
  });
});

describe('seats', () => {
  test('are needed only where the season has rooms', () => {
    const sketch = { sits: { ann: 'A' }, placed: { A: 'Mon1' } };
    expect(kinds(sketch)).toEqual([]);
    expect(messages({ ...sketch, rooms: { Hall: 1 } })).toEqual(['A has no seat for ann.']);
  });

  test('stay taken into the next period', () => {
    expect(kinds({ ...oneAfterTheOther(25, 1), rooms: { Hall: 1 } })).toEqual([]);
    expect(kinds(oneAfterTheOther(50, 2))).toEqual([]);
    expect(messages(oneAfterTheOther(50, 1))).toEqual(['Seat 1 of Hall is given to ann and bob in Mon2.']);
    expect(messages({ ...oneAfterTheOther(50, 1), rooms: { Hall: 1 } })).toEqual([
      'Hall has 1 seat, but holds 2 students in Mon2.',
    ]);
  });

  test('have numbers that the room has', () => {
    expect(messages(oneAfterTheOther(0, 3))).toEqual([
      'Seat 3 of Hall is given to bob in Mon2, but the room has 2 seats.',
    ]);
  });

  test.each([
    ['bob A Hall 2', 'bob has a seat for A, but is not a candidate for it.'],
    ['bob B Hall 2', 'bob has a seat for B, which has no period.'],
    ['ann A Hall 2', 'ann has a seat for A, more than once.'],
  ])('"%s" is one too many', (seat, message) => {
    expect(
      messages({ ...oneAfterTheOther(0), placed: { A: 'Mon1' }, seats: ['ann A Hall 1', seat] }),
    ).toEqual([message]);
  });

  test.each([
    ['quiet', 'Quiet', false, []],
    ['quiet', 'Hall', false, ['wrong room kind']],
    ['', 'Quiet', false, ['wrong room kind']],
    ['', 'Lab', true, []],
    ['', 'Hall', true, ['only in rooms']],
    ['quiet', 'Quiet', true, []],
    ['quiet', 'Lab', true, ['wrong room kind']],
  ])('a student who needs "%s" in %s, with a rule for the Lab: %s', (roomKind, room, ruled, expected) => {
    const sketch: Sketch = {
      sits: { ann: 'A' },
      students: { ann: { roomKind } },
      rooms: { Hall: 1, Quiet: [1, 'quiet'], Lab: [1, 'computer'] },
      rules: ruled ? [{ kind: 'only in rooms', exams: ['A'], rooms: ['Lab'] }] : [],
      placed: { A: 'Mon1' },
      seats: [`ann A ${room} 1`],
    };
    expect(kinds(sketch)).toEqual(expected);
  });
});

describe('rules', () => {
  test('pass over exams that are unplaced or that nobody sits, and order holds across them', () => {
    const sketch: Sketch = {
      sits: { ann: 'A', bob: 'B', cy: 'C' },
      exams: { Empty: {} },
      rules: [
        { kind: 'in order', exams: ['A', 'B', 'Empty', 'C'] },
        { kind: 'same time', exams: ['A', 'B', 'Empty'] },
      ],
    };
    expect(kinds({ ...sketch, placed: { A: 'Mon1', C: 'Mon2' } })).toEqual([]);
    expect(messages({ ...sketch, placed: { A: 'Mon1', C: 'Mon1' } })).toEqual([
      'C does not start after A, against the rule "A, B, Empty and C are sat in that order."',
    ]);
  });

  test('several "only in" rules on one exam all hold', () => {
    const rules: Sketch['rules'] = [
      { kind: 'only in rooms', exams: ['A'], rooms: ['Lab'] },
      { kind: 'only in rooms', exams: ['A'], rooms: ['Hall', 'Lab'] },
      { kind: 'only in periods', exams: ['A'], periods: ['Tue1'] },
      { kind: 'only in periods', exams: ['A'], periods: ['Mon1', 'Tue1'] },
    ];
    expect(
      faults({ ...oneAfterTheOther(0), rooms: { Hall: 2, Lab: 2 }, rules }).map(({ rule }) => rule),
    ).toEqual([1, 3]);
  });

  test.each<NonNullable<Sketch['rules']>[number]>([
    { kind: 'room to themselves', exams: ['A'] },
    { kind: 'room to themselves', exams: ['B'] },
  ])('extra time that runs on breaks "room to themselves" for $exams', (rule) => {
    expect(kinds({ ...oneAfterTheOther(25), rules: [rule] })).toEqual([]);
    expect(faults({ ...oneAfterTheOther(50), rules: [rule] })).toMatchObject([
      { kind: rule.kind, exams: ['A', 'B'], rooms: ['Hall'], period: 'Mon2' },
    ]);
  });

  test('exams in one "room to themselves" rule share, as do students in a room of their kind', () => {
    const together = { ...oneAfterTheOther(0), placed: { A: 'Mon1', B: 'Mon1' } };
    expect(kinds({ ...together, rules: [{ kind: 'room to themselves', exams: ['A', 'B'] }] })).toEqual([]);
    const students = { ann: { roomKind: 'quiet' }, bob: { roomKind: 'quiet' } };
    expect(
      kinds({
        ...together,
        students,
        rooms: { Hall: [2, 'quiet'] },
        rules: [{ kind: 'room to themselves', exams: ['A'] }],
      }),
    ).toEqual([]);
  });

  test('extra time may not run into a closure', () => {
    const closed: Partial<Sketch> = {
      placed: { A: 'Mon1' },
      seats: ['ann A Hall 1'],
      rules: [{ kind: 'room closed', rooms: ['Hall'], periods: ['Mon2'] }],
    };
    expect(kinds({ ...oneAfterTheOther(25), ...closed })).toEqual([]);
    expect(kinds({ ...oneAfterTheOther(50), ...closed })).toEqual(['room closed']);
  });
});
