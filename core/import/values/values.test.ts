import { expect, test } from 'vitest';
import { parseDate, parseTime, provenDateOrder } from './dates.ts';
import { parseExtraTime, parseMinutes, parseSeats } from './numbers.ts';

test.each([
  '90',
  '1:30',
  '01:30:00',
  '1h 30m',
  '1h30',
  '1.5 hours',
  '1,5 Std.',
  '90 mins',
  '1 hour and 30 minutes',
])('%s is 90 minutes', (text) => {
  expect(parseMinutes(text)).toBe(90);
});

test.each(['1.5', '0', '-90', '25 hours', 'long'])('%s is not a number of minutes', (text) => {
  expect(() => parseMinutes(text)).toThrow(`"${text}"`);
});

test('seats are whole', () => {
  expect(['120', '1,200', '1.200', '120.0', '40 seats'].map(parseSeats)).toEqual([120, 1200, 1200, 120, 40]);
  expect(() => parseSeats('12.5')).toThrow('not a number of seats');
});

test('extra time is a percentage, however it is written', () => {
  expect(['25', '25 %', 'Extra time (25%)', '1.25x', 'none'].map((text) => parseExtraTime(text, ''))).toEqual(
    [25, 25, 25, 25, 0],
  );
  expect(parseExtraTime('Yes', 'Extra time (33%)')).toBe(33);
  for (const text of ['Yes', '0.25', '30 min'])
    expect(() => parseExtraTime(text, 'Extra time')).toThrow('not clear');
  expect(() => parseExtraTime('30', 'Extra time (mins)')).toThrow('not clear');
});

test.each([
  '2027-01-25',
  '2027/1/25',
  '20270125',
  '25/01/27',
  '25.1.2027',
  'Mon 25th Jan 2027',
  'January 25, 2027',
  '25-Jan-27',
  '25. Januar 2027',
  '2027-01-25T09:00:00',
])('%s is a date', (text) => expect(parseDate(text, 'day-first')).toBe('2027-01-25'));

test('only a date that cannot be read both ways proves an order', () => {
  expect(provenDateOrder(['01/02/2027', '02/02/2027'])).toBeUndefined();
  expect(provenDateOrder(['01/02/2027', '01/25/2027'])).toBe('month-first');
  expect(() => parseDate('30/02/2027', 'day-first')).toThrow('not a date');
});

test('times of day', () => {
  const texts = ['9am', '9:00', '0900', '1.30 p.m.', '14h30', '12 am', '12pm', '2027-01-25 16:30'];
  expect(texts.map(parseTime)).toEqual([
    '09:00',
    '09:00',
    '09:00',
    '13:30',
    '14:30',
    '00:00',
    '12:00',
    '16:30',
  ]);
  expect(() => parseTime('2:00')).toThrow('morning or afternoon');
  expect(() => parseTime('25:00')).toThrow('not a time');
});
