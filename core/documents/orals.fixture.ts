// Planned orals for tests, in a week of May when London is an hour ahead of UTC.
import { groupBy } from '../collections.ts';
import { smallOrals } from '../orals/orals.fixture.ts';
import type { Period, Season } from '../season/model.ts';
import { type Sketch, smallSeason } from '../season/small-season.fixture.ts';

const PERIODS: Period[] = [
  { name: 'Mon1', date: '2027-05-10', start: '09:00', minutes: 30 },
  { name: 'Mon2', date: '2027-05-10', start: '10:00', minutes: 30 },
  { name: 'Tue1', date: '2027-05-11', start: '09:00', minutes: 30 },
  { name: 'Tue2', date: '2027-05-11', start: '10:00', minutes: 30 },
];

/** Each meeting is like `G1 Fay Mon1`, and each pair needs just those that it has. */
export function oralSeason(held: string[], sits: Sketch['sits'] = {}): Season {
  const byPair = groupBy(held, (line) => line.split(' ', 2).join(' '));
  const meet = [...byPair].map(([pair, lines]) => `${pair} ${lines.length}`);
  return smallOrals({ meet, held, periods: PERIODS }, smallSeason({ sits }));
}
