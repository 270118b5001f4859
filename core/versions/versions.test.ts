import { expect, test } from 'vitest';
import type { Edit } from '../season/edit-schema.ts';
import { applyEdit } from '../season/edits.ts';
import { makeRoom, type Season } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { clockDate, clockTime } from '../season/time.ts';
import { changesBetween, latestChanges, type Place } from './changes.ts';
import { toldIn } from './difference.ts';
import { publicationOf, publish } from './publication.ts';
import { toldToday } from './today.ts';

const NOON = new Date('2027-01-04T12:00:00Z');
const draft: Season = {
  ...smallSeason({
    sits: { ann: 'A B', bob: 'B', cy: 'A' },
    rooms: { Hall: 10, Lab: 5 },
    placed: { A: 'Mon1', B: 'Tue1' },
    seats: ['ann A Hall 1', 'cy A Hall 2', 'ann B Hall 1', 'bob B Hall 2'],
  }),
  invigilators: [{ name: 'Ito', department: '', unavailable: [], mostDuties: null, mostADay: null }],
  duties: [{ invigilator: 'Ito', period: 'Tue1', room: 'Hall', isPinned: false }],
};
const first = publish(draft, NOON, ' As planned ');

const moveB: Edit = {
  type: 'timetable',
  description: 'Move B',
  change: {
    exams: ['B'],
    placements: [{ exam: 'B', period: 'Thu1' }],
    seats: ['ann', 'bob'].map((student, index) => ({ student, exam: 'B', room: 'Lab', number: index + 1 })),
  },
};

function toTell(season: Season): string[] {
  const words = (place: Place | null) =>
    place ? `${clockDate(place.start).slice(8)} ${clockTime(place.end)} ${place.room} ${place.seat}` : '-';
  return latestChanges(season)!.students.flatMap(({ student, changes }) =>
    changes.map(
      ({ code, kind, before, after }) => `${student.id} ${code} ${kind}: ${words(before)} > ${words(after)}`,
    ),
  );
}

test('a timetable is a draft until it is published, and again once it changes', () => {
  expect(publicationOf(draft)).toEqual({ number: 1, isDraft: true, publishedAt: null });
  expect(publicationOf(first)).toEqual({ number: 1, isDraft: false, publishedAt: NOON.toISOString() });
  expect(first.versions[0].note).toBe('As planned');
  expect(latestChanges(first)).toBeNull();
  expect(publicationOf(applyEdit(first, moveB))).toMatchObject({ number: 2, isDraft: true });
  expect(publicationOf({ ...first, duties: [] }).isDraft).toBe(true);
});

test.each<Edit>([
  { type: 'pin', exams: ['A'], isPinned: true },
  { type: 'settings', settings: { title: 'Spring' } },
  { type: 'period', row: { ...draft.periods[0], name: 'First' }, replaces: 'Mon1' },
  { type: 'remove', table: 'rooms', names: ['Lab'] },
])('an edit of type $type that tells nobody anything new makes no version', (edit) => {
  const edited = applyEdit(first, edit);
  expect(publish(edited, new Date())).toBe(edited);
});

test('a timetable with a fault, and an empty one, are refused', () => {
  const late = applyEdit(first, { type: 'enrol', rows: [{ student: 'bob', exam: 'A' }] });
  expect(() => publish(late, NOON)).toThrow(/has 1 problem, so it cannot be published/);
  expect(() => publish(smallSeason({ sits: { ann: 'A' } }), NOON)).toThrow(/no timetable to publish/);
});

test('a version stores only what differs', () => {
  const { versions } = publish(
    applyEdit(first, { type: 'withdraw', rows: [{ student: 'cy', exam: 'A' }] }),
    NOON,
  );
  expect(JSON.parse(versions[1].difference)).toEqual({
    exams: [expect.objectContaining({ code: 'A', groups: [], withdrawn: ['cy'] })],
    removedExams: [],
    duties: [],
    removedDuties: [],
    meetings: [],
    removedMeetings: [],
  });
});

test('a version says the same after its rows are renamed and removed', () => {
  const edits: Edit[] = [
    { type: 'room', row: makeRoom({ name: 'Aula', seats: 10 }), replaces: 'Hall' },
    { type: 'remove', table: 'students', names: ['cy'] },
    { type: 'remove', table: 'periods', names: ['Tue1'] },
  ];
  const later = edits.reduce(applyEdit, first);
  expect(toldIn(structuredClone(later), 1)).toEqual(toldToday(draft));
  expect(toTell(later)).toEqual([
    'ann A Room: 25 11:00 Hall 1 > 25 11:00 Aula 1',
    'ann B Removed: 26 11:00 Hall 1 > -',
    'bob B Removed: 26 11:00 Hall 2 > -',
    'cy A Removed: 25 11:00 Hall 2 > -',
  ]);
});

test('an exam’s rooms are given fullest first, and a new order alone is no change', () => {
  const seatedIn = (rooms: string[]) =>
    smallSeason({
      sits: { ann: 'A', bob: 'A', cy: 'A' },
      rooms: { Gym: 5, Hall: 5, Lab: 5 },
      placed: { A: 'Mon1' },
      seats: ['ann', 'bob', 'cy'].map((id, at) => `${id} A ${rooms[at]} ${at + 1}`),
    });
  const { versions } = publish(seatedIn(['Hall', 'Hall', 'Lab']), NOON);
  const changed = (rooms: string[]) => latestChanges({ ...seatedIn(rooms), versions })!.exams;
  expect(changed(['Hall', 'Hall', 'Gym'])).toMatchObject([{ after: { rooms: ['Hall', 'Gym'] } }]);
  expect(changed(['Hall', 'Lab', 'Lab'])).toEqual([]);
});

test('the changes are the same before and after they are published', () => {
  const moved = applyEdit(first, moveB);
  const changes = latestChanges(moved)!;
  expect(changes.exams).toMatchObject([
    {
      code: 'B',
      before: { rooms: ['Hall'] },
      after: { rooms: ['Lab'] },
      kind: 'Time and rooms',
      students: ['ann', 'bob'],
    },
  ]);
  expect(changes.students[0].changes).toMatchObject([{ code: 'B', kind: 'Time and room' }]);
  expect(changes.invigilators).toMatchObject([{ name: 'Ito', before: [{ room: 'Hall' }], after: [] }]);
  expect(latestChanges(publish(moved, NOON))).toEqual({ ...changes, isDraft: false });
});

test('a change to one student is theirs alone, and no change to the exam', () => {
  const row = { ...draft.students[1], extraTimePercent: 25 };
  const season = applyEdit(first, { type: 'student', row, replaces: 'bob' });
  expect(toTell(season)).toEqual(['bob B Time: 26 11:00 Hall 2 > 26 11:30 Hall 2']);
  expect(latestChanges(season)!.exams).toEqual([]);
});

test('a change that a later version takes back is no change across the two', () => {
  const { versions } = publish(applyEdit(first, moveB), NOON);
  const third = publish({ ...first, versions }, NOON);
  expect(changesBetween(third, 2, 3).students).toHaveLength(2);
  expect(changesBetween(third, 1, 3)).toMatchObject({ exams: [], students: [], invigilators: [] });
});

test('a version that was damaged in its file is named', () => {
  const versions = first.versions.map((version) => ({ ...version, difference: version.difference.slice(1) }));
  expect(() => publicationOf({ ...first, versions })).toThrow("Version 1 is damaged in the season's file");
});
