import { expect, test } from 'vitest';
import { smallSeason } from '../season/small-season.fixture.ts';
import { roomFigures } from './rooms.ts';

test('room figures count openings, mixed lengths, and splits of those who sit with the rest', () => {
  const { opened, mixedLengths, acrossBuildings, remainders } = roomFigures(
    smallSeason({
      sits: { ann: 'A C', bob: 'A C', cy: 'B', dan: 'C' },
      students: { dan: { isAlone: true } },
      exams: { B: { minutes: 60 } },
      rooms: { Hall: { seats: 9, building: 'North' }, Lab: { seats: 9, building: 'South' } },
      placed: { A: 'Mon1', B: 'Mon1', C: 'Tue1' },
      seats: ['ann A Hall 1', 'bob A Lab 1', 'cy B Lab 2', 'ann C Hall 1', 'bob C Hall 2', 'dan C Lab 1'],
    }),
  );
  expect(opened.map(({ period, room, candidates }) => `${period.name} ${room.name} ${candidates}`)).toEqual([
    'Mon1 Hall 1',
    'Mon1 Lab 2',
    'Tue1 Hall 2',
    'Tue1 Lab 1',
  ]);
  expect(mixedLengths).toMatchObject([{ room: { name: 'Lab' }, lengths: [60, 120] }]);
  expect(acrossBuildings.map(([{ paper }]) => paper.name)).toEqual(['A']);
  expect(remainders.map(({ paper, room }) => `${paper.name} ${room.name}`)).toEqual(['A Hall', 'A Lab']);
});
