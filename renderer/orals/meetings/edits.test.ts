import { expect, test } from 'vitest';
import { partiesByName } from '../../../core/orals/views.ts';
import { applyEdit } from '../../../core/season/edits.ts';
import { emptySeason, type Season } from '../../../core/season/model.ts';
import { addingNames, removingNames } from './edits.ts';

const empty = emptySeason({ uid: 'test', timeZone: 'UTC' });
const named = applyEdit(empty, addingNames([], '1A\n 1B \n\n', 'French\nMaths'));
const namesIn = (season: Season) => [...partiesByName(season).keys()];

test('names are listed before they have meetings', () => {
  expect(namesIn(named)).toEqual(['1A', '1B', 'French', 'Maths']);
});

test('a name that is taken, or one side alone, is refused', () => {
  expect(() => addingNames(named.meetings, 'Maths', '')).toThrow('already a group or examiner "Maths"');
  expect(() => addingNames([], '1A', '1A')).toThrow('"1A"');
  expect(() => addingNames([], '1A', '')).toThrow('at least one group and one examiner');
});

test.each(['1A', '1B', 'French', 'Maths'])('removing %s takes nobody else along', (name) => {
  const left = applyEdit(named, removingNames(named.meetings, [name], 'Remove'));
  expect(namesIn(left)).toEqual(namesIn(named).filter((other) => other !== name));
});

test('removing every examiner is refused, since the groups would go too', () => {
  expect(() => removingNames(named.meetings, ['French', 'Maths'], 'Remove')).toThrow('leave no examiner');
  expect(namesIn(applyEdit(named, removingNames(named.meetings, namesIn(named), 'Remove')))).toEqual([]);
});
