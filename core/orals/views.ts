// The orals by group and by examiner, as screens and documents show them.
import { compareText, groupBy, indexBy } from '../collections.ts';
import type { Period, Season, Student } from '../season/model.ts';
import { inTimeOrder, startMinute } from '../season/time.ts';
import { perTables } from '../timetable/per-season.ts';
import { type Appointment, type Meeting, pairKey, type Side, SIDES } from './model.ts';

/** An appointment with its times, in wall-clock minutes. */
export interface HeldOral extends Omit<Appointment, 'period'> {
  period: Period;
  start: number;
  end: number;
}

/** A group or an examiner. */
export interface Party {
  name: string;
  side: Side;
  /** How many meetings it needs in all. */
  load: number;
  /** Those with a count above 0, in order of partner. */
  meetings: Meeting[];
  unavailable: ReadonlySet<string>;
  mostADay: number | null;
  /** A group's members, or the single candidate, in order of ID. */
  students: Student[];
}

export interface PartyTimetable extends Party {
  /** In time order. */
  held: HeldOral[];
  /** Each count is of the meetings that have no period yet. */
  unplaced: Meeting[];
}

/** Puts Group 2 before Group 10, in the same way on every machine. */
export function compareNames(a: string, b: string): number {
  const padded = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  return compareText(padded(a), padded(b)) || compareText(a, b);
}

export const otherSide = (side: Side): Side => (side === 'group' ? 'examiner' : 'group');

export const hasOrals = (season: Season): boolean => season.meetings.length > 0;

/** In time order. */
export const oralPeriods = perTables(['meetingPeriods'], (season): readonly Period[] =>
  inTimeOrder(season.meetingPeriods),
);

export const oralDays = perTables(
  ['meetingPeriods'],
  (season): readonly { date: string; periods: Period[] }[] =>
    [...groupBy(oralPeriods(season), ({ date }) => date)].map(([date, periods]) => ({ date, periods })),
);

/** Each student's group, by ID. Students without orals are absent. */
export const groupByStudent = perTables(
  ['meetings', 'members', 'students'],
  ({ meetings, members, students }): ReadonlyMap<string, string> => {
    const groups = new Set(meetings.map(({ group }) => group));
    return new Map([
      ...members.map(({ student, group }) => [student, group] as const),
      ...students.filter(({ id }) => groups.has(id)).map(({ id }) => [id, id] as const),
    ]);
  },
);

/** By name: the groups in order, and then the examiners. */
export const partiesByName = perTables(
  ['meetings', 'availability', 'members', 'students'],
  (season): ReadonlyMap<string, Party> => {
    const limits = indexBy(season.availability, ({ who }) => who);
    const groups = groupByStudent(season);
    const students = groupBy(season.students, ({ id }) => groups.get(id));
    const parties = SIDES.flatMap((side) =>
      [...groupBy(season.meetings, (row) => row[side])]
        .sort(([a], [b]) => compareNames(a, b))
        .map(([name, rows]): Party => ({
          name,
          side,
          load: rows.reduce((sum, { count }) => sum + count, 0),
          meetings: rows
            .filter(({ count }) => count > 0)
            .sort((a, b) => compareNames(a[otherSide(side)], b[otherSide(side)])),
          unavailable: new Set(limits.get(name)?.unavailable),
          mostADay: limits.get(name)?.mostADay ?? null,
          students: (students.get(name) ?? []).sort((a, b) => compareText(a.id, b.id)),
        })),
    );
    return indexBy(parties, ({ name }) => name);
  },
);

/** The groups, or the examiners, in order of name. */
export function partiesOn(season: Season, side: Side): Party[] {
  return [...partiesByName(season).values()].filter((party) => party.side === side);
}

/** In time order, and then by group. */
export const heldOrals = perTables(['appointments', 'meetingPeriods'], (season): readonly HeldOral[] => {
  const byPeriod = groupBy(season.appointments, ({ period }) => period);
  return oralPeriods(season).flatMap((period) => {
    const start = startMinute(period);
    return (byPeriod.get(period.name) ?? [])
      .sort((a, b) => compareNames(a.group, b.group))
      .map((row) => ({ ...row, period, start, end: start + period.minutes }));
  });
});

/** The pairs that lack meetings, each with how many it lacks. */
export const unplacedMeetings = perTables(['appointments', 'meetings'], (season): readonly Meeting[] => {
  const held = groupBy(season.appointments, pairKey);
  return season.meetings
    .map((row) => ({ ...row, count: row.count - (held.get(pairKey(row))?.length ?? 0) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => compareNames(a.group, b.group) || compareNames(a.examiner, b.examiner));
});

function timetablesOn(side: Side): (season: Season) => ReadonlyMap<string, PartyTimetable> {
  return perTables(
    ['appointments', 'meetings', 'meetingPeriods', 'availability', 'members', 'students'],
    (season) => {
      const held = groupBy(heldOrals(season), (row) => row[side]);
      const unplaced = groupBy(unplacedMeetings(season), (row) => row[side]);
      return new Map(
        partiesOn(season, side).map((party) => [
          party.name,
          { ...party, held: held.get(party.name) ?? [], unplaced: unplaced.get(party.name) ?? [] },
        ]),
      );
    },
  );
}

/** Keyed by name and in order of name, those without appointments too. */
export const oralsByGroup = timetablesOn('group');
export const oralsByExaminer = timetablesOn('examiner');

/** In time order. */
export function oralsOfStudent(season: Season, id: string): readonly HeldOral[] {
  const group = groupByStudent(season).get(id);
  return group === undefined ? [] : oralsByGroup(season).get(group)!.held;
}
