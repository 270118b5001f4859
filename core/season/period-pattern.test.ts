import { expect, test } from 'vitest';
import { type PeriodPattern, periodsFromPattern } from './period-pattern.ts';

const morning = { start: '09:00', minutes: 180 };
const pattern: PeriodPattern = {
  firstDay: '2027-01-29',
  lastDay: '2027-02-02',
  daily: [{ start: '14:00', minutes: 120 }, morning],
  weekdaysOff: [0, 6],
  datesOff: ['2027-02-01'],
};

test('Friday to Tuesday, less the weekend and Monday, is two days', () => {
  expect(periodsFromPattern(pattern)).toEqual([
    { name: 'P01', date: '2027-01-29', start: '09:00', minutes: 180 },
    { name: 'P02', date: '2027-01-29', start: '14:00', minutes: 120 },
    { name: 'P03', date: '2027-02-02', start: '09:00', minutes: 180 },
    { name: 'P04', date: '2027-02-02', start: '14:00', minutes: 120 },
  ]);
});

test.each<[string, Partial<PeriodPattern>]>([
  ['The first day is missing', { firstDay: '' }],
  ['"2027-02-30", is not a date', { lastDay: '2027-02-30' }],
  ['is before the first', { lastDay: '2027-01-28' }],
  ['more than a year', { lastDay: '2072-02-02' }],
  ['at least one start time', { daily: [] }],
  ['"9am" is not a start time', { daily: [{ ...morning, start: '9am' }] }],
  ['at 09:00 needs a length', { daily: [{ ...morning, minutes: 0 }] }],
  ['09:00 is given twice', { daily: [morning, morning] }],
  ['is a day off', { weekdaysOff: [0, 2, 5, 6] }],
])('refuses with: %s', (message, change) => {
  expect(() => periodsFromPattern({ ...pattern, ...change })).toThrow(message);
});
