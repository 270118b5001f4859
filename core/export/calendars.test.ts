import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import type { Season } from '../season/model.ts';
import { smallSeason } from '../season/small-season.fixture.ts';
import { publish } from '../versions/publication.ts';
import { calendarsOf } from './calendars.ts';

const studentCalendars = (season: Season) => calendarsOf(publish(season, new Date(0)), 'students');

function firstStudentsEvents(season: Season) {
  const [{ text }] = studentCalendars(season);
  return new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents('vevent')
    .map((event) => new ICAL.Event(event));
}

const acrossTheClockChange = smallSeason({
  sits: { ann: 'A B' },
  students: { ann: { extraTimePercent: 25 } },
  periods: [
    { name: 'Fri', date: '2027-03-26', start: '09:00', minutes: 120 },
    { name: 'Mon', date: '2027-04-05', start: '09:00', minutes: 120 },
  ],
  placed: { A: 'Fri', B: 'Mon' },
});

test.each([
  ['Europe/London', '2027-03-26T09:00:00Z', '2027-04-05T08:00:00Z'],
  ['Australia/Sydney', '2027-03-25T22:00:00Z', '2027-04-04T23:00:00Z'],
  ['Asia/Kathmandu', '2027-03-26T03:15:00Z', '2027-04-05T03:15:00Z'],
])('09:00 in %s is %s, and later %s', (timeZone, ...starts) => {
  const events = firstStudentsEvents({
    ...acrossTheClockChange,
    settings: { ...acrossTheClockChange.settings, timeZone },
  });
  expect(events.map(({ startDate }) => startDate.toString())).toEqual(starts);
  expect(events.map(({ duration }) => duration.toSeconds() / 60)).toEqual([150, 150]);
});

test.each(['漢😀é', 'plain'])(
  'any text with %s reads back, from lines of at most 75 bytes that split no character',
  (word) => {
    const title = `Law, order; and \\ "more"\nEND:VEVENT ${word.repeat(30)}`;
    const season = smallSeason({
      sits: { ann: 'A' },
      exams: { A: { title } },
      rooms: { Hall: 9 },
      placed: { A: 'Mon1' },
      seats: ['ann A Hall 7'],
    });
    expect(firstStudentsEvents(season).map(({ summary, location }) => [summary, location])).toEqual([
      [`Exam: A ${title}`, 'Hall, seat 7'],
    ]);
    const [{ text }] = studentCalendars(season);
    for (const line of text.split('\r\n')) {
      expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
      expect(Buffer.from(line).toString()).toBe(line);
    }
  },
);

test("moving an exam keeps its UID, and leaves others' calendars the same to the byte", () => {
  const sits = { ann: 'A B', bob: 'B' };
  const [before, after] = ['Mon1', 'Mon2'].map((A) => smallSeason({ sits, placed: { A, B: 'Thu1' } }));
  for (const season of [before, after]) {
    expect(firstStudentsEvents(season).map(({ uid }) => uid)).toEqual([
      'uid/students/ann/A@sittings',
      'uid/students/ann/B@sittings',
    ]);
  }
  expect([...studentCalendars(after)][1]).toEqual([...studentCalendars(before)][1]);
});

test('there is a file for each student with a placed exam', () => {
  const season = smallSeason({ sits: { '007': 'A', '008': 'B', '009': '' }, placed: { A: 'Mon1' } });
  expect([...studentCalendars(season)].map(({ fileName }) => fileName)).toEqual(['007.ics']);
  expect(studentCalendars(season).count).toBe(1);
});
