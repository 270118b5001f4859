import type { Rule } from '../../rules/rule.ts';
import type { Season } from '../../season/model.ts';
import type { Concerned } from '../fault.ts';
import type { PlacedPaper, StudentPapers } from '../papers.ts';

export interface Break {
  /** How many breaks it counts as, if not one. */
  times?: number;
  /** Put off, because most breaks are only ever counted. */
  describe(): Concerned & { finding: string };
}

export type RuleCheck = (rule: Rule, season: Season) => Break[];

/** For a rule that each student keeps or breaks alone, and that can so be checked for some of them at a time. */
export type StudentCheck = (rule: Rule, season: Season) => (batch: readonly StudentPapers[]) => Break[];

/** A break that lies only in where one paper is. */
export function misplaced({ name, codes, period }: PlacedPaper): Break {
  return { describe: () => ({ exams: codes, period: period.name, finding: `${name} is in ${period.name}` }) };
}

/** Such as `A (Mon1)`. */
export const withPeriod = ({ name, period }: PlacedPaper): string => `${name} (${period.name})`;
