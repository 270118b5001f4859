import { expect, test } from 'vitest';
import { FORBIDDEN, UNPLACED } from '../../solver/problem.ts';
import { dimacsInstance } from './dimacs.ts';
import { itc2007Instance } from './itc2007.ts';
import { torontoInstance } from './toronto.ts';

const ITC = `[Exams:4]
60, 1, 2
120, 2, 3
60, 4
60
[Periods:3]
15:04:2005, 09:30:00, 120, 0
15:04:2005, 14:00:00, 60, 9
16:04:2005, 09:30:00, 120, 0
[Rooms:2]
10, 0
5, 4
[PeriodHardConstraints]
0, EXAM_COINCIDENCE, 1
2, EXAM_COINCIDENCE, 3
1, AFTER, 2
[RoomHardConstraints]
2, ROOM_EXCLUSIVE
[InstitutionalWeightings]
TWOINAROW, 7
TWOINADAY, 5
PERIODSPREAD, 1
NONMIXEDDURATIONS,10
FRONTLOAD,1,1,20
`;

test('Toronto merges like students, prices gaps, and divides by the students who have exams', () => {
  const { problem, score, write } = torontoInstance('0001 0003\r\n3 1\r\n\r\n2\r\n', 7);
  expect(problem.cohorts).toEqual([{ exams: [0, 2], size: 2 }]);
  expect(problem.pairCosts[0]).toEqual([0, 16, 8, 4, 2, 1, 0]);
  expect(score(12)).toBe(4);
  expect(write({ periods: [6, UNPLACED, 0], bookings: [] })).toBe('1 6\n3 0\n');
});

test('DIMACS keeps lone vertices, and counts a mirrored edge as the same one', () => {
  const { problem } = dimacsInstance('c a path\np edge 4 3\ne 1 2\ne 2 1\ne 2 3\n', 2);
  expect([problem.examCount, problem.cohorts.map(({ exams }) => exams)]).toEqual([
    4,
    [
      [0, 1],
      [1, 2],
    ],
  ]);
});

test('ITC 2007 compiles its costs, gives a size tie to the lower index, and waives a clashing coincidence', () => {
  const { problem } = itc2007Instance(ITC);
  expect(problem.pairCosts).toEqual([
    [0, 8, 0],
    [8, 0, 1],
    [0, 1, 0],
  ]);
  expect(problem.periodCosts.slice(0, 2)).toEqual([
    [0, 9, 20],
    [0, FORBIDDEN, 0],
  ]);
  expect(problem.together).toEqual([[2, 3]]);
  expect(problem.links).toMatchObject([{ first: 1, second: 2 }]);
  expect([...problem.links[0].costs].map((cost) => Number(cost === 0))).toEqual([0, 0, 0, 1, 0, 0, 1, 1, 0]);
  expect(problem.parties.map(({ size, company }) => [size, company])).toEqual([
    [2, 0],
    [2, 0],
    [1, 3],
    [0, 0],
  ]);
  expect(problem.mixedLengthCost).toBe(10);
});

test.each([
  [() => torontoInstance('1 2\n\n3 x', 3), /line 3: .*"x" was found/],
  [() => torontoInstance('\n', 3), /no students/],
  [() => dimacsInstance('e 1 2', 3), /no "p edge" line/],
  [() => dimacsInstance('p edge 2 1\ne 1 3', 3), /line 2: .*from 1 to 2/],
  [() => dimacsInstance('p edge 2 1\ne 2 2', 3), /line 2: vertex 2 is joined to itself/],
  [() => dimacsInstance('p edge 2 1\n1 2', 3), /line 2: an edge such as/],
  [() => itc2007Instance(ITC.replace('60, 4\n', '')), /line 1: \[Exams:4\] is followed by 3 lines/],
  [() => itc2007Instance(ITC.replace('AFTER', 'BEFORE')), /line 16: "BEFORE"/],
  [() => itc2007Instance(ITC.replace('ROOM_EXCLUSIVE', 'ALONE')), /line 18: "ALONE"/],
  [() => itc2007Instance(ITC.replace('TWOINADAY, 5', '')), /no TWOINADAY weighting/],
])('bad input %# names its cause', (read, message) => {
  expect(read).toThrow(message);
});
