import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { oralSeason } from '../documents/orals.fixture.ts';
import type { Season } from '../season/model.ts';
import { latestChanges } from '../versions/changes.ts';
import { publicationOf, publish } from '../versions/publication.ts';
import { type Audience, calendarsOf } from './calendars.ts';

const next = (last: Season | null, season: Season) =>
  publish(
    { ...season, versions: last?.versions ?? [] },
    new Date(Date.UTC(2027, 0, 1 + (last?.versions.length ?? 0))),
  );

const texts = (season: Season, audience: Audience) =>
  new Map([...calendarsOf(season, audience)].map(({ owner, text }) => [owner, text]));

function events(season: Season, audience: Audience, owner: string) {
  const calendar = new ICAL.Component(ICAL.parse(texts(season, audience).get(owner)!));
  return calendar.getAllSubcomponents('vevent').map((component) => {
    const { uid, sequence, startDate, summary } = new ICAL.Event(component);
    return {
      uid,
      sequence,
      summary,
      start: startDate.toString(),
      status: component.getFirstPropertyValue('status'),
    };
  });
}

const first = next(null, oralSeason(['G1 Fay Mon1', 'G1 Fay Mon2', 'G1 Fay Tue1', 'G2 Gus Mon1']));

test('a season of orals alone is published, with times in UTC', () => {
  expect(publicationOf(first)).toMatchObject({ number: 1, isDraft: false });
  expect(events(first, 'examiners', 'Gus')).toMatchObject([
    { summary: 'G2 with Gus', start: '2027-05-10T08:00:00Z', sequence: 0, status: 'CONFIRMED' },
  ]);
});

test.each([
  ['groups', 'G1', 'G2'],
  ['examiners', 'Fay', 'Gus'],
] as const)(
  'for %s, a meeting that stays keeps its UID, and one that moves takes its own along',
  (audience, owner, other) => {
    const second = next(first, oralSeason(['G1 Fay Mon2', 'G1 Fay Tue1', 'G1 Fay Tue2', 'G2 Gus Mon1']));
    const [moved, ...stayed] = events(first, audience, owner);
    expect(events(second, audience, owner)).toEqual([
      ...stayed,
      { ...moved, start: '2027-05-11T09:00:00Z', sequence: 1 },
    ]);
    expect(texts(second, audience).get(other)).toBe(texts(first, audience).get(other));

    const third = next(second, oralSeason(['G1 Fay Tue1', 'G1 Fay Tue2', 'G2 Gus Mon1']));
    expect(events(third, audience, owner)[0]).toMatchObject({
      uid: stayed[0].uid,
      status: 'CANCELLED',
      sequence: 2,
    });
  },
);

test('orals with a fault are not published', () => {
  const availability = [{ who: 'Gus', unavailable: ['Mon1'], mostADay: null }];
  expect(() => next(null, { ...first, availability })).toThrow(/orals have 1 problem.*Gus/);
});

test('calendars hold what is planned, and differ only for those whom the changes name', () => {
  const periods = fc.subarray(['Mon1', 'Mon2', 'Tue1', 'Tue2'], { minLength: 1 });
  const seasons = fc.tuple(periods, periods, fc.constantFrom('G1', 'G2')).map(([one, two, group]) => ({
    ...oralSeason([...one.map((name) => `G1 Fay ${name}`), ...two.map((name) => `G2 Gus ${name}`)], {
      ann: '',
      bob: '',
    }),
    members: [
      { group, student: 'ann' },
      { group: 'G1', student: 'bob' },
    ],
  }));
  const property = fc.property(seasons, fc.array(seasons, { maxLength: 4 }), (start, rest) => {
    let before = next(null, start);
    for (const season of rest) {
      const after = next(before, season);
      if (after.versions === before.versions) continue;
      const { students, meetings } = latestChanges(after)!;
      const differing = (audience: Audience) =>
        new Set(
          [...texts(after, audience)].flatMap(([id, text]) =>
            texts(before, audience).get(id) === text ? [] : id,
          ),
        );
      expect(differing('students')).toEqual(new Set(students.map(({ student }) => student.id)));
      expect(differing('groups')).toEqual(new Set(meetings.map(({ group }) => group)));
      const live = events(after, 'groups', 'G1').filter(({ status }) => status === 'CONFIRMED');
      expect(new Set(live.map(({ uid }) => uid)).size).toBe(season.meetings[0].count);
      before = after;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
