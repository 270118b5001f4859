// Who and which period each cell of the timetable stands for.
import type { PartyTimetable } from '../../../core/orals/views.ts';
import type { Period } from '../../../core/season/model.ts';
import type { Place } from '../../components/arrow-keys.ts';

export interface Slot {
  party: PartyTimetable;
  period: Period;
}

export interface Layout {
  rows: number;
  columns: number;
  /** Undefined for a heading, and where a day lacks that start time. */
  slotAt(place: Place): Slot | undefined;
  placeOf(name: string, period: Period): Place;
}

type Days = readonly { date: string; periods: Period[] }[];

export function startsOf(periods: readonly Period[]): string[] {
  return [...new Set(periods.map(({ start }) => start))].sort();
}

/** One person's start times down, and days across. */
export function weekLayout(party: PartyTimetable, days: Days, starts: readonly string[]): Layout {
  return {
    rows: starts.length,
    columns: days.length,
    slotAt({ row, column }) {
      const period = days[column]?.periods.find(({ start }) => start === starts[row]);
      return period && { party, period };
    },
    placeOf: (_, { date, start }) => ({
      row: starts.indexOf(start),
      column: days.findIndex((day) => day.date === date),
    }),
  };
}

/** Everybody down, and periods across. */
export function overviewLayout(parties: readonly PartyTimetable[], periods: readonly Period[]): Layout {
  return {
    rows: parties.length,
    columns: periods.length,
    slotAt: ({ row, column }) =>
      parties[row] && periods[column] && { party: parties[row], period: periods[column] },
    placeOf: (name, period) => ({
      row: parties.findIndex((party) => party.name === name),
      column: periods.findIndex((other) => other.name === period.name),
    }),
  };
}
