// Keeps the names in the orals' tables true when parties, periods or students are renamed or removed.
import { groupBy } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { type Follow, inNames, inRows, withFields } from '../season/rows.ts';
import { inTimeOrder } from '../season/time.ts';
import { type Pair, pairKey } from './model.ts';
import { requireSoundOrals } from './soundness.ts';

export function followParties(season: Season, follow: Follow): Season {
  const inPairs = <Row extends Pair>(rows: readonly Row[]): Row[] =>
    inRows(inRows(rows, 'group', follow), 'examiner', follow);
  return withFields(season, {
    meetings: inPairs(season.meetings),
    availability: inRows(season.availability, 'who', follow),
    members: inRows(season.members, 'group', follow),
    appointments: inPairs(season.appointments),
  });
}

export function followMeetingPeriods(season: Season, follow: Follow): Season {
  return withFields(season, {
    availability: season.availability.map((row) =>
      withFields(row, { unavailable: inNames(row.unavailable, follow) }),
    ),
    appointments: inRows(season.appointments, 'period', follow),
  });
}

/** A single candidate's group takes the student's new ID. */
export function followStudentsInOrals(season: Season, follow: Follow): Season {
  const groups = new Set(season.meetings.map(({ group }) => group));
  const renamed = followParties(season, (name) => (groups.has(name) ? (follow(name) ?? name) : name));
  return requireSoundOrals(withFields(renamed, { members: inRows(renamed.members, 'student', follow) }));
}

/** Drops what refers to a row that is gone, and a pair's latest unpinned appointments beyond its count. */
export function withoutLooseOrals(season: Season): Season {
  const { meetings, meetingPeriods } = season;
  const counts = new Map(meetings.map((row) => [pairKey(row), row.count]));
  const groups = new Set(meetings.map(({ group }) => group));
  const examiners = new Set(meetings.map(({ examiner }) => examiner));
  const students = new Set(season.members.length > 0 ? season.students.map(({ id }) => id) : []);
  const order = new Map(inTimeOrder(meetingPeriods).map(({ name }, index) => [name, index]));
  const { availability, appointments } = followMeetingPeriods(season, (name) =>
    order.has(name) ? name : null,
  );

  const kept = new Set(
    [...groupBy(appointments, pairKey)].flatMap(([key, rows]) =>
      rows
        .sort(
          (a, b) => Number(b.isPinned) - Number(a.isPinned) || order.get(a.period)! - order.get(b.period)!,
        )
        .filter(({ isPinned }, at) => counts.has(key) && (isPinned || at < counts.get(key)!)),
    ),
  );
  return withFields(season, {
    availability: availability.filter(
      ({ who, unavailable, mostADay }) =>
        (groups.has(who) || examiners.has(who)) && (unavailable.length > 0 || mostADay !== null),
    ),
    members: season.members.filter(({ group, student }) => groups.has(group) && students.has(student)),
    appointments: appointments.filter((row) => kept.has(row)),
  });
}
