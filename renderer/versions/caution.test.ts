import { expect, test } from 'vitest';
import { applyEdit } from '../../core/season/edits.ts';
import { smallSeason } from '../../core/season/small-season.fixture.ts';
import { publish } from '../../core/versions/publication.ts';
import { withCaution } from './caution.ts';

test('only the change that departs from a published version is warned of', () => {
  const draft = smallSeason({ sits: { ann: 'A' }, placed: { A: 'Mon1' } });
  const published = publish(draft, new Date(0));
  const moved = (season) => ({ ...season, placements: [{ exam: 'A', period: 'Tue1' }] });
  const warned = 'Moved A. This changes what version 1 told people.';
  expect(withCaution('Moved A.', published, moved(published))).toBe(warned);
  expect(withCaution('Moved A', published, moved(published))).toBe(warned);
  expect(withCaution('Moved A.', draft, moved(draft))).toBe('Moved A.');
  const pinned = applyEdit(published, { type: 'pin', exams: ['A'], isPinned: true });
  expect(withCaution('Pinned A.', published, pinned)).toBe('Pinned A.');
});
