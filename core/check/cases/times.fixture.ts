import { LAW, ONE_EACH, type RuleCase } from './rule-case.fixture.ts';

const exams = ['A', 'B', 'C'];

export const TIME_CASES = {
  'same time': {
    sits: ONE_EACH,
    rule: { exams },
    kept: 'A Mon1, B Mon1, C Mon1',
    broken: 'A Mon1, B Mon1, C Mon2',
    faults: ['A C', 'B C'],
  },
  'different times': {
    sits: { ...ONE_EACH, di: 'D' },
    exams: { A: LAW, B: LAW, C: LAW },
    rule: { departments: ['Law'] },
    kept: 'A Mon1, B Mon2, C Tue1, D Mon1',
    broken: 'A Mon1, B Mon1, C Mon1, D Mon1',
    faults: ['A B', 'A C', 'B C'],
  },
  'in order': {
    sits: ONE_EACH,
    rule: { exams },
    kept: 'A Mon1, B Mon2, C Thu1',
    broken: 'A Tue1, B Tue1, C Mon1',
    faults: ['A B', 'A C', 'B C'],
  },
  // The next morning is the next period, but is not immediately after.
  'immediately after': {
    sits: ONE_EACH,
    rule: { exams },
    kept: 'A Mon1, B Mon2, C Mon3',
    broken: 'A Mon1, B Mon3, C Tue1',
    faults: ['A B', 'B C'],
  },
  'same day': {
    sits: ONE_EACH,
    rule: { exams },
    kept: 'A Mon1, B Mon3, C Mon1',
    broken: 'A Mon1, B Mon3, C Tue1',
    faults: ['A C', 'B C'],
  },
  // Wednesday has no period, but counts.
  'days apart': {
    sits: ONE_EACH,
    rule: { exams: ['A', 'B'], days: 2 },
    kept: 'A Thu1, B Tue2, C Tue1',
    broken: 'A Tue2, B Mon1, C Tue1',
    faults: ['A B'],
  },
  'only in periods': {
    sits: ONE_EACH,
    rule: { exams: ['A', 'B'], periods: ['Mon1', 'Thu1'] },
    kept: 'A Mon1, B Thu1, C Tue1',
    broken: 'A Mon1, B Tue1, C Tue1',
    faults: ['B'],
  },
  'not in periods': {
    sits: ONE_EACH,
    rule: { periods: ['Mon3', 'Fri1'] },
    kept: 'A Mon1, B Mon2, C Thu1',
    broken: 'A Mon3, B Fri1, C Thu1',
    faults: ['A', 'B'],
  },
  'fixed date': {
    sits: ONE_EACH,
    rule: { exams: ['A'], periods: ['Thu1'] },
    kept: 'A Thu1, B Thu1, C Mon1',
    broken: 'A Mon1, B Thu1, C Mon1',
    faults: ['A'],
  },
  // The third exam day is Thursday.
  'large exams early': {
    sits: { ann: 'A', bob: 'A', cy: 'B' },
    rule: { count: 2, days: 3 },
    kept: 'A Thu1, B Fri1',
    broken: 'A Fri1, B Fri1',
    faults: ['A'],
  },
  // A follows Law, and is 5 short. B has wishes of its own and is 3 short. Only Tue1 is long enough for C.
  wishes: {
    sits: ONE_EACH,
    exams: { A: LAW, B: LAW, C: { ...LAW, minutes: 180 } },
    wishes: [
      { ...LAW, period: 'Mon1', rating: 9 },
      { ...LAW, period: 'Thu1', rating: 4 },
      { ...LAW, period: 'Tue1', rating: 1 },
      { exam: 'B', period: 'Fri1', rating: 3 },
    ],
    rule: {},
    kept: 'A Mon1, B Fri1, C Tue1',
    broken: 'A Thu1, B Mon1, C Tue1',
    faults: ['B', 'A'],
    count: 8,
  },
  'periods to themselves': {
    sits: ONE_EACH,
    rule: { exams: ['A'], periods: ['Mon1'] },
    kept: 'A Mon1, B Mon2, C Mon2',
    broken: 'A Mon1, B Mon1, C Mon1',
    faults: ['B', 'C'],
  },
  'exams per period': {
    sits: ONE_EACH,
    rule: { count: 1, periods: ['Mon1'] },
    kept: 'A Mon1, B Mon2, C Mon2',
    broken: 'A Mon1, B Mon1, C Mon1',
    faults: ['A B C'],
    count: 2,
  },
  'candidates per period': {
    sits: { ann: 'A', bob: 'A', cy: 'B', di: 'B', ed: 'C' },
    rule: { count: 2, exams: ['A', 'B'] },
    kept: 'A Mon1, B Mon2, C Mon1',
    broken: 'A Mon1, B Mon1, C Mon1',
    faults: ['A B'],
    count: 2,
  },
  'examiner unavailable': {
    sits: ONE_EACH,
    rule: { examiner: 'The examiner', exams: ['A', 'B'], periods: ['Mon2'] },
    kept: 'A Mon1, B Mon3, C Mon2',
    broken: 'A Mon1, B Mon2, C Mon2',
    faults: ['B'],
  },
} satisfies Record<string, RuleCase>;
