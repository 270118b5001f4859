// Keeps the typed marks of the orals' tables and the wishes, whose keys are made of other rows' names.
import { indexBy } from '../collections.ts';
import type { Edit } from './edit-schema.ts';
import type { RowTable, Season } from './model.ts';
import { sameItems, withFields } from './rows.ts';
import { markOf, typedKey, typedRows } from './typed.ts';

export const KEYED_TABLES = [
  'wishes',
  'meetings',
  'meetingPeriods',
  'availability',
  'members',
  'appointments',
] as const satisfies RowTable[];
type KeyedTable = (typeof KEYED_TABLES)[number];
type KeyedRow = Season[KeyedTable][number];

const ADDS_TO: Partial<Record<Edit['type'], KeyedTable>> = {
  wishes: 'wishes',
  meetings: 'meetings',
  meetingPeriod: 'meetingPeriods',
  setMeetingPeriods: 'meetingPeriods',
  availability: 'availability',
  members: 'members',
  appointments: 'appointments',
  setAppointments: 'appointments',
};

/** Of the appointments, a file gives only the pinned. */
const rowsOf = (season: Season, list: KeyedTable): readonly KeyedRow[] =>
  list === 'appointments' ? season.appointments.filter(({ isPinned }) => isPinned) : season[list];

/** Marks the rows that an edit added, and lets marks follow the rows that it renamed. */
export function withTypedCarried(before: Season, after: Season, edit: Edit): Season {
  if (edit.type === 'import' || edit.type === 'batch') return after;
  const isRename = 'replaces' in edit && edit.replaces !== undefined;
  return KEYED_TABLES.reduce((season, list) => {
    const [old, rows] = [rowsOf(before, list), rowsOf(after, list)];
    if (sameItems(old, rows)) return season;
    const wasTyped = new Set<KeyedRow>(typedRows(before, list));
    const byKey = indexBy(old, (row) => typedKey(list, row));
    const isAdding = ADDS_TO[edit.type] === list && !isRename;
    const marks = rows
      .filter((row, at) => {
        // A rename leaves every row in its place.
        const earlier = !isAdding && old.length === rows.length ? old[at] : byKey.get(typedKey(list, row));
        return earlier ? wasTyped.has(earlier) : isAdding;
      })
      .map((row) => markOf(list, row));
    return withFields(season, { typed: [...season.typed.filter((mark) => mark.list !== list), ...marks] });
  }, after);
}
