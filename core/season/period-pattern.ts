// Periods from the way a registrar describes a season: first day, last day, daily starts and days off.
import { compareText } from '../collections.ts';
import { InputError } from '../errors.ts';
import { type Period, periodSchema } from './model.ts';
import { clockDate, dayNumber, MINUTES_A_DAY } from './time.ts';

export interface PeriodPattern {
  firstDay: string;
  lastDay: string;
  daily: readonly Pick<Period, 'start' | 'minutes'>[];
  /** 0 is Sunday and 6 is Saturday, as in `Date.getDay`. */
  weekdaysOff: readonly number[];
  datesOff: readonly string[];
}

const MOST_DAYS = 366;

function dayOf(date: string, role: string): number {
  if (!periodSchema.shape.date.safeParse(date).success) {
    throw new InputError(
      date === '' ? `${role} is missing.` : `${role}, "${date}", is not a date such as 2027-01-25.`,
    );
  }
  return dayNumber({ date, start: '00:00' });
}

function requireSoundDay(daily: PeriodPattern['daily']): void {
  if (daily.length === 0) throw new InputError('Give at least one start time.');
  daily.forEach(({ start, minutes }, index) => {
    if (!periodSchema.shape.start.safeParse(start).success) {
      throw new InputError(`"${start}" is not a start time such as 09:00.`);
    }
    if (!periodSchema.shape.minutes.safeParse(minutes).success) {
      throw new InputError(`The period at ${start} needs a length of 1 to 1,440 whole minutes.`);
    }
    if (daily.findIndex((other) => other.start === start) < index) {
      throw new InputError(`The start time ${start} is given twice.`);
    }
  });
}

/** The periods in time order, named P01, P02 and so on. */
export function periodsFromPattern(pattern: PeriodPattern): Period[] {
  const first = dayOf(pattern.firstDay, 'The first day');
  const last = dayOf(pattern.lastDay, 'The last day');
  const daysOff = new Set(pattern.datesOff.map((date) => dayOf(date, 'A day off')));
  if (last < first) {
    throw new InputError('The last day is before the first.');
  }
  if (last - first >= MOST_DAYS) {
    throw new InputError(`${pattern.firstDay} to ${pattern.lastDay} is more than a year. Check the dates.`);
  }
  requireSoundDay(pattern.daily);

  const daily = pattern.daily.toSorted((a, b) => compareText(a.start, b.start));
  const periods: Omit<Period, 'name'>[] = [];
  for (let day = first; day <= last; day++) {
    const date = clockDate(day * MINUTES_A_DAY);
    if (daysOff.has(day) || pattern.weekdaysOff.includes(new Date(date).getUTCDay())) continue;
    for (const { start, minutes } of daily) periods.push({ date, start, minutes });
  }
  if (periods.length === 0) {
    throw new InputError(`Every day from ${pattern.firstDay} to ${pattern.lastDay} is a day off.`);
  }
  const digits = Math.max(2, String(periods.length).length);
  return periods.map((period, index) => ({ name: `P${String(index + 1).padStart(digits, '0')}`, ...period }));
}
