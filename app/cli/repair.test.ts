import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { postsOf } from '../../core/invigilation/views.ts';
import { smallSeason } from '../../core/season/small-season.fixture.ts';
import { publish } from '../../core/versions/publication.ts';
import { SeasonFile } from '../store/season-file.ts';
import { inFolder } from '../testing/command-line.ts';

/** Only `di` sits D, so it is the cheapest exam to move. */
const unpublished = smallSeason({
  sits: { ann: 'A B', bob: 'A', cy: 'B', di: 'D' },
  rooms: { Hall: 10, Lab: 5 },
  placed: { A: 'Mon1', B: 'Tue1', D: 'Mon1' },
  seats: ['ann A Hall 1', 'bob A Hall 2', 'ann B Hall 1', 'cy B Hall 2', 'di D Lab 1'],
});
const LATE = 'Student ID,Exam code\ndi,A\n';

function withSeason(files: Record<string, string>, season = publish(unpublished, new Date(0))) {
  const folder = inFolder(files);
  SeasonFile.create(folder.path('winter.sittings'), season).close();
  return folder;
}

test('a late enrolment is repaired, and only that student’s calendar differs', () => {
  const { path, text, schedule } = withSeason({ 'late.csv': LATE });
  const unchanged = schedule('winter.sittings', '--repair', '--out=first');
  expect([unchanged.status, unchanged.stdout]).toEqual([
    0,
    expect.stringContaining('Nothing has changed since version 1.'),
  ]);
  expect(existsSync(path('first/change-notice.csv'))).toBe(false);

  const { status, stdout } = schedule('first/season.sittings', 'late.csv', '--repair', '--note=Late');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Published version 2\.\nSince version 1: 1 exam .* Tell 1 student\.\n {2}D: 2027-01-25 09:00/,
  );
  const differing = readdirSync(path('out/calendars')).filter(
    (name) => text(`out/calendars/${name}`) !== text(`first/calendars/${name}`),
  );
  expect(differing).toEqual(['di.ics']);
  expect(text('out/calendars/di.ics').match(/SEQUENCE:\d+/g)).toEqual(['SEQUENCE:1', 'SEQUENCE:1']);
  expect(text('out/change-notice.csv').match(/^\w+(?=,)/gm)).toEqual(['D']);
  expect(new Set(text('out/students-to-tell.csv').match(/^\w+(?=,)/gm))).toEqual(new Set(['di']));
  const result = SeasonFile.open(path('out/season.sittings'));
  result.close();
  expect(result.season.versions.map(({ note }) => note)).toEqual(['', 'Late']);
});

test('a repair that must leave an exam out gives status 1, and cancels its events', () => {
  const rules = 'Rule,Exams,Rooms,Periods\nonly in periods,A;D,,Mon1\n';
  const pinned = publish({ ...unpublished, pins: [{ exam: 'A' }] }, new Date(0));
  const { text, schedule } = withSeason({ 'late.csv': LATE, 'Rules.csv': rules }, pinned);
  const { status, stderr } = schedule('winter.sittings', 'late.csv', 'Rules.csv', '--repair');
  expect([status, stderr]).toEqual([1, expect.stringContaining('1 exam could not be placed.')]);
  expect(text('out/calendars/di.ics')).toMatch(/di\/D@sittings\r\n.*\r\nSEQUENCE:1\r\nSTATUS:CANCELLED/);
});

test('the roster follows a repair, and duties that still hold are kept', () => {
  const limits = { department: '', unavailable: [], mostDuties: null, mostADay: null };
  const invigilators = ['Ito', 'Roy'].map((name) => ({ name, ...limits }));
  const kept = { invigilator: 'Roy', period: 'Mon1', room: 'Hall', isPinned: false };
  const duties = [kept, { ...kept, invigilator: 'Ito', room: 'Lab' }];
  const { path, text, schedule } = withSeason({ 'late.csv': LATE }, { ...unpublished, invigilators, duties });
  expect(schedule('winter.sittings', 'late.csv', '--repair').status).toBe(0);
  const result = SeasonFile.open(path('out/season.sittings'));
  result.close();
  expect(result.season.duties).toContainEqual(kept);
  expect(postsOf(result.season).map(({ duties }) => duties.length)).toEqual([1, 1, 1]);
  expect(result.season.duties).toHaveLength(3);
  expect(text('out/invigilator-roster.csv')).toContain('Roy');
});

test('the repair of a timetable that was never published is version 1, with no notice', () => {
  const { path, schedule } = withSeason({ 'late.csv': LATE }, unpublished);
  const { stdout } = schedule('winter.sittings', 'late.csv', '--repair');
  expect(stdout).toContain(
    'Published version 1.\nThe repair changed the time of 1 exam, and affects 1 student.',
  );
  expect(existsSync(path('out/change-notice.csv'))).toBe(false);
});

test.each([
  ['winter.sittings', 'winter.sittings has not been scheduled.'],
  ['late.csv', 'Give the season.sittings'],
])('%s has no timetable to repair', (input, cause) => {
  const { path, schedule } = withSeason({ 'late.csv': LATE }, smallSeason({ sits: { ann: 'A' } }));
  const { status, stderr } = schedule(input, '--repair');
  expect([status, stderr]).toEqual([2, expect.stringContaining(`There is no timetable to repair. ${cause}`)]);
  expect(existsSync(path('out'))).toBe(false);
});

test('a season with later versions is kept aside when its folder gets other results', () => {
  const { path, schedule } = withSeason({ 'late.csv': LATE });
  schedule('winter.sittings', 'late.csv', '--repair', '--note=Late');
  const { status, stderr } = schedule('winter.sittings', '--repair');
  expect([status, stderr]).toEqual([0, expect.stringContaining('it is kept as')]);
  const kept = SeasonFile.open(path('out/replaced season.sittings'));
  kept.close();
  expect(kept.season.versions.map(({ note }) => note)).toEqual(['', 'Late']);
});
