import { expect, test } from 'vitest';
import { PERIODS, smallSeason, type Sketch } from '../season/small-season.fixture.ts';
import { compareTimetables } from './compare.ts';

const BEFORE: Sketch = {
  sits: { ann: 'A B', bob: 'A' },
  rooms: { Hall: 5, Lab: 5 },
  placed: { A: 'Mon1', B: 'Tue1' },
  seats: ['ann A Hall 1', 'bob A Hall 2', 'ann B Lab 1'],
};

function changes(after: Partial<Sketch>) {
  const { exams, students } = compareTimetables(smallSeason(BEFORE), smallSeason({ ...BEFORE, ...after }));
  return {
    exams: exams.map(({ exam, hasNewTime, hasNewRooms }) =>
      [exam.code, hasNewTime && 'time', hasNewRooms && 'rooms'].filter(Boolean).join(' '),
    ),
    students: [...students].flatMap(([id, own]) =>
      own.map(({ exam, changed }) => `${id} ${exam.code}: ${changed.join(' ')}`),
    ),
  };
}

test('neither the order of rows nor the name of a period is a change', () => {
  const periods = PERIODS.map((period) => ({ ...period, name: period.name.toLowerCase() }));
  const after = { periods, placed: { B: 'tue1', A: 'mon1' }, seats: BEFORE.seats!.toReversed() };
  expect(changes(after)).toEqual({ exams: [], students: [] });
});

test('a new period changes the time for all who sit the exam', () => {
  expect(changes({ placed: { A: 'Thu1', B: 'Tue1' } })).toEqual({
    exams: ['A time'],
    students: ['ann A: time', 'bob A: time'],
  });
});

test('a period that keeps its name and starts later changes the time', () => {
  const periods = PERIODS.with(2, { ...PERIODS[2], start: '10:00' });
  expect(changes({ periods })).toEqual({ exams: ['B time'], students: ['ann B: time'] });
});

test('a new room or seat concerns only the student who has it', () => {
  expect(changes({ seats: ['ann A Hall 1', 'bob A Lab 2', 'ann B Lab 3'] })).toEqual({
    exams: ['A rooms', 'B'],
    students: ['ann B: seat', 'bob A: room seat'],
  });
});

test('extra time changes one student’s time, and not the exam’s', () => {
  expect(changes({ students: { bob: { extraTimePercent: 25 } } })).toEqual({
    exams: ['A'],
    students: ['bob A: time'],
  });
});

test('exams and students that only one timetable has', () => {
  const after = smallSeason({ ...BEFORE, sits: { ann: 'A B', cy: 'A' }, placed: { A: 'Mon1' } });
  const { exams, students } = compareTimetables(smallSeason(BEFORE), after);
  expect(exams[1]).toMatchObject({ exam: { code: 'B' }, before: { period: { name: 'Tue1' } }, after: null });
  expect(students.get('bob')).toMatchObject([{ before: { seat: 2 }, after: null }]);
  expect(students.get('cy')).toMatchObject([{ before: null, after: { seat: null }, changed: ['time'] }]);
});
