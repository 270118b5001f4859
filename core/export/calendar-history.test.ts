import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import type { Season } from '../season/model.ts';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { timetableByStudent } from '../timetable/views.ts';
import { latestChanges } from '../versions/changes.ts';
import { toldIn } from '../versions/difference.ts';
import { publish } from '../versions/publication.ts';
import { toldToday } from '../versions/today.ts';
import { type Audience, AUDIENCES, calendarsOf } from './calendars.ts';

const STUDENTS = ['ann', 'ANN', '2K26/A1/10', 'CON'];
const ROOMS = ['Hall, east', 'Lab; 2'];
const EXAMS = ['A', 'B', 'C'];

/** A few switches, so that later versions often repeat parts of earlier ones. */
const SWITCHES = 26;

function seasonOf(on: boolean[]): Season {
  const switches = on.values();
  const next = () => switches.next().value!;
  const sits = Object.fromEntries(STUDENTS.map((id) => [id, EXAMS.filter(next).join(' ')]));
  sits.zoe = 'A';
  const taken = EXAMS.filter((code) => Object.values(sits).some((own) => own.includes(code)));
  const periods = { A: next() ? 'Mon1' : 'Mon2', B: 'Tue1', C: 'Thu1' } as Record<string, string>;
  const rooms = Object.fromEntries(EXAMS.map((code) => [code, ROOMS[Number(next())]]));
  const season = smallSeason({
    sits,
    students: { CON: { extraTimePercent: next() ? 25 : 0 }, ann: { restMinutes: next() ? 10 : 0 } },
    exams: { B: { title: next() ? 'Law,\norder' : '' } },
    rooms: Object.fromEntries(ROOMS.map((name) => [name, 9])),
    placed: Object.fromEntries(taken.map((code) => [code, periods[code]])),
  });
  const timeZone = next() && next() ? 'Europe/Paris' : 'Europe/London';
  const invigilators = ['Ito', 'Roy'];
  return {
    ...season,
    settings: { ...season.settings, title: next() ? 'Winter' : 'January', timeZone },
    seats: season.enrolments.map(({ student, exam }) => ({
      student,
      exam,
      room: rooms[exam],
      number: STUDENTS.indexOf(student) + 2,
    })),
    invigilators: invigilators.map((name) => ({
      name,
      department: '',
      unavailable: [],
      mostDuties: null,
      mostADay: null,
    })),
    duties: EXAMS.map((code) => ({
      invigilator: invigilators[Number(next())],
      period: periods[code],
      room: rooms[code],
      isPinned: false,
    })),
  };
}

function read(season: Season, audience: Audience) {
  const files = [...calendarsOf(season, audience)].map(({ owner, fileName, text }) => {
    const events = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((component) => {
      const { uid, sequence, startDate, endDate, summary, location, description } = new ICAL.Event(component);
      const status = component.getFirstPropertyValue('status');
      const says = [status, startDate, endDate, summary, location, description].join('|');
      return { uid, sequence, status, location, says };
    });
    return [owner, { fileName, text, events }] as const;
  });
  return new Map(files);
}

/** Returns the owners whose files differ. */
function expectToFollow(before: ReturnType<typeof read>, after: ReturnType<typeof read>): string[] {
  for (const [owner, old] of before) {
    const { fileName, text, events } = after.get(owner)!;
    expect(fileName).toBe(old.fileName);
    const changed = old.events.filter(({ uid, sequence, says }) => {
      const event = events.find((each) => each.uid === uid)!;
      expect(Math.sign(event.sequence - sequence)).toBe(event.says === says ? 0 : 1);
      return event.says !== says;
    });
    expect(text === old.text).toBe(changed.length === 0 && events.length === old.events.length);
  }
  const files = [...after.values()];
  expect(new Set(files.map(({ fileName }) => fileName.toLowerCase())).size).toBe(after.size);
  return [...after].filter(([owner, { text }]) => text !== before.get(owner)?.text).map(([owner]) => owner);
}

