import { expect, test } from 'vitest';
import { sampleOrals } from '../sample/sample-orals.ts';
import { applyEdit } from '../season/edits.ts';
import type { Season } from '../season/model.ts';
import { checkOrals } from './check.ts';
import { oralFigures } from './figures.ts';
import { moveHints } from './move-hints.ts';
import { plan, smallOrals } from './orals.fixture.ts';

test('each period is free, needs a swap or a chain, or is blocked by name', () => {
  const season = smallOrals({
    meet: ['G X 1', 'G Y 2', 'H Y 1', 'H X 1', 'J X 1'],
    away: { G: 'T3' },
    held: ['G X M1', 'G Y M2', 'H Y M1', 'J X M3', 'H X T1 pinned'],
  });
  const hints = moveHints(season, { group: 'G', examiner: 'X', period: 'M1' });
  expect(hints.map(({ kind }) => kind)).toEqual(['current', 'chain', 'swap', 'blocked', 'free', 'blocked']);
  expect(hints[3].sentences).toContain('H with X is pinned to Tue 26 Jan at 09:00.');
  expect(hints[5].sentences).toEqual(['G is unavailable on Tue 26 Jan at 11:00.']);
});

test('every move that is offered is valid, keeps the pins, and changes the gaps as it says', () => {
  const { appointments } = plan(sampleOrals());
  const movers = appointments.filter(({ isPinned }, at) => !isPinned && at % 30 === 1);
  const pinsOf = (season: Season) => season.appointments.filter(({ isPinned }) => isPinned);
  const seen = new Set<string>();
  for (const [at, mover] of movers.entries()) {
    const isHeld = at % 2 === 0;
    const season = { ...sampleOrals(), appointments: appointments.filter((row) => isHeld || row !== mover) };
    const hints = moveHints(season, { ...mover, period: isHeld ? mover.period : null });
    for (const { edit, period, gapChange, kind } of hints) {
      seen.add(`${isHeld} ${kind}`);
      if (!edit) continue;
      const next = applyEdit(season, edit);
      expect(checkOrals(next)).toEqual([]);
      expect(next.appointments).toHaveLength(appointments.length);
      expect(next.appointments).toContainEqual({ ...mover, period });
      expect(pinsOf(next)).toEqual(pinsOf(season));
      expect(oralFigures(next).gaps.length - oralFigures(season).gaps.length).toBe(gapChange);
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(['true swap', 'true chain', 'false swap', 'false free']));
});
