// Numbers and dates as the user's system writes them.
import type { Period } from '../core/season/model.ts';
import { startMinute } from '../core/season/time.ts';

/** The system's regional format, which the main process passes in. Intl's default follows only its language. */
function systemLocale(): Intl.Locale | undefined {
  try {
    return new Intl.Locale(new URLSearchParams(location.search).get('locale') ?? '');
  } catch {
    // Some systems name none, or one such as "C".
    return undefined;
  }
}

export const locale = systemLocale();
const numbers = new Intl.NumberFormat(locale);

// A season's dates are wall-clock values, so they are read and written as UTC and never shift.
function dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
}
const days = dateFormat({ weekday: 'short', day: 'numeric', month: 'short' });
const dates = dateFormat({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' });
const daysOfMonth = dateFormat({ day: 'numeric', month: 'short' });
const ranges = dateFormat({ day: 'numeric', month: 'short', year: 'numeric' });
const weekdays = dateFormat({ weekday: 'short' });
const times = dateFormat({ timeStyle: 'short' });

export function formatNumber(value: number): string {
  return numbers.format(value);
}

export function noun(count: number, singular: string, plural = `${singular}s`): string {
  return count === 1 ? singular : plural;
}

/** "1 exam", "4,000 students". */
export function counted(count: number, singular: string, plural?: string): string {
  return `${formatNumber(count)} ${noun(count, singular, plural)}`;
}

/** An ISO date without its year, which a season's screens need not repeat. */
export function formatDay(date: string): string {
  return days.format(Date.parse(date));
}

export function formatDayOfMonth(date: string): string {
  return daysOfMonth.format(Date.parse(date));
}

export function formatDate(date: string): string {
  return dates.format(Date.parse(date));
}

export function formatDateRange(first: string, last: string): string {
  return ranges.formatRange(Date.parse(first), Date.parse(last));
}

/** Sunday is 0, as in `Date`. */
export function formatWeekday(weekday: number): string {
  return weekdays.format(Date.UTC(2023, 0, 1 + weekday));
}

/** Takes the `09:00` form. */
export function formatTime(time: string): string {
  return times.format(Date.parse(`1970-01-01T${time}:00Z`));
}

export function formatTimeRange(period: Pick<Period, 'date' | 'start'>, minutes: number): string {
  const start = startMinute(period) * 60_000;
  return `${times.format(start)} – ${times.format(start + minutes * 60_000)}`;
}

export function formatPeriod(period: Pick<Period, 'date' | 'start'>): string {
  return `${formatDay(period.date)}, ${formatTime(period.start)}`;
}

const instants = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });

/** Unlike a period's time, an instant is shown by the computer's own clock. */
export function formatInstant(milliseconds: number): string {
  return instants.format(milliseconds);
}

/** A stopwatch's "1:05". */
export function formatElapsed(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/** Joins the facts that are present into one line. */
export function facts(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}
