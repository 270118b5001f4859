// Dates and times as documents write them.
import type { Period } from '../season/model.ts';
import { clockTime } from '../season/time.ts';
import { longDate, weekdayName } from '../season/wording.ts';

/** `Monday 25 January 2027`. */
export function fullDate(date: string): string {
  return `${weekdayName(date)} ${longDate(date)}`;
}

/** `Mon 25 Jan 2027`. */
export function shortDate(date: string): string {
  return fullDate(date).replace(/([A-Z][a-z]{2})[a-z]*/g, '$1');
}

/** `Monday 25 January 2027, 09:00`. */
export function periodInWords({ date, start }: Period): string {
  return `${fullDate(date)}, ${start}`;
}

/** `09:00–11:00`. */
export function timeSpan({ start, end }: { start: number; end: number }): string {
  return `${clockTime(start)}–${clockTime(end)}`;
}