test('over many versions, SEQUENCE rises with each change and a file differs only if an event does', () => {
  const start = fc.array(fc.boolean(), { minLength: SWITCHES, maxLength: SWITCHES });
  const flips = fc.array(fc.array(fc.nat(SWITCHES - 1), { minLength: 1, maxLength: 4 }), {
    minLength: 4,
    maxLength: 6,
  });
  const property = fc.property(start, flips, (initial, rounds) => {
    const on = [...initial];
    let season = publish(seasonOf(on), new Date(0));
    for (const [day, round] of rounds.entries()) {
      for (const index of round) on[index] = !on[index];
      const next = publish({ ...seasonOf(on), versions: season.versions }, new Date((day + 1) * 86_400_000));
      expect(toldIn(next)).toEqual(toldToday(next));
      const [students] = AUDIENCES.map((who) => expectToFollow(read(season, who), read(next, who)));
      const told = next.versions === season.versions ? [] : latestChanges(next)!.students;
      expect(students).toEqual(told.map(({ student }) => student.id));
      for (const [id, { events }] of read(next, 'students')) {
        expect(events.filter(({ status }) => status === 'CONFIRMED').map(({ location }) => location)).toEqual(
          timetableByStudent(next)
            .get(id)!
            .sittings.map(({ room, seat }) => `${room}, seat ${seat}`),
        );
      }
      season = next;
    }
  });
  fc.assert(property, { seed: 6, numRuns: 20 });
});

const placed = (sits: Record<string, string>, A = 'Mon1') => smallSeason({ sits, placed: { A } });
const publishedInTurn = (...seasons: Season[]) =>
  seasons.reduce((last, next) => publish({ ...next, versions: last.versions }, new Date(0)), seasons[0]);
const standing = (season: Season, id: string) =>
  read(season, 'students')
    .get(id)!
    .events.map(({ status, sequence }) => [status, sequence]);

test('a student who is removed keeps a file with the event cancelled, and it rises again on their return', () => {
  const [both, one] = [placed({ ann: 'A', bob: 'A' }), placed({ ann: 'A' })];
  expect(standing(publishedInTurn(both), 'bob')).toEqual([['CONFIRMED', 0]]);
  expect(standing(publishedInTurn(both, one), 'bob')).toEqual([['CANCELLED', 1]]);
  expect(standing(publishedInTurn(both, one, both), 'bob')).toEqual([['CONFIRMED', 2]]);
  expect(standing(publishedInTurn(both, one, both), 'ann')).toEqual([['CONFIRMED', 0]]);
});

test('a draft is marked, and its events are not the published ones', () => {
  const first = publishedInTurn(placed({ ann: 'A' }));
  const draft = { ...placed({ ann: 'A' }, PERIODS[3].name), versions: first.versions };
  const [[published], [drafted]] = [first, draft].map(
    (season) => read(season, 'students').get('ann')!.events,
  );
  expect(drafted.says).toMatch(/^TENTATIVE\|2027-01-28.*\|DRAFT Exam: A\|/);
  expect(drafted.uid).not.toBe(published.uid);
});

test('a room is booked until its last candidate ends, and so is its invigilator', () => {
  const season = publishedInTurn({
    ...smallSeason({
      sits: { ann: 'A', bob: 'A' },
      students: { bob: { extraTimePercent: 25 } },
      rooms: { Hall: 9 },
      placed: { A: 'Mon1' },
      seats: ['ann A Hall 1', 'bob A Hall 2'],
    }),
    invigilators: [{ name: 'Ito', department: '', unavailable: [], mostDuties: null, mostADay: null }],
    duties: [{ invigilator: 'Ito', period: 'Mon1', room: 'Hall', isPinned: false }],
  });
  const when = 'CONFIRMED|2027-01-25T09:00:00Z|2027-01-25T11:30:00Z';
  expect(read(season, 'rooms').get('Hall')!.events).toMatchObject([
    { says: `${when}|Exam: A|Hall|Candidates: 2` },
  ]);
  expect(read(season, 'invigilators').get('Ito')!.events).toMatchObject([
    { says: `${when}|Invigilation: Hall|Hall|Exams: A` },
  ]);
});
