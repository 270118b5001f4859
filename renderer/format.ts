// Numbers and dates as the user's system writes them.
import type { Period } from '../core/season/model.ts';
import { startMinute } from '../core/season/time.ts';

const numbers = new Intl.NumberFormat();

// A season's dates are wall-clock values, so they are read and written as UTC and never shift.
function dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' });
}
const days = dateFormat({ weekday: 'short', day: 'numeric', month: 'short' });
const dates = dateFormat({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' });
const ranges = dateFormat({ day: 'numeric', month: 'short', year: 'numeric' });
const weekdays = dateFormat({ weekday: 'short' });
const times = dateFormat({ timeStyle: 'short' });

export function formatNumber(value: number): string {
  return numbers.format(value);
}

/** "1 exam", "4,000 students". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** An ISO date without its year, which a season's screens need not repeat. */
export function formatDay(date: string): string {
  return days.format(Date.parse(date));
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

/** "45 min", "2 h", "1 h 30 min". */
export function formatMinutes(minutes: number): string {
  const hours = Math.floor(minutes / 60);
  const rest = minutes % 60;
  if (hours === 0) return `${rest} min`;
  return rest === 0 ? `${hours} h` : `${hours} h ${rest} min`;
}

/** A stopwatch's "1:05". */
export function formatElapsed(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}
