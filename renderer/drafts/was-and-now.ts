// How every table of changes heads and writes its two ends.
import { clockDate, clockTime } from '../../core/season/time.ts';
import { formatPeriod } from '../format.ts';

export const ENDS = [
  ['Was', 'before'],
  ['Now', 'after'],
] as const;

export const formatStart = (minute: number): string =>
  formatPeriod({ date: clockDate(minute), start: clockTime(minute) });
