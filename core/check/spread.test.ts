import { expect, test } from 'vitest';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { spreadFigures } from './spread.ts';

const placed = { A: 'Mon1', B: 'Mon2', C: 'Tue1', D: 'Thu1' };

test('two exams on Monday and one on Tuesday are a strain of 5 + 1 + 1', () => {
  const figures = spreadFigures(smallSeason({ sits: { ann: 'D C B A', bob: 'C D' }, placed }));
  expect(figures).toMatchObject({ strain: 7, studentsSameDay: ['ann'], studentsNextDay: ['ann'] });
  expect(figures.nextDayPairs.map(({ first, second }) => first.exam.code + second.exam.code)).toEqual([
    'AC',
    'BC',
  ]);
});

test.each([
  ['09:00', []],
  ['08:59', ['ann']],
])('Monday 09:00 to Tuesday %s is three in 24 hours for %j', (start, students) => {
  const periods = PERIODS.with(2, { ...PERIODS[2], start });
  expect(
    spreadFigures(smallSeason({ sits: { ann: 'A B C' }, periods, placed })).studentsThreeIn24Hours,
  ).toEqual(students);
});

test('a student in a room of their own kind does not split an exam', () => {
  const season = smallSeason({
    sits: { ann: 'A B', bob: 'A', cy: 'B' },
    students: { cy: { roomKind: 'quiet' } },
    rooms: { Hall: 1, Gym: 1, Quiet: [1, 'quiet'] },
    placed,
    seats: ['ann A Hall 1', 'bob A Gym 1', 'ann B Hall 1', 'cy B Quiet 1'],
  });
  expect(spreadFigures(season).splitExams).toEqual(['A']);
});
