import { expect, test } from 'vitest';
import { checkTimetable } from '../../core/check/check-timetable.ts';
import { applyEdit } from '../../core/season/edits.ts';
import { smallSeason } from '../../core/season/small-season.fixture.ts';
import { lossEdit } from './loss.ts';

const season = smallSeason({
  sits: { ann: 'A C', bob: 'B' },
  rooms: { Hall: 5, Lab: 5 },
  placed: { A: 'Mon1', B: 'Mon1', C: 'Tue1' },
  seats: ['ann A Hall 1', 'bob B Lab 1', 'ann C Hall 1'],
});

test.each([
  [['Hall'], [], ['A', 'C']],
  [['Hall'], ['Mon1'], ['A']],
  [[], ['Mon1', 'Mon2'], ['A', 'B']],
])('losing the rooms %j in the periods %j troubles the exams %j', (rooms, periods, troubled) => {
  const faults = checkTimetable(applyEdit(season, lossEdit(season, rooms, periods)));
  expect(faults.flatMap(({ exams }) => exams).sort()).toEqual(troubled);
});
