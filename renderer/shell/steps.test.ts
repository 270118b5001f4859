import { expect, test } from 'vitest';
import { checkTimetable, unplacedExams } from '../../core/check/check-timetable.ts';
import { makeRule } from '../../core/rules/rule.ts';
import { emptySeason, makeRoom, makeStudent, type Season } from '../../core/season/model.ts';
import { publish } from '../../core/versions/publication.ts';
import { steps } from './steps.ts';

const enrolled: Season = {
  ...emptySeason({ uid: 'test', timeZone: 'UTC' }),
  students: [makeStudent({ id: 'S1' })],
  exams: ['A', 'B'].map((code) => ({ code, title: '', minutes: 60, department: '' })),
  enrolments: ['A', 'B'].map((exam) => ({ student: 'S1', exam })),
};
const placed = (...periods: string[]): Season => ({
  ...enrolled,
  periods: ['09:00', '14:00'].map((start) => ({ name: start, date: '2027-01-25', start, minutes: 120 })),
  placements: periods.map((period, index) => ({ exam: 'AB'[index], period })),
});

function rail(season: Season): Record<string, string> {
  const [faults, unplaced] = [checkTimetable(season), unplacedExams(season).length];
  const all = steps({ season, faults, unplaced, searching: false });
  return Object.fromEntries(all.map(({ screen, state, note }) => [screen, `${state}: ${note}`]));
}

test('an enrolment list alone needs periods', () => {
  expect(rail(enrolled)).toMatchObject({
    data: 'attention: Needs periods',
    schedule: 'waiting: Not scheduled yet',
  });
});

test('a sound timetable is ready to publish', () => {
  expect(rail(placed('09:00', '14:00'))).toEqual({
    data: 'done: 2 exams, no rooms',
    rules: 'done: 2 rules',
    schedule: 'done: Every exam placed',
    timetable: 'done: Checked, no clashes',
    review: 'done: Figures and drafts',
    examDay: 'waiting: No rooms',
    publish: 'waiting: Ready',
  });
});

test('a change to a published timetable makes a draft of the next version', () => {
  const published = publish(placed('09:00', '14:00'), new Date(0));
  expect(rail(published).publish).toBe('done: Version 1 published');
  const { placements } = placed('14:00', '09:00');
  expect(rail({ ...published, placements }).publish).toBe('attention: Draft of version 2');
  const clashing = { ...published, placements: placed('09:00', '09:00').placements };
  expect(rail(clashing).publish).toBe('attention: Version 1 is outdated');
});

test('an exam left out needs attention', () => {
  expect(rail(placed('09:00'))).toMatchObject({
    schedule: 'attention: 1 exam not placed',
    timetable: 'waiting: Incomplete',
    review: 'waiting: Figures and drafts',
    publish: 'waiting: Incomplete',
  });
});

test('a rule added after scheduling shows as broken', () => {
  const rule = makeRule('in order', { id: 1, exams: ['B', 'A'] });
  expect(rail({ ...placed('09:00', '14:00'), rules: [rule] })).toMatchObject({
    rules: 'attention: 1 rule broken',
    timetable: 'attention: 1 problem',
    publish: 'waiting: Not ready',
  });
});

test('an accepted clash is not called no clash', () => {
  const rule = makeRule('accepted clash', { id: 1, exams: ['A', 'B'], students: ['S1'], minutes: 30 });
  expect(rail({ ...placed('09:00', '09:00'), rules: [rule] }).timetable).toBe('done: 1 student supervised');
});

test('exam day needs attention until the listed staff fill every room', () => {
  const seated = {
    ...placed('09:00', '14:00'),
    rooms: [makeRoom({ name: 'Hall', seats: 5 })],
    seats: ['A', 'B'].map((exam) => ({ student: 'S1', exam, room: 'Hall', number: 1 })),
  };
  const invigilators = [{ name: 'I1', department: '', unavailable: [], mostDuties: null, mostADay: null }];
  const staffed = (...periods: string[]) => {
    const duties = periods.map((period) => ({ invigilator: 'I1', period, room: 'Hall', isPinned: false }));
    return rail({ ...seated, invigilators, duties }).examDay;
  };
  expect(rail(seated).examDay).toBe('done: Seats numbered');
  expect(staffed()).toBe('attention: No roster yet');
  expect(staffed('09:00')).toBe('attention: 1 duty unfilled');
  expect(staffed('09:00', '14:00')).toBe('done: Seated and staffed');
});
