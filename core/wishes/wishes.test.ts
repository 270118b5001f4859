import { expect, test } from 'vitest';
import { countBreaks } from '../check/breaks.ts';
import { rulesOf, rulesOfKind } from '../rules/in-force.ts';
import { applyEdit } from '../season/edits.ts';
import type { Season, Wish } from '../season/model.ts';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { ratingsFor } from './ratings.ts';
import { departmentShares, percentMet } from './shares.ts';
import { worthSentence } from './wording.ts';

const LAW = { department: 'Law' };
const season = smallSeason({
  sits: { ann: 'A', bob: 'B', cy: 'C', di: 'D' },
  exams: { A: LAW, B: LAW, C: { ...LAW, minutes: 180 }, D: { department: 'Arts' } },
  wishes: [
    { ...LAW, period: 'Mon1', rating: 9 },
    { ...LAW, period: 'Tue1', rating: 4 },
    { exam: 'B', period: 'Thu1', rating: 2 },
  ],
  placed: { A: 'Tue1', B: 'Mon1', C: 'Tue1', D: 'Mon1' },
});
const lines = ({ wishes }: Season) => wishes.map((w) => `${w.department}${w.exam} ${w.period} ${w.rating}`);
const put = (wish: Partial<Wish>) =>
  applyEdit(season, {
    type: 'wishes',
    description: '',
    dropped: [],
    put: [{ department: '', exam: '', period: 'Mon1', rating: 1, ...wish }],
  });

test('a share is the worth over the best that each exam could have had', () => {
  const [law, ...others] = departmentShares(season);
  expect(others).toEqual([]);
  expect(law.exams.map(({ exam, worth, best }) => `${exam.code} ${worth}/${best}`)).toEqual([
    'A 4/9',
    'B 0/2',
    'C 4/4',
  ]);
  expect(percentMet(law)).toBe(53);
});

test('the rule stands only while there are wishes, and counts the points lost', () => {
  expect(countBreaks(season, rulesOfKind(rulesOf(season), 'wishes')[0])).toBe(7);
  expect(rulesOfKind(rulesOf({ ...season, wishes: [] }), 'wishes')).toEqual([]);
});

test('periods that start together share the highest rating', () => {
  const next = applyEdit(season, { type: 'period', row: { ...PERIODS[0], name: 'Long', minutes: 180 } });
  expect(ratingsFor(next, 'C')?.get('Long')).toBe(9);
});

test('a rating replaces the one before, and a bad one is refused', () => {
  expect(lines(put(LAW))).toEqual(['Law Mon1 1', 'Law Tue1 4', 'B Thu1 2']);
  expect(put({ ...LAW, rating: 9 })).toBe(season);
  expect(() => put({ ...LAW, exam: 'A' })).toThrow('either to a department or to one exam');
  expect(() => put({ department: 'Lore' })).toThrow('There is no department "Lore".');
  expect(() => put({ exam: 'Z' })).toThrow('There is no exam "Z".');
  expect(() => put({ ...LAW, period: 'Sun' })).toThrow('There is no period "Sun".');
});

test('wishes follow a renamed exam and a renumbered period, and go with a removed one', () => {
  const renamed = applyEdit(season, { type: 'exam', row: { ...season.exams[1], code: 'X' }, replaces: 'B' });
  const rows = PERIODS.slice(1).map((period, at) => ({ ...period, name: `P${at}` }));
  expect(lines(applyEdit(renamed, { type: 'setPeriods', rows }))).toEqual(['Law P1 4', 'X P2 2']);
  expect(lines(applyEdit(season, { type: 'remove', table: 'exams', names: ['B'] }))).toEqual([
    'Law Mon1 9',
    'Law Tue1 4',
  ]);
});

test('the report gives the bound, and what it assumes', () => {
  expect(worthSentence(412, { most: 418 })).toBe('Worth 412; no timetable can exceed 418.');
  expect(worthSentence(412, { most: 412, assumes: 'pins' })).toBe(
    'Worth 412, which is the most possible while the pinned exams stay where they are.',
  );
});
