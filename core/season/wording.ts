// Counts, lists, dates and lengths as messages and documents write them. The forms are fixed, so
// that a document is the same on every machine.

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const numbers = new Intl.NumberFormat('en');

/** `1 exam`, `7,896 students`. */
export function counted(count: number, noun: string): string {
  return `${numbers.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `A, B and C`. Past `most` names, the rest are only counted. */
export function listed(names: readonly string[], joiner: 'and' | 'or' = 'and', most = 6): string {
  const shown =
    names.length > most ? [...names.slice(0, most - 1), counted(names.length - most + 1, 'other')] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}

/** `Monday`, from `2027-01-25`. */
export function weekdayName(date: string): string {
  return WEEKDAYS[new Date(date).getUTCDay()];
}

/** `25 January 2027`, from `2027-01-25`. */
export function longDate(date: string): string {
  const [year, month, day] = date.split('-').map(Number);
  return `${day} ${MONTHS[month - 1]} ${year}`;
}

/** `Tue 26 Jan`, from `2027-01-26`. */
export function dayWords(date: string): string {
  const [day, month] = longDate(date).split(' ');
  return `${weekdayName(date).slice(0, 3)} ${day} ${month.slice(0, 3)}`;
}

/** `Tue 26 Jan at 09:00`. */
export function periodWords({ date, start }: { date: string; start: string }): string {
  return `${dayWords(date)} at ${start}`;
}

/** `45 min`, `2 h`, `1 h 30 min`. */
export function lengthInWords(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours > 0 && `${hours} h`, rest > 0 && `${rest} min`].filter(Boolean).join(' ');
}
