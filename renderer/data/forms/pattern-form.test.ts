import { expect, test } from 'vitest';
import { PatternForm } from './pattern-form.svelte.ts';

/** From a Thursday to the next Wednesday. */
function week(longestExam = 120): PatternForm {
  return Object.assign(new PatternForm([], longestExam), { firstDay: '2027-01-28', lastDay: '2027-02-03' });
}
const days = (form: PatternForm) => [...new Set(form.outcome.periods.map(({ date }) => date.slice(5)))];

test('two dates are enough: two periods a day, and weekends off', () => {
  expect(new PatternForm([], 120).outcome).toEqual({ periods: [] });
  expect(days(week())).toEqual(['01-28', '01-29', '02-01', '02-02', '02-03']);
  expect(week().outcome.periods[1]).toEqual({
    name: 'P02',
    date: '2027-01-28',
    start: '14:00',
    minutes: 180,
  });
});

test('the suggested periods hold the longest exam', () => {
  expect(week(210).daily.map(({ minutes }) => minutes)).toEqual([210, 210]);
});

test('an added start comes an hour after the last period ends', () => {
  const form = week();
  form.addStart();
  expect(form.daily[2]).toEqual({ start: '18:00', minutes: 180 });
});

test('opened again, it describes the periods that it made', () => {
  const form = week();
  form.toggleWeekday(6);
  form.toggleDate('2027-02-02');
  expect(days(form)).toEqual(['01-28', '01-29', '01-30', '02-01', '02-03']);
  expect(new PatternForm(form.outcome.periods, 120).outcome).toEqual(form.outcome);
});

test('dates in the wrong order give a reason and no periods', () => {
  const form = Object.assign(week(), { lastDay: '2027-01-01' });
  expect(form.outcome).toEqual({ periods: [], problem: expect.stringContaining('before the first') });
});
