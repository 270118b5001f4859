// What is wrong with the orals' tables, row by row, so that an import can name the row and an edit the cause.
import { indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import type { Season } from '../season/model.ts';
import { clockTime, inTimeOrder, startMinute } from '../season/time.ts';
import { counted } from '../season/wording.ts';
import { MOST_MEETINGS, type Orals, pairKey, SIDES } from './model.ts';

export type OralsData = Orals & Pick<Season, 'students'>;

export interface Flaw {
  table: keyof Orals;
  /** The row's place in its table. Of two rows that disagree, it is the later. */
  index: number;
  /** The place of the earlier one. */
  other?: number;
  message: string;
}

/** Includes pinned appointments that break somebody's availability, which `requireSoundOrals` lets a season hold. */
export function oralsFlaws(orals: OralsData): Flaw[] {
  return [...tableFlaws(orals), ...pinFlaws(orals)];
}

/** Availability may change under a timetable: the checker then reports it, and planning refuses such pins. */
export function requireSoundOrals<Data extends OralsData>(orals: Data): Data {
  for (const { message } of tableFlaws(orals)) throw new InputError(message);
  return orals;
}

function* tableFlaws(orals: OralsData): Generator<Flaw> {
  yield* meetingFlaws(orals);
  yield* periodFlaws(orals);
  yield* availabilityFlaws(orals);
  yield* memberFlaws(orals);
  yield* appointmentFlaws(orals);
}

/** Remembers where each key was first seen, and answers with that place when it comes again. */
function firstSeen(): (index: number, ...key: string[]) => number | undefined {
  const places = new Map<string, number>();
  return (index, ...key) => {
    const text = JSON.stringify(key);
    const first = places.get(text);
    if (first === undefined) places.set(text, index);
    return first;
  };
}

function* meetingFlaws({ meetings }: Orals): Generator<Flaw> {
  const table = 'meetings';
  const seen = firstSeen();
  const firstRows = new Map<string, number>();
  for (const [index, row] of meetings.entries()) {
    const { group, examiner, count } = row;
    if (!Number.isInteger(count) || count < 0 || count > MOST_MEETINGS) {
      const message = `${group} and ${examiner} cannot meet ${count} times. A count is a whole number from 0 to ${MOST_MEETINGS}.`;
      yield { table, index, message };
    }
    const other = seen(index, group, examiner);
    if (other !== undefined)
      yield { table, index, other, message: `${group} and ${examiner} are listed twice. Give one count.` };
    for (const side of SIDES) {
      const first = firstRows.get(row[side]) ?? index;
      firstRows.set(row[side], first);
      if (meetings[first][side] === row[side] && (side === 'group' || group !== examiner)) continue;
      const message = `"${row[side]}" would be both a group and an examiner. Each needs its own name.`;
      yield { table, index, ...(first !== index && { other: first }), message };
    }
  }
}

function* periodFlaws({ meetingPeriods }: Orals): Generator<Flaw> {
  const table = 'meetingPeriods';
  const seen = firstSeen();
  for (const [index, { name }] of meetingPeriods.entries()) {
    const other = seen(index, name);
    const message = `The period "${name}" would be listed twice. Each needs its own name.`;
    if (other !== undefined) yield { table, index, other, message };
  }
  const ordered = inTimeOrder(meetingPeriods);
  for (const [at, period] of ordered.slice(1).entries()) {
    const before = ordered[at];
    const end = startMinute(before) + before.minutes;
    if (startMinute(period) >= end) continue;
    const [other, index] = [before, period].map((row) => meetingPeriods.indexOf(row)).sort((a, b) => a - b);
    const message = `Period ${period.name} starts at ${period.start} on ${period.date}, before ${before.name} ends at ${clockTime(end)}. Periods for orals may not overlap.`;
    yield { table, index, other, message };
  }
}

function* availabilityFlaws({ meetings, meetingPeriods, availability }: Orals): Generator<Flaw> {
  const table = 'availability';
  const parties = new Set(meetings.flatMap(({ group, examiner }) => [group, examiner]));
  const periods = new Set(meetingPeriods.map(({ name }) => name));
  const seen = firstSeen();
  for (const [index, { who, unavailable, mostADay }] of availability.entries()) {
    if (!parties.has(who)) yield { table, index, message: `There is no group or examiner "${who}".` };
    const other = seen(index, who);
    if (other !== undefined)
      yield { table, index, other, message: `The availability of ${who} is given twice.` };
    for (const period of unavailable.filter((name) => !periods.has(name)))
      yield { table, index, message: `There is no period "${period}".` };
    if (mostADay !== null && !(Number.isInteger(mostADay) && mostADay >= 1 && mostADay <= MOST_MEETINGS)) {
      const message = `${who} cannot have at most ${mostADay} a day. Give a whole number from 1 to ${MOST_MEETINGS}, or none.`;
      yield { table, index, message };
    }
  }
}

function* memberFlaws({ meetings, members, students }: OralsData): Generator<Flaw> {
  if (members.length === 0) return;
  const table = 'members';
  const groups = new Set(meetings.map(({ group }) => group));
  const ids = new Set(students.map(({ id }) => id));
  const seen = firstSeen();
  for (const [index, { group, student }] of members.entries()) {
    if (!groups.has(group)) yield { table, index, message: `There is no group "${group}".` };
    if (!ids.has(student)) yield { table, index, message: `There is no student "${student}".` };
    const other = seen(index, student);
    if (other !== undefined) {
      const message = `${student} is already in ${members[other].group}. A student is in at most one group.`;
      yield { table, index, other, message };
    } else if (student !== group && groups.has(student)) {
      const message = `${student} has orals as a single candidate, and so cannot also be in ${group}.`;
      yield { table, index, message };
    } else if (student !== group && ids.has(group)) {
      yield { table, index, message: `${group} is a single candidate, and so cannot include ${student}.` };
    }
  }
}

function* appointmentFlaws({ meetings, meetingPeriods, appointments }: Orals): Generator<Flaw> {
  const table = 'appointments';
  const counts = new Map(meetings.map((row) => [pairKey(row), row.count]));
  const known = {
    group: new Set(meetings.map(({ group }) => group)),
    examiner: new Set(meetings.map(({ examiner }) => examiner)),
    period: new Set(meetingPeriods.map(({ name }) => name)),
  };
  const held = new Map<string, number>();
  const seen = firstSeen();
  for (const [index, row] of appointments.entries()) {
    const { group, examiner, period } = row;
    const unknown = (['group', 'examiner', 'period'] as const).find((noun) => !known[noun].has(row[noun]));
    if (unknown) {
      yield { table, index, message: `There is no ${unknown} "${row[unknown]}".` };
      continue;
    }
    const [byGroup, byExaminer] = SIDES.map((side) => seen(index, row[side], period));
    const other = byGroup ?? byExaminer;
    if (other !== undefined) {
      const [who, partner] = byGroup === undefined ? [examiner, SIDES[0]] : [group, SIDES[1]];
      const message = `${who} would have two meetings in period ${period}: with ${appointments[other][partner]} and with ${row[partner]}.`;
      yield { table, index, other, message };
      continue;
    }
    const key = pairKey(row);
    const [count, times] = [counts.get(key) ?? 0, (held.get(key) ?? 0) + 1];
    held.set(key, times);
    if (times <= count) continue;
    const message = `${group} and ${examiner} need ${counted(count, 'meeting')}, but would have ${times}${row.isPinned ? ' fixed' : ''}.`;
    yield { table, index, message };
  }
}

function* pinFlaws({ meetingPeriods, availability, appointments }: Orals): Generator<Flaw> {
  const table = 'appointments';
  const periods = indexBy(meetingPeriods, ({ name }) => name);
  const limits = indexBy(availability, ({ who }) => who);
  const daily = new Map<string, number>();
  for (const [index, row] of appointments.entries()) {
    const period = periods.get(row.period);
    if (!row.isPinned || !period) continue;
    const fixed = `${row.group} and ${row.examiner} are fixed in period ${period.name}`;
    for (const { who, unavailable, mostADay } of SIDES.flatMap((side) => limits.get(row[side]) ?? [])) {
      if (unavailable.includes(period.name))
        yield { table, index, message: `${fixed}, when ${who} is unavailable.` };
      const key = `${period.date} ${who}`;
      const load = (daily.get(key) ?? 0) + 1;
      daily.set(key, load);
      if (mostADay === null || load <= mostADay) continue;
      const message = `${fixed}, which gives ${who} ${load} fixed meetings on ${period.date}. The most a day is ${mostADay}.`;
      yield { table, index, message };
    }
  }
}
