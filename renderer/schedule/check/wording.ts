// What the check's figures are called, and exactly what each takes into account.
import type { Length } from '../../../core/feasibility/lengths.ts';
import type { Measure } from '../../../core/feasibility/unavoidable.ts';
import { STRAIN } from '../../../core/season/strain.ts';

export const AIMS: Record<Length['aim'], { title: string; counts: string; unit: string }> = {
  'no clashes': {
    title: 'No student has a clash',
    counts: 'Shared students and same-time rules.',
    unit: 'period',
  },
  'everyone seated': {
    title: 'No clash, and enough seats',
    counts: 'Also total seats in each exam’s rooms, and exams that rules keep apart.',
    unit: 'period',
  },
  'one a day': {
    title: 'Nobody has two exams in a day',
    counts: 'Shared students and same-time rules. Counts only days with exams.',
    unit: 'day',
  },
  'no consecutive days': {
    title: 'Nor exams on consecutive days',
    counts: 'The same, from the first exam to the last, with the free days between.',
    unit: 'day',
  },
};

export const MEASURES: { measure: Measure; title: string; caption: string }[] = [
  { measure: 'sameDayPairs', title: 'Two exams in a day', caption: 'times a student has two exams in a day' },
  {
    measure: 'nextDayPairs',
    title: 'Consecutive days',
    caption: 'times on consecutive days',
  },
  { measure: 'closePairs', title: 'One or the other', caption: 'times on the same or consecutive days' },
  {
    measure: 'strain',
    title: 'Strain',
    caption: `strain: ${STRAIN.sameDay} for same day, ${STRAIN.nextDay} for next day`,
  },
];
