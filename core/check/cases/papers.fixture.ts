import { ONE_EACH, type RuleCase } from './rule-case.fixture.ts';

export const PAPER_CASES = {
  'same paper': {
    sits: ONE_EACH,
    rule: { exams: ['A', 'B'] },
    kept: 'A Tue1, B Tue1, C Mon1',
    broken: 'A Tue1, B Mon1, C Mon1',
    faults: ['A B'],
  },
  'no room': {
    sits: { ann: 'A', bob: 'B' },
    rooms: { Hall: 2 },
    rule: { exams: ['A'] },
    kept: 'A Mon1, B Mon1 Hall',
    broken: 'A Mon1 Hall, B Mon1 Hall',
    faults: ['A Hall'],
  },
  'left out': {
    sits: { ann: 'A B' },
    rule: { exams: ['A'] },
    kept: 'B Mon1',
    broken: 'A Thu1, B Mon1',
    faults: ['A'],
  },
} satisfies Record<string, RuleCase>;
