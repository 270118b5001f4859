import type { RuleCase } from './rule-case.fixture.ts';

const sits = { ann: 'A B C', bob: 'A B' };

export const STUDENT_CASES = {
  'not back to back': {
    sits,
    rule: {},
    kept: 'A Mon1, B Mon3, C Tue1',
    broken: 'A Mon1, B Mon2, C Mon3',
    faults: ['A B ann', 'B C ann', 'A B bob'],
  },
  'not same day': {
    sits,
    rule: { exams: ['C'] },
    kept: 'A Mon1, B Mon2, C Tue1',
    broken: 'A Mon1, B Mon2, C Mon3',
    faults: ['A C ann', 'B C ann'],
  },
  'not consecutive days': {
    sits,
    students: { bob: { programme: 'MSc' } },
    rule: { programmes: ['MSc'] },
    kept: 'A Tue1, B Thu1, C Mon1',
    broken: 'A Tue1, B Mon3, C Mon1',
    faults: ['A B bob'],
  },
  'not evening then morning': {
    sits,
    rule: { hours: 17 },
    kept: 'A Mon3, B Tue2, C Mon2',
    broken: 'A Mon3, B Tue1, C Mon2',
    faults: ['A B ann', 'A B bob'],
  },
  // Starts that are exactly 24 hours apart are not within 24 hours.
  'exams in hours': {
    sits,
    rule: { count: 2, hours: 24 },
    kept: 'A Mon1, B Mon3, C Tue1',
    broken: 'A Mon2, B Mon3, C Tue1',
    faults: ['A B C ann'],
  },
  // Only Ann sits C, so Bob is not in scope. Tuesday to Thursday is three days.
  'exams in days': {
    sits: { ann: 'A B C', bob: 'A B D' },
    rule: { count: 2, days: 2, exams: ['C'] },
    kept: 'A Tue1, B Tue2, C Thu1, D Mon1',
    broken: 'A Tue1, B Tue2, C Mon1, D Mon1',
    faults: ['A B C ann'],
  },
  // Ann's extra time runs from Mon1 into Mon2.
  'students unavailable': {
    sits: { ann: 'A', bob: 'A B', cy: 'B' },
    students: { ann: { extraTimePercent: 50 } },
    rule: { students: ['ann', 'bob'], periods: ['Mon2'] },
    kept: 'A Mon3, B Mon1',
    broken: 'A Mon1, B Mon2',
    faults: ['A ann', 'B bob'],
  },
} satisfies Record<string, RuleCase>;
