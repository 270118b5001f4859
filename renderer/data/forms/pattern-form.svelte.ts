import { groupBy } from '../../../core/collections.ts';
import { InputError } from '../../../core/errors.ts';
import type { Period } from '../../../core/season/model.ts';
import { periodsFromPattern, type PeriodPattern } from '../../../core/season/period-pattern.ts';
import { clockTime, inTimeOrder, MINUTES_A_DAY, startMinute } from '../../../core/season/time.ts';
import { datesBetween, weekdayOf, WEEKDAYS } from '../../dates.ts';

type Daily = PeriodPattern['daily'][number];

const USUAL_MINUTES = 180;
const USUAL_GAP_MINUTES = 60;

/** The answers to "first day, last day, daily start times, days off", and the periods that they give. */
export class PatternForm {
  firstDay = $state('');
  lastDay = $state('');
  daily = $state<Daily[]>([]);
  weekdaysOff = $state.raw([6, 0]);
  datesOff = $state.raw<string[]>([]);

  /** Between the last start time's end and one that is added. */
  breakMinutes = USUAL_GAP_MINUTES;

  /** Starts from the periods that there are, or else from two a day that hold the longest exam. */
  constructor(periods: readonly Period[], longestExam: number) {
    if (periods.length > 0) this.#describe(inTimeOrder(periods));
    else {
      const minutes = Math.max(USUAL_MINUTES, longestExam);
      this.daily = ['09:00', '14:00'].map((start) => ({ start, minutes }));
    }
  }

  #describe(periods: Period[]): void {
    const byDate = groupBy(periods, ({ date }) => date);
    const fullest = [...byDate.values()].reduce((a, b) => (b.length > a.length ? b : a));
    const weekdaysUsed = periods.map(({ date }) => weekdayOf(date));
    this.firstDay = periods[0].date;
    this.lastDay = periods.at(-1)!.date;
    this.daily = fullest.map(({ start, minutes }) => ({ start, minutes }));
    const empty = datesBetween(this.firstDay, this.lastDay).filter((date) => !byDate.has(date));
    // A short season says nothing about the weekdays that it does not reach.
    const off = [...this.weekdaysOff, ...empty.map(weekdayOf)];
    this.weekdaysOff = WEEKDAYS.filter((day) => off.includes(day) && !weekdaysUsed.includes(day));
    this.datesOff = empty.filter((date) => !this.weekdaysOff.includes(weekdayOf(date)));
  }

  /** No periods and no problem, until both dates have been given. */
  readonly outcome = $derived.by((): { periods: Period[]; problem?: string } => {
    if (!this.firstDay || !this.lastDay) return { periods: [] };
    try {
      return { periods: periodsFromPattern(this) };
    } catch (error) {
      if (error instanceof InputError) return { periods: [], problem: error.message };
      throw error;
    }
  });

  addStart(): void {
    const last = this.daily.at(-1);
    if (!last?.start || !last.minutes) this.daily.push({ start: '09:00', minutes: USUAL_MINUTES });
    else {
      const end = startMinute({ date: '1970-01-01', start: last.start }) + last.minutes;
      this.daily.push({ start: clockTime(end + this.breakMinutes), minutes: last.minutes });
    }
  }

  /** Replaces the start times with a run of equal periods, as many of them as end by midnight. */
  setRun(first: string, minutes: number, count: number): void {
    const start = startMinute({ date: '1970-01-01', start: first });
    const length = Math.min(count, Math.floor((MINUTES_A_DAY - start) / minutes));
    this.daily = Array.from({ length }, (_, index) => ({
      start: clockTime(start + index * minutes),
      minutes,
    }));
  }

  toggleWeekday(weekday: number): void {
    this.weekdaysOff = toggled(this.weekdaysOff, weekday);
  }

  toggleDate(date: string): void {
    this.datesOff = toggled(this.datesOff, date);
  }
}

function toggled<Item>(items: Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
