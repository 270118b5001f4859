// Wall-clock arithmetic. Only calendars need the time zone; everything else compares local times.
import type { Exam, Period, Settings } from './model.ts';

export const MINUTES_A_DAY = 24 * 60;

/** Minutes from 1970-01-01 00:00 on the season's wall clock. */
export function startMinute(period: Pick<Period, 'date' | 'start'>): number {
  // Rounding makes it a small integer, which objects hold in place. A quotient they would each point to.
  return Math.round(Date.parse(`${period.date}T${period.start}:00Z`) / 60_000);
}

/** Consecutive calendar days have consecutive numbers. */
export function dayNumber(period: Pick<Period, 'date' | 'start'>): number {
  return Math.floor(startMinute(period) / MINUTES_A_DAY);
}

/** The `09:00` form of a wall-clock minute. */
export function clockTime(minute: number): string {
  const ofDay = minute - Math.floor(minute / MINUTES_A_DAY) * MINUTES_A_DAY;
  return `${String(Math.floor(ofDay / 60)).padStart(2, '0')}:${String(ofDay % 60).padStart(2, '0')}`;
}

/** A season has few days, and its lists write each of them thousands of times. */
const dates = new Map<number, string>();

/** The `2027-01-25` form of a wall-clock minute. */
export function clockDate(minute: number): string {
  const day = Math.floor(minute / MINUTES_A_DAY);
  if (!dates.has(day)) dates.set(day, new Date(minute * 60_000).toISOString().slice(0, 10));
  return dates.get(day)!;
}

export function inTimeOrder(periods: readonly Period[]): Period[] {
  return periods.toSorted((a, b) => startMinute(a) - startMinute(b) || (a.name < b.name ? -1 : 1));
}

export function examMinutes(exam: Exam, settings: Settings): number {
  return exam.minutes ?? settings.defaultMinutes;
}

export function lastEnd(sittings: readonly { end: number }[]): number {
  return sittings.reduce((last, { end }) => Math.max(last, end), -Infinity);
}
