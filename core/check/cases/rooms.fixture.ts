import { ONE_EACH, type RuleCase } from './rule-case.fixture.ts';

const rooms = { Hall: 3, Gym: 3, Annex: 3 };
const sits = { ann: 'A', bob: 'A', cy: 'B' };

export const ROOM_CASES = {
  'only in rooms': {
    sits,
    rooms: { Hall: 1, Gym: 1, Lab: [2, 'computer'] },
    rule: { exams: ['A'], rooms: ['Lab'] },
    kept: 'A Mon1 Lab Lab, B Tue1 Hall',
    broken: 'A Mon1 Gym Hall, B Tue1 Hall',
    faults: ['A ann Gym', 'A bob Hall'],
  },
  'not in rooms': {
    sits,
    rooms,
    rule: { rooms: ['Gym'] },
    kept: 'A Mon1 Hall Annex, B Mon1 Hall',
    broken: 'A Mon1 Gym Gym, B Mon1 Gym',
    faults: ['A ann bob Gym', 'B cy Gym'],
  },
  'room to themselves': {
    sits: ONE_EACH,
    rooms,
    rule: { exams: ['A', 'B'] },
    kept: 'A Mon1 Hall, B Mon1 Hall, C Mon1 Gym',
    broken: 'A Mon1 Hall, B Mon1 Hall, C Mon1 Hall',
    faults: ['A B C Hall'],
  },
  'in one room': {
    sits,
    rooms: { Hall: 3, Gym: 1, Annex: 1 },
    rule: { exams: ['A'] },
    kept: 'A Mon1 Hall Hall, B Tue1 Hall',
    broken: 'A Mon1 Gym Annex, B Tue1 Hall',
    faults: ['A Annex Gym'],
  },
  'room closed': {
    sits: ONE_EACH,
    rooms,
    rule: { rooms: ['Hall'], periods: ['Mon1', 'Tue1'] },
    kept: 'A Mon1 Gym, B Mon2 Hall, C Tue1 Gym',
    broken: 'A Mon1 Hall, B Mon1 Hall, C Tue1 Hall',
    faults: ['A B ann bob Hall', 'C cy Hall'],
  },
} satisfies Record<string, RuleCase>;
