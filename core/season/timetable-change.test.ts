import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterChange, changeBetween } from './timetable-change.ts';

const seat = (student, exam, room, number) => ({ student, exam, room, number });

test('only the exams that differ are named, and the others keep their rows', () => {
  const before = {
    placements: ['A', 'B', 'C', 'D'].map((exam) => ({ exam, period: 'Mon1' })),
    seats: [seat('ann', 'A', 'Hall', 1), seat('bob', 'A', 'Hall', 2), seat('cy', 'C', 'Hall', 3)],
  };
  const after = {
    placements: [
      { exam: 'A', period: 'Mon1' },
      { exam: 'B', period: 'Tue1' },
      { exam: 'C', period: 'Mon1' },
    ],
    seats: [seat('bob', 'A', 'Hall', 2), seat('ann', 'A', 'Hall', 1), seat('cy', 'C', 'Hall', 4)],
  };
  const change = changeBetween(before, after);
  expect(change.exams).toEqual(['B', 'C', 'D']);
  expect(afterChange(before, change).seats[0]).toBe(before.seats[0]);
});

test('the change between two timetables turns the first into the second', () => {
  const exam = fc.constantFrom('A', 'B', 'C');
  const timetable = fc.record({
    placements: fc.uniqueArray(fc.record({ exam, period: fc.constantFrom('Mon1', 'Tue1') }), {
      selector: (row) => row.exam,
    }),
    seats: fc.uniqueArray(
      fc.record({
        exam,
        student: fc.constantFrom('ann', 'bob'),
        room: fc.constantFrom('Hall', 'Lab'),
        number: fc.constantFrom(1, 2),
      }),
      { selector: (row) => row.exam + row.student },
    ),
  });
  const unordered = ({ placements, seats }) => new Set([...placements, ...seats]);
  fc.assert(
    fc.property(timetable, timetable, (before, after) => {
      expect(unordered(afterChange(before, changeBetween(before, after)))).toEqual(unordered(after));
    }),
    { seed: 1, numRuns: 500 },
  );
});
