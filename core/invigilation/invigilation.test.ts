import { describe, expect, test } from 'vitest';
import { applyEdit } from '../season/edits.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { clockTime } from '../season/time.ts';
import { checkRoster } from './check.ts';
import { dutyChanges } from './edits.ts';
import { shortfallsOf } from './shortfalls.ts';
import { dutyLines, rostered, staffedSeason } from './staffed-season.fixture.ts';
import { invigilatorsNeeded, postsOf } from './views.ts';

describe('posts', () => {
  test('need one for so many candidates, rounded up, and at least the minimum', () => {
    const settings = {
      ...smallSeason({ sits: {} }).settings,
      candidatesAnInvigilator: 30,
      fewestInvigilators: 2,
    };
    expect([1, 60, 61].map((candidates) => invigilatorsNeeded(candidates, settings))).toEqual([2, 2, 3]);
  });

  test('last until the last candidate ends, with extra time or a supervised clash', () => {
    const season = smallSeason({
      sits: { ann: 'A', bob: 'B C' },
      students: { ann: { extraTimePercent: 50 } },
      rooms: { Hall: 5, Lab: 5 },
      rules: [{ kind: 'accepted clash', exams: ['B', 'C'], students: ['bob'], minutes: 15 }],
      placed: { A: 'Mon1', B: 'Mon1', C: 'Mon1' },
      seats: ['ann A Hall 1', 'bob B Lab 1', 'bob C Lab 1'],
    });
    expect(
      postsOf(season).map(({ room, end, candidates }) => [room.name, clockTime(end), candidates]),
    ).toEqual([
      ['Hall', '12:00', 1],
      ['Lab', '13:15', 1],
    ]);
  });
});

test('the check finds each kind of fault, and lets someone stay on in a room', () => {
  const season = staffedSeason({
    posts: ['Mon1 Hall 4 late', 'Mon2 Hall 2', 'Mon2 Lab 1'],
    staff: { Ada: {}, Kim: {}, Lee: { unavailable: ['Mon2'] }, Max: { mostDuties: 1, mostADay: 1 } },
    duties: [
      ...['Ada', 'Kim', 'Lee', 'Max'].map((name) => `${name} Mon1 Hall`),
      ...['Ada Mon2 Hall', 'Kim Mon2 Lab', 'Max Mon2 Hall', 'Kim Tue1 Lab'],
    ],
  });
  expect(checkRoster(season).map(({ message }) => message)).toEqual([
    'Kim is due in Lab on Mon 25 Jan at 11:30, but is in Hall until 12:00.',
    'Lee is unavailable on Mon 25 Jan at 11:30, but is on duty in Hall until 12:00.',
    'Max has 2 duties in all, and may have 1.',
    'Max has 2 duties on Mon 25 Jan, and may have 1.',
    'Kim is on duty in Lab on Tue 26 Jan at 09:00, but no exam starts there then.',
  ]);
});

test('a shortfall says where everyone is', () => {
  const season = staffedSeason({
    posts: ['Mon1 Hall 1 late', 'Mon2 Lab 4'],
    staff: { Ada: {}, Kim: {}, Lee: { unavailable: ['Mon2'] }, Max: { mostDuties: 0 } },
    duties: ['Kim Mon1 Hall pinned'],
  });
  expect(shortfallsOf(season)[0].reason).toBe(
    '4 are needed on Mon 25 Jan at 11:30, and none is on duty. Of the others, 1 is free.',
  );
  expect(shortfallsOf(rostered(season))).toMatchObject([
    {
      missing: 3,
      reason:
        '4 are needed on Mon 25 Jan at 11:30, and 1 is free. Of the others, 1 is unavailable, ' +
        '1 is in another room for an overlapping duty and 1 is at their limit for the season.',
    },
  ]);
});

describe('edits', () => {
  const season = staffedSeason({
    posts: ['Mon1 Hall 1', 'Mon1 Lab 1'],
    staff: { Kim: {}, Lee: {} },
    duties: ['Kim Mon1 Hall', 'Lee Mon1 Lab'],
  });
  const [[kim], [duty]] = [season.invigilators, season.duties];

  test('duties follow a new name, and go with the person', () => {
    const renamed = applyEdit(season, { type: 'invigilator', row: { ...kim, name: 'Kay' }, replaces: 'Kim' });
    expect(dutyLines(renamed)).toEqual(['Kay Mon1 Hall', 'Lee Mon1 Lab']);
    expect(dutyLines(applyEdit(renamed, { type: 'removeInvigilators', names: ['Kay'] }))).toEqual([
      'Lee Mon1 Lab',
    ]);
    expect(applyEdit(season, { type: 'invigilator', row: { ...kim }, replaces: 'Kim' })).toBe(season);
  });

  test('the changes between two rosters turn one into the other', () => {
    const duties = [{ ...duty, room: 'Lab', isPinned: true }];
    const changed = applyEdit(season, {
      type: 'duties',
      description: '',
      ...dutyChanges(season.duties, duties),
    });
    expect(changed.duties).toEqual(duties);
  });

  test('unknown and repeated names are refused', () => {
    const put =
      (...duties: (typeof duty)[]) =>
      () =>
        applyEdit(season, { type: 'duties', description: '', dropped: [], put: duties });
    expect(() => applyEdit(season, { type: 'invigilator', row: kim })).toThrow('"Kim" would be listed twice');
    expect(() =>
      applyEdit(season, { type: 'invigilator', row: { ...kim, unavailable: ['Sun'] }, replaces: 'Kim' }),
    ).toThrow('no period "Sun"');
    expect(put({ ...duty, invigilator: 'Zed' })).toThrow('no invigilator "Zed"');
    expect(put(duty, { ...duty, room: 'Lab' })).toThrow('two duties in period Mon1');
  });
});
