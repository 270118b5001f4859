import { expect, test } from 'vitest';
import { makeRule, type RuleKind } from './rule.ts';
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
  expect(ruleSentence(makeRule(kind, { exams: [...exams], rooms: ['Hall'], periods: ['P1', 'P2'] }))).toBe(
    sentence,
  );
});

test.each<[RuleKind, object, string]>([
  ['days apart', { departments: ['Law'], days: 2 }, 'The exams of Law are at least 2 days apart.'],
  ['no room', { exams: ['the essay'] }, 'the essay needs no room.'],
  ['in one room', {}, 'Every exam is sat in one room.'],
  ['exams in hours', { count: 2, hours: 24 }, 'No student has more than 2 exams in 24 hours.'],
  ['not same day', { exams: ['A'] }, 'No student has two exams in a day, where one is A.'],
  ['only in periods', { exams: ['A'], periods: ['P1'], strength: 'weak' }, 'A is sat in P1.'],
  [
    'students unavailable',
    { programmes: ['Law'], periods: ['P1'] },
    'The students of Law cannot sit exams in P1.',
  ],
])('%s with %j reads "%s"', (kind, parts, sentence) => {
  expect(ruleSentence(makeRule(kind, parts))).toBe(sentence);
});
