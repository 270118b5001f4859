import { expect, test } from 'vitest';
import { checkTimetable } from '../../core/check/check-timetable.ts';
import type { SearchScope } from '../../core/schedule/search-types.ts';
import { type Sketch, smallSeason } from '../../core/season/small-season.fixture.ts';
import { solveHere } from '../../solver/solve.fixture.ts';
import { describeWishes } from '../cli/describe-wishes.ts';
import { TimedSearch } from './timed-search.ts';
import { searchWishesFirst } from './wishes-first.ts';

/** Both want Mon1, and Ann sits both. Law loses less by giving way, though Ann then has two exams in a day. */
const CONTESTED: Sketch = {
  sits: { ann: 'A B' },
  exams: { A: { department: 'Arts' }, B: { department: 'Law' } },
  wishes: [
    { department: 'Arts', period: 'Mon1', rating: 9 },
    { department: 'Arts', period: 'Thu1', rating: 2 },
    { department: 'Law', period: 'Mon1', rating: 8 },
    { department: 'Law', period: 'Mon2', rating: 6 },
  ],
};

async function report(sketch: Partial<Sketch>, scope: SearchScope = {}): Promise<string[]> {
  const season = smallSeason({ ...CONTESTED, ...sketch });
  const { timetable, bound } = await searchWishesFirst(
    new TimedSearch((problem) => solveHere(problem, { iterations: 500 }), 1, {}),
    season,
    { seconds: 60, threads: 1, seed: 1, ...scope },
  );
  const result = { ...season, ...timetable };
  expect(checkTimetable(result)).toEqual([]);
  return describeWishes(result, bound).split(/\n\s*/);
}

test('it finds the most worth, proves it, and gives each department its share', async () => {
  expect(await report({})).toEqual([
    'Wishes: Worth 15, which is the most possible.',
    'Law: 75% met (6 of 8)',
    'Arts: 100% met (9 of 9)',
  ]);
});

test('a must outside the model is kept, and the bound stays above the best that it allows', async () => {
  const [line] = await report({ rules: [{ kind: 'not same day' }] });
  expect(line).toBe('Wishes: Worth 10; no timetable can exceed 15.');
});

test('pins and a selection are honoured, and the bound says that it assumes them', async () => {
  const placed = { A: 'Tue1', B: 'Mon1' };
  expect((await report({ placed, pinned: ['B'] }, { fromCurrent: true }))[0]).toBe(
    'Wishes: Worth 10, which is the most possible while the pinned exams stay where they are.',
  );
  expect((await report({ placed }, { only: ['A'] }))[0]).toMatch(/Worth 10, .* unselected exams/);
});

test('an incomplete timetable has no bound', async () => {
  const rules: Sketch['rules'] = [{ kind: 'only in periods', exams: ['A', 'B'], periods: ['Mon1'] }];
  expect((await report({ rules }))[0]).toMatch(/^Wishes: Worth \d\.$/);
});

test('a season without wishes is refused', async () => {
  await expect(report({ wishes: [] })).rejects.toThrow('no wishes to put first');
});
