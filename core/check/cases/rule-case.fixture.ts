import type { Rule } from '../../rules/rule.ts';
import type { Period } from '../../season/model.ts';
import { PERIODS, type Sketch } from '../../season/small-season.fixture.ts';

/** Each exam's period and then, in a season with rooms, each candidate's room: `A Mon1 Hall Gym, B Tue1 Hall`. */
export type Layout = string;

/** One rule in a season small enough to check on paper. */
export interface RuleCase extends Pick<Sketch, 'sits' | 'students' | 'exams' | 'rooms' | 'wishes'> {
  rule: Partial<Rule>;
  kept: Layout;
  broken: Layout;
  /** The exams, students and rooms of each fault in `broken`. */
  faults: string[];
  /** If it is not the number of faults. */
  count?: number;
}

/** Monday has 09:00, 11:30 and 17:00, Tuesday 09:00 and 14:00, Thursday and Friday 09:00. */
export const WEEK: Period[] = [
  ...PERIODS,
  { name: 'Mon3', date: '2027-01-25', start: '17:00', minutes: 120 },
  { name: 'Tue2', date: '2027-01-26', start: '14:00', minutes: 120 },
  { name: 'Fri1', date: '2027-01-29', start: '09:00', minutes: 120 },
];
export const ONE_EACH = { ann: 'A', bob: 'B', cy: 'C' };
export const LAW = { department: 'Law' };
