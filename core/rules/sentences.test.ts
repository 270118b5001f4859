import { expect, test } from 'vitest';
import type { RuleKind } from './rule.ts';
import { ruleSentence } from './sentences.ts';

test.each<[RuleKind, string, string]>([
  ['same time', 'AB', 'A and B start at the same time.'],
  ['same time', 'ABCDEFGH', 'A, B, C, D, E and 3 others start at the same time.'],
  ['different times', 'ABC', 'No two of A, B and C start together.'],
  ['in order', 'BA', 'B is sat before A.'],
  ['in order', 'BAC', 'B, A and C are sat in that order.'],
  ['only in periods', 'A', 'A is sat only in P1 or P2.'],
  ['only in rooms', 'AB', 'A and B use only Hall.'],
  ['room to themselves', 'A', 'A shares a room with no other exam.'],
  ['room to themselves', 'AB', 'A and B share rooms only with each other.'],
  ['room closed', '', 'Hall is closed in P1 and P2.'],
])('%s of %s reads "%s"', (kind, exams, sentence) => {
  expect(ruleSentence({ kind, exams: [...exams], rooms: ['Hall'], periods: ['P1', 'P2'] })).toBe(sentence);
});
