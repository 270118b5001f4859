import { expect, test } from 'vitest';
import { sampleOrals } from '../sample/sample-orals.ts';
import { checkOrals } from './check.ts';
import { oralFigures } from './figures.ts';
import { oralNeeds } from './needs.ts';
import { heldIn, plan, smallOrals } from './orals.fixture.ts';
import { oralsFlaws } from './soundness.ts';

const sentences = (sketch: Parameters<typeof smallOrals>[0]) =>
  oralNeeds(smallOrals(sketch)).obstacles.map(({ sentence }) => sentence);

test('says at once how many periods and days are needed, and by whom', () => {
  const needs = oralNeeds(smallOrals({ meet: ['G X 2', 'H X 1'], mostADay: { G: 1 } }));
  expect(needs).toMatchObject({
    periods: { count: 3, who: 'X' },
    days: { count: 2, who: 'G' },
    obstacles: [],
  });
});

test('an exact method says what it guarantees', () => {
  const season = smallOrals({ meet: ['G X 2', 'H X 2', 'G Y 2'] });
  expect(plan(season)).toMatchObject({
    isGuaranteed: true,
    isComplete: true,
    isEven: true,
    isShortest: false,
  });
  const packed = plan(season, 'fewest periods');
  expect(packed.guarantee).toContain(
    'Guaranteed: every meeting is held; no timetable ends in an earlier period',
  );
  expect(oralFigures({ ...season, appointments: packed.appointments }).periodsUsed).toHaveLength(4);
});

test('says why it cannot be done, in names, and plans the rest', () => {
  const sketch = { meet: ['G X 2', 'G Y 2', 'G Z 1'], away: { X: 'T1 T2 T3', Y: 'T1 T2 T3' } };
  const sentence =
    'These 2 examiners (X and Y) owe G four meetings, and between them are free in only three of its periods.';
  expect(sentences(sketch)).toEqual([sentence]);
  const partial = plan(smallOrals(sketch));
  expect(partial).toMatchObject({ isComplete: false, isGuaranteed: true, obstacles: [{ sentence }] });
  expect(partial.leftOut).toMatchObject([{ group: 'G', count: 1 }]);
});

test('tells a cause once, and mentions limits and fixed meetings', () => {
  expect(sentences({ meet: ['G X 1', 'H X 1', 'J X 1'], away: { X: 'M1 M2 M3 T1 T2 T3' } })).toHaveLength(1);
  expect(sentences({ meet: ['G X 3'], mostADay: { X: 1 } })).toEqual([
    'X owes G three meetings, and the daily limits (1 for X) allow only two.',
  ]);
  expect(sentences({ meet: ['G X 6', 'H X 1'], held: ['H X M1 pinned'] })).toEqual([
    'X owes G six meetings, and is free in only five of its periods. Some of their periods are taken by fixed meetings.',
  ]);
});

test('refuses by name a pin that has become invalid', () => {
  expect(() => plan(smallOrals({ meet: ['G X 1'], away: { X: 'M2' }, held: ['G X M2 pinned'] }))).toThrow(
    'G meets X on Mon 25 Jan at 10:00, when X is unavailable.',
  );
});

test('the checker finds each planted fault', () => {
  const held = ['G X M1', 'H X M1', 'G Y M2', 'G Y T1', 'H Y W9'];
  const season = smallOrals({
    meet: ['G X 1', 'H X 1', 'G Y 1'],
    away: { Y: 'T1' },
    mostADay: { G: 1 },
    held,
  });
  expect(checkOrals(season).map(({ kind, who }) => `${kind}: ${who}`)).toEqual([
    'unknown: H',
    'too many: G',
    'most a day: G',
    'double booking: X',
    'unavailable: Y',
  ]);
});

test('counts idle periods in which somebody is free, and uneven days', () => {
  const figures = oralFigures(smallOrals({ meet: ['G X 3'], away: { X: 'M2' }, held: ['G X M1', 'G X M3'] }));
  expect(figures).toMatchObject({ held: 2, unplaced: 1, gaps: [{ who: 'G', period: { name: 'M2' } }] });
  expect(figures.uneven.map(({ who }) => who)).toEqual(['G', 'X', 'G with X']);
});

test('the sample is sound, and can be planned around its fixed meetings', () => {
  const sample = sampleOrals();
  expect(oralsFlaws(sample)).toEqual([]);
  const { appointments, isComplete } = plan(sample);
  expect(isComplete).toBe(true);
  expect(heldIn({ appointments: appointments.filter(({ isPinned }) => isPinned) })).toEqual(heldIn(sample));
});
