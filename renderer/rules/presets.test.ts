import { expect, test } from 'vitest';
import { applyEdit } from '../../core/season/edits.ts';
import type { Season } from '../../core/season/model.ts';
import { smallSeason } from '../../core/season/small-season.fixture.ts';
import { presetEdit, presetInEffect, PRESETS, type Preset } from './presets.ts';

const use = (season: Season, preset: Preset) => applyEdit(season, presetEdit(season, preset));

test('a season starts with standard spacing, and any preset can follow any other', () => {
  const season = smallSeason({ sits: { ann: 'A' } });
  expect(presetInEffect(season)?.title).toBe('Standard');
  for (const first of PRESETS)
    for (const second of PRESETS) expect(presetInEffect(use(use(season, first), second))).toBe(second);
});

test('a preset spares narrower rules, and only switches off one that was adjusted', () => {
  const season = smallSeason({
    sits: { ann: 'A' },
    rules: [
      { kind: 'not back to back', students: ['ann'] },
      { kind: 'not back to back', strength: 'weak' },
      { kind: 'exams in hours', count: 2, hours: 24 },
    ],
  });
  expect(presetInEffect(season)).toBeUndefined();
  expect(use(season, PRESETS[1]).rules).toEqual([season.rules[0], { ...season.rules[1], isOn: false }]);
});
