import type { Period } from '../season/model.ts';
import { longDate, weekdayName } from '../season/wording.ts';

/** `Tue 26 Jan`, from `2027-01-26`. */
export function dayWords(date: string): string {
  const [day, month] = longDate(date).split(' ');
  return `${weekdayName(date).slice(0, 3)} ${day} ${month.slice(0, 3)}`;
}

/** `Tue 26 Jan at 09:00`. */
export function periodWords({ date, start }: Period): string {
  return `${dayWords(date)} at ${start}`;
}

export function dutiesWords(count: number): string {
  return count === 1 ? '1 duty' : `${count} duties`;
}
