import { expect, test } from 'vitest';
import { compareTimetables } from '../../core/review/compare.ts';
import { type Sketch, smallSeason } from '../../core/season/small-season.fixture.ts';
import { moveColumns } from './change-lists.ts';

const seated = (...seats: string[]) => ({ rooms: { Hall: 5 }, seats });

test.each<[string, Partial<Sketch>, Partial<Sketch>]>([
  ['New candidates', seated('ann A Hall 1'), seated('ann A Hall 1', 'bob A Hall 2')],
  ['Seats', seated('ann A Hall 1', 'bob A Hall 2'), seated('ann A Hall 1', 'bob A Hall 3')],
  ['Own times', {}, { students: { bob: { extraTimePercent: 25 } } }],
])('an exam that keeps its time and rooms is listed under "%s"', (label, ...sketches) => {
  const [before, after] = sketches.map((sketch) =>
    smallSeason({ sits: { ann: 'A', bob: 'A' }, placed: { A: 'Mon1' }, ...sketch }),
  );
  const { text } = moveColumns(true).find(({ title }) => title === 'What changed')!;
  expect(compareTimetables(before, after).exams.map(text)).toEqual([label]);
});
