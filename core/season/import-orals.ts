// Merges what spreadsheets said about orals and wishes into a season.
import { indexBy } from '../collections.ts';
import { appointmentKey, SIDES, type Appointment, type Availability } from '../orals/model.ts';
import { requireSoundOrals } from '../orals/soundness.ts';
import { withWishes } from '../wishes/edits.ts';
import type { ImportedTables } from './edit-schema.ts';
import type { RowTable, Season } from './model.ts';
import { withFields } from './rows.ts';
import { KEYED_TABLES } from './typed-orals.ts';
import { typedKey, withTypedOnly } from './typed.ts';

/** For each table, whether a row stays even if the files lack it. */
export type Sparing = (table: RowTable) => (row: object) => boolean;

function merged<Table extends RowTable>(
  season: Season,
  table: Table,
  given: readonly Season[Table][number][],
  sparedIn: Sparing,
): Season[Table][number][] {
  type Row = Season[Table][number];
  const keyOf = (row: Row): string => typedKey(table, row);
  const [rows, isSpared]: [readonly Row[], (row: Row) => boolean] = [season[table], sparedIn(table)];
  const keys = new Set(given.map(keyOf));
  const result = indexBy(
    rows.filter((row) => isSpared(row) || keys.has(keyOf(row))),
    keyOf,
  );
  for (const row of given) result.set(keyOf(row), withFields(result.get(keyOf(row)) ?? row, row));
  return [...result.values()];
}

export function mergedMembers(season: Season, tables: ImportedTables, sparedIn: Sparing): Season['members'] {
  return merged(season, 'members', tables.members, sparedIn);
}

/** The season must already have the files' students, exams and periods. Loose ends are left for the caller. */
export function withOralsAndWishes(season: Season, tables: ImportedTables, sparedIn: Sparing): Season {
  const had = indexBy(season.availability, ({ who }) => who);
  const availability = tables.availability.map((row): Availability =>
    withFields(had.get(row.who) ?? { who: row.who, unavailable: [], mostADay: null }, row),
  );
  const fixed = tables.appointments.filter(({ isPinned }) => isPinned);
  const next = withFields(season, {
    meetings: merged(season, 'meetings', tables.meetings, sparedIn),
    meetingPeriods: merged(season, 'meetingPeriods', tables.meetingPeriods, sparedIn),
    availability: merged(season, 'availability', availability, sparedIn),
    members: mergedMembers(season, tables, sparedIn),
    appointments: withFixed(season.appointments, fixed, sparedIn('appointments')),
    wishes: merged(season, 'wishes', tables.wishes, sparedIn),
  });
  // What the files name must be there, whereas the season's own rows may lose what they named.
  const limits = tables.availability.map(({ who, unavailable = [] }) => ({
    who,
    unavailable,
    mostADay: null,
  }));
  requireSoundOrals({ ...next, availability: limits, members: tables.members, appointments: fixed });
  withWishes(next, [], tables.wishes);

  const given = { ...tables, availability, appointments: fixed };
  return KEYED_TABLES.reduce((result, list) => {
    const keys = new Set(given[list].map((row) => typedKey(list, row)));
    return withTypedOnly(result, list, (row) => !keys.has(typedKey(list, row)));
  }, next);
}

/** A pin that is not spared is let go, and its meeting stays. An unpinned meeting makes way for a fixed one. */
function withFixed(
  rows: readonly Appointment[],
  fixed: readonly Appointment[],
  isSpared: (row: object) => boolean,
): readonly Appointment[] {
  if (fixed.length === 0) return rows;
  const added = indexBy(fixed, appointmentKey);
  const slotsOf = (row: Appointment): string[] =>
    SIDES.map((side) => JSON.stringify([row[side], row.period]));
  const taken = new Set(fixed.flatMap(slotsOf));
  const kept = rows.flatMap((row) => {
    if (added.delete(appointmentKey(row))) return withFields(row, { isPinned: true });
    if (row.isPinned && isSpared(row)) return row;
    return slotsOf(row).some((slot) => taken.has(slot)) ? [] : withFields(row, { isPinned: false });
  });
  return [...kept, ...added.values()];
}
