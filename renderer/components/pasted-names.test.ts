import { expect, test } from 'vitest';
import { pastedNames } from './pasted-names.ts';

const known = ['S1', 'S2', 'BIO 205', 'Hall, East'];

test.each(['S1\r\nS2\r\n', 's1, s2', 'S1;S2', 'S1\tS2', 'S1 S2'])('%j is a list', (text) => {
  expect(pastedNames(text, known)).toEqual({ found: ['S1', 'S2'], strangers: [] });
});

test('names that are not known are handed back', () => {
  expect(pastedNames('Student ID\nbio205\nHall, East\nS9', known)).toEqual({
    found: ['BIO 205', 'Hall, East'],
    strangers: ['Student ID', 'S9'],
  });
});

test.each(['S1\n', 'Ann Lee', 'Hall, East', ''])('%j is left to be searched for', (text) => {
  expect(pastedNames(text, known)).toBeUndefined();
});
