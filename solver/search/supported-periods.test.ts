import { expect, test } from 'vitest';
import { FORBIDDEN as X, linkCosts } from '../problem.ts';
import { supportedPeriods } from './supported-periods.ts';

const before = (first, second) => ({ first, second, costs: linkCosts(3, (a, b) => a < b) });
const free = (count) => Array.from({ length: count }, () => [1, 2, 3]);

test('three exams in order have one period each of three', () => {
  expect(supportedPeriods(free(3), [before(0, 1), before(1, 2)])).toEqual([
    [1, X, X],
    [X, 2, X],
    [X, X, 3],
  ]);
});

test('four in order cannot all be placed, so they keep every period while others are narrowed', () => {
  const links = [before(0, 1), before(1, 2), before(2, 3), before(4, 5)];
  expect(supportedPeriods(free(6), links)).toEqual([...free(4), [1, 2, X], [X, 2, 3]]);
});
