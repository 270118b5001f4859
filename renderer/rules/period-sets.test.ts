import { expect, test } from 'vitest';
import { inventPeriods } from '../../core/sample/campus.ts';
import type { Period } from '../../core/season/model.ts';
import { formatDay, formatPeriod } from '../format.ts';
import { PeriodSets } from './period-sets.ts';

const periods = inventPeriods();
const phrases = (isChosen: (period: Period) => boolean) =>
  new PeriodSets(periods).phrases(periods.filter(isChosen).map(({ name }) => name));
const isFriday = ({ date }: Period) => date === '2027-05-21' || date === '2027-05-28';

test('periods are said by the largest sets that they fill', () => {
  expect(phrases((period) => isFriday(period) || period.start === '09:00')).toEqual([
    'the morning periods',
    'the Friday periods',
  ]);
  expect(phrases((period) => isFriday(period) && period.start === '16:00')).toEqual([
    'the Friday evening periods',
  ]);
  expect(phrases((period) => period.date < '2027-05-19' || period === periods[10])).toEqual([
    `the periods from ${formatDay('2027-05-17')} to ${formatDay('2027-05-18')}`,
    `${periods[10].name} (${formatPeriod(periods[10])})`,
  ]);
});
