// Changes to the orals' tables and their timetable.
import { indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import type { Period, Season } from '../season/model.ts';
import { periodSuccessors } from '../season/period-successors.ts';
import { PERIODS, requireKnown, withFields } from '../season/rows.ts';
import { counted } from '../season/wording.ts';
import type { OralsEdit } from './edit-schema.ts';
import { type Appointment, appointmentKey, type AppointmentName, pairKey } from './model.ts';
import { followMeetingPeriods, followParties, withoutLooseOrals } from './references.ts';
import { requireSoundOrals } from './soundness.ts';

export function applyOralsEdit(season: Season, edit: OralsEdit): Season {
  // A name that an edit brings must be refused if it is unknown, before loose ends are dropped.
  const isBringingNames = ['availability', 'members', 'appointments', 'setAppointments'].includes(edit.type);
  const next = changed(season, edit);
  return isBringingNames
    ? withoutLooseOrals(requireSoundOrals(next))
    : requireSoundOrals(withoutLooseOrals(next));
}

/** What follows "Undo" in the menu. */
export function describeOralsEdit(edit: OralsEdit): string {
  const some = (noun: string, names: readonly string[]): string =>
    names.length === 1 ? names[0] : counted(names.length, noun);
  switch (edit.type) {
    case 'meetings':
    case 'removeMeetings': {
      const [verb, rows] = edit.type === 'meetings' ? ['Set', edit.rows] : ['Remove', edit.pairs];
      const pairs = rows.map(({ group, examiner }) => `${group} with ${examiner}`);
      return `${verb} the meetings of ${some('pair', pairs)}`;
    }
    case 'renameParty':
      return `Rename ${edit.name} to ${edit.to}`;
    case 'removeParties':
      return `Remove ${some('name', edit.names)} from the orals`;
    case 'availability':
      return edit.rows.length === 1
        ? `Change the availability of ${edit.rows[0].who}`
        : 'Change availability';
    case 'members':
      return `Change the members of ${edit.group}`;
    case 'meetingPeriod':
      return `${edit.replaces === undefined ? 'Add' : 'Change'} orals period ${edit.row.name}`;
    case 'setMeetingPeriods':
      return `Set ${counted(edit.rows.length, 'period')} for orals`;
    case 'removeMeetingPeriods':
      return `Remove ${some('period', edit.names)} from the orals`;
    case 'appointments':
    case 'setAppointments':
      return edit.description;
  }
}

function changed(season: Season, edit: OralsEdit): Season {
  const parties = new Set(season.meetings.flatMap(({ group, examiner }) => [group, examiner]));
  const periods = new Set(season.meetingPeriods.map(PERIODS.nameOf));
  switch (edit.type) {
    case 'meetings':
      return withFields(season, { meetings: withPut(season.meetings, edit.rows, pairKey) });
    case 'removeMeetings': {
      const meetings = indexBy(season.meetings, pairKey);
      for (const pair of edit.pairs) {
        if (!meetings.delete(pairKey(pair)))
          throw new InputError(`${pair.group} has no meetings with ${pair.examiner}.`);
      }
      return withFields(season, { meetings: [...meetings.values()] });
    }
    case 'renameParty':
      requireKnown(parties, edit.name, 'group or examiner');
      if (edit.to !== edit.name && parties.has(edit.to))
        throw new InputError(`There is already a group or examiner "${edit.to}". Each needs its own name.`);
      return followParties(season, (name) => (name === edit.name ? edit.to : name));
    case 'removeParties':
      for (const name of edit.names) requireKnown(parties, name, 'group or examiner');
      return followParties(season, (name) => (edit.names.includes(name) ? null : name));
    case 'availability':
      return withFields(season, { availability: withPut(season.availability, edit.rows, ({ who }) => who) });
    case 'members':
      return withMembers(season, edit.group, edit.students);
    case 'meetingPeriod': {
      const { row, replaces } = edit;
      if (replaces === undefined) return { ...season, meetingPeriods: [...season.meetingPeriods, row] };
      requireKnown(periods, replaces, 'period');
      const rows = season.meetingPeriods.map((old) => (old.name === replaces ? withFields(old, row) : old));
      const next = withFields(season, { meetingPeriods: rows });
      return followMeetingPeriods(next, (name) => (name === replaces ? row.name : name));
    }
    case 'setMeetingPeriods':
      return withMeetingPeriods(season, edit.rows);
    case 'removeMeetingPeriods':
      for (const name of edit.names) requireKnown(periods, name, 'period');
      return withFields(season, {
        meetingPeriods: season.meetingPeriods.filter(({ name }) => !edit.names.includes(name)),
      });
    case 'appointments':
      return withAppointments(season, edit.dropped, edit.put);
    case 'setAppointments': {
      const old = indexBy(season.appointments, appointmentKey);
      const appointments = edit.rows.map((row) => withFields(old.get(appointmentKey(row)) ?? row, row));
      return withFields(season, { appointments });
    }
  }
}

/** Each row that is put takes the place of the one with its key, or else goes last. */
function withPut<Row extends object>(
  rows: readonly Row[],
  put: readonly Row[],
  keyOf: (row: Row) => string,
): Row[] {
  const byKey = indexBy(rows, keyOf);
  for (const row of put) byKey.set(keyOf(row), withFields(byKey.get(keyOf(row)) ?? row, row));
  return [...byKey.values()];
}

function withMembers(season: Season, group: string, students: readonly string[]): Season {
  requireKnown(new Set(season.meetings.map((row) => row.group)), group, 'group');
  const added = new Set(students);
  const kept = season.members.filter((row) => row.group !== group || added.delete(row.student));
  return withFields(season, { members: [...kept, ...[...added].map((student) => ({ group, student }))] });
}

/** Appointments and unavailability stay with their moment, whatever it is now called. */
function withMeetingPeriods(season: Season, rows: readonly Period[]): Season {
  const old = indexBy(season.meetingPeriods, PERIODS.nameOf);
  const successors = periodSuccessors(season.meetingPeriods, rows);
  const meetingPeriods = rows.map((row) => withFields(old.get(row.name) ?? row, row));
  return followMeetingPeriods(withFields(season, { meetingPeriods }), (name) => successors.get(name) ?? null);
}

function withAppointments(
  season: Season,
  dropped: readonly AppointmentName[],
  put: readonly Appointment[],
): Season {
  const left = indexBy(season.appointments, appointmentKey);
  for (const row of dropped) {
    if (!left.delete(appointmentKey(row)))
      throw new InputError(`${row.group} does not meet ${row.examiner} in period ${row.period}.`);
  }
  return withFields(season, { appointments: withPut([...left.values()], put, appointmentKey) });
}
