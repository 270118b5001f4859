// Dates and clock times as people type them.
import { lazy } from '../../caches.ts';
import { InputError } from '../../errors.ts';
import { clockTime } from '../../season/time.ts';
import type { DateOrder } from '../plan.ts';
import { plain } from '../words/plain.ts';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'tr'];
const TIME_AT_END = /(?:,?\s+|(?<=\d)T)(\d{1,2}:\d\d(?::\d\d(?:\.0+)?)?\s*(?:[ap]\.?m\.?)?)$/i;

const monthNames = lazy(() =>
  LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month): [string, number] => [
      plain(format.format(Date.UTC(2000, month))),
      month + 1,
    ]);
  }),
);

function monthNamed(word: string): number | undefined {
  const start = plain(word);
  const months = new Set(
    monthNames()
      .filter(([name]) => name.startsWith(start))
      .map(([, month]) => month),
  );
  return start.length >= 3 && months.size === 1 ? [...months][0] : undefined;
}

function isoDate(year: string, month: number, day: number): string | undefined {
  const fullYear = year.length === 2 ? 2000 + Number(year) : Number(year);
  if (fullYear < 1950 || fullYear > 2200) return undefined;
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.toISOString().slice(0, 10)
    : undefined;
}

/** What the text means in each order. The two are the same when the order does not matter. */
export function dateReadings(text: string): Record<DateOrder, string | undefined> {
  const either = (date?: string): Record<DateOrder, string | undefined> => ({
    'day-first': date,
    'month-first': date,
  });
  const date = text.replace(TIME_AT_END, '');
  const numbers = /^(\d{4})(\d\d)(\d\d)$/.exec(date)?.slice(1) ?? date.match(/\d+/g) ?? [];
  if (numbers.some((number) => number.length > 4)) return either();
  if (numbers.length === 2) {
    // The last such word, since a weekday that looks like a month comes first: "mar. 26 janv. 2027".
    const month = (date.match(/\p{L}+/gu) ?? []).map(monthNamed).findLast(Boolean);
    const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
    return either(month ? isoDate(year, month, Number(day)) : undefined);
  }
  if (numbers.length !== 3) return either();
  const [first, second, third] = numbers.map(Number);
  if (numbers[0].length === 4) return either(isoDate(numbers[0], second, third));
  return {
    'day-first': isoDate(numbers[2], second, first),
    'month-first': isoDate(numbers[2], first, second),
  };
}

const ONLY_DATE =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?(?:st|nd|rd|th|\.)?[ -]\p{L}{3,}\.?[ -]\d{2,4}|\p{L}{3,}\.? \d\d?(?:st|nd|rd|th)?,? \d{4})$/iu;

/** `dateReadings` passes over other words, so it would find a date in "P1, P2, P30" and a whole day in "25 Jan 2027 am". */
export function isOnlyDate(text: string): boolean {
  return ONLY_DATE.test(text);
}

/** The order that a column's own dates prove, such as by a 25 in first place. */
export function provenDateOrder(texts: readonly string[]): DateOrder | undefined {
  const readings = texts.map(dateReadings);
  const dayFirst = readings.some((date) => date['day-first'] && !date['month-first']);
  const monthFirst = readings.some((date) => date['month-first'] && !date['day-first']);
  if (dayFirst === monthFirst) return undefined;
  return dayFirst ? 'day-first' : 'month-first';
}

export function parseDate(text: string, order: DateOrder): string {
  const date = dateReadings(text)[order];
  if (!date) throw new InputError(`"${text}" is not a date. Write it as 2027-01-25 or 25 January 2027.`);
  return date;
}

/** `09:00`, `9am`, `1.30 pm`, `14h30` or `0900`, alone or after a date. */
export function parseTime(text: string): string {
  const time = (TIME_AT_END.exec(text)?.[1] ?? text).toLowerCase().replace(/^noon$/, '12pm');
  const parts = /^(\d{1,2})(?:[:.h]?([0-5]\d)(?::00(?:\.0+)?)?)?\s*(?:([ap])\.?m?\.?|h|hrs|uhr)?$/.exec(time);
  const hour = Number(parts?.[1]);
  const half = parts?.[3];
  if (!parts || hour > (half ? 12 : 23))
    throw new InputError(`"${text}" is not a time of day. Write it as 09:00 or 9am.`);
  if (!half && /^[1-6]$/.test(parts[1]))
    throw new InputError(`"${text}" could be morning or afternoon. Add am or pm, or use the 24-hour clock.`);
  const fromMidnight = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  return clockTime(fromMidnight * 60 + Number(parts[2] ?? 0));
}
