// Calendar arithmetic on `2027-01-25` dates, for drawing weeks.
const MILLISECONDS_A_DAY = 86_400_000;

/** Monday first, numbered as in `Date`. */
export const WEEKDAYS = [1, 2, 3, 4, 5, 6, 0];

export function weekdayOf(date: string): number {
  return new Date(date).getUTCDay();
}

function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * MILLISECONDS_A_DAY).toISOString().slice(0, 10);
}

/** Both ends are included. */
export function datesBetween(first: string, last: string): string[] {
  const length = (Date.parse(last) - Date.parse(first)) / MILLISECONDS_A_DAY + 1;
  return Array.from({ length }, (_, day) => addDays(first, day));
}

/** Every date, from Monday to Sunday, of each week that holds one of these dates. */
export function wholeWeeks(dates: readonly string[]): string[] {
  const mondays = new Set(dates.map((date) => addDays(date, -WEEKDAYS.indexOf(weekdayOf(date)))));
  return [...mondays].sort().flatMap((monday) => datesBetween(monday, addDays(monday, 6)));
}
