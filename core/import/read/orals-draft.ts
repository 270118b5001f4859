// What the sheets have said about orals so far, and where, so that a flaw among the rows can name its row.
import { indexBy } from '../../collections.ts';
import {
  appointmentKey,
  NO_ORALS,
  pairKey,
  type Appointment,
  type Availability,
  type Meeting,
  type Member,
  type Orals,
} from '../../orals/model.ts';
import { oralsFlaws, type OralsData } from '../../orals/soundness.ts';
import type { ImportedTables } from '../../season/edit-schema.ts';
import { makeStudent, type Period, type Season } from '../../season/model.ts';
import { withFields } from '../../season/rows.ts';
import type { Notice } from '../plan.ts';
import type { Ledger } from './ledger.ts';
import { NameBook } from './name-book.ts';

const MOST_WARNINGS = 10;

export interface Place {
  ledger: Ledger;
  row: number;
}

export const describePlace = ({ ledger, row }: Place, from: Ledger): string =>
  `${ledger === from ? '' : `${ledger.sheet.label}, `}row ${row + 1}`;

type Placed<Row> = Map<string, Place & { value: Row }>;

export class OralsDraft {
  /** Groups and examiners together, since no name may be on both sides. */
  readonly parties: NameBook<object>;
  readonly periods: NameBook<Omit<Period, 'name'>>;
  readonly periodPlaces = new Map<object, Place>();
  readonly meetings: Placed<Meeting> = new Map();
  readonly availability: Placed<ImportedTables['availability'][number]> = new Map();
  readonly members: Placed<Member> = new Map();
  readonly appointments: Placed<Appointment> = new Map();
  readonly #season: Orals;

  constructor(season: Season | null) {
    this.#season = season ?? NO_ORALS;
    const { meetings, meetingPeriods } = this.#season;
    this.parties = new NameBook([...new Set(meetings.flatMap(({ group, examiner }) => [group, examiner]))]);
    this.periods = new NameBook(meetingPeriods.map(({ name }) => name));
  }

  get tables(): Pick<ImportedTables, keyof Orals> {
    const valuesOf = <Row>(rows: Placed<Row>): Row[] => [...rows.values()].map(({ value }) => value);
    return {
      meetings: valuesOf(this.meetings),
      meetingPeriods: this.periods.mentioned.map(({ name, details }) => ({ name, ...details }) as Period),
      availability: valuesOf(this.availability),
      members: valuesOf(this.members),
      appointments: valuesOf(this.appointments),
    };
  }

  /**
   * Rejects the rows that cannot stand together. A disagreement with the season's own rows is only a warning,
   * since Replace may remove those; where it does not, the edit is refused.
   */
  check(students: readonly (readonly { id: string }[])[]): Notice[] {
    const { availability: limits, ...tables } = this.tables;
    if (limits.length + Object.values(tables).flat().length === 0) return [];
    const season = this.#season;
    const had = indexBy(season.availability, ({ who }) => who);
    const free = (who: string): Availability => ({ who, unavailable: [], mostADay: null });
    const availability = limits.map((row) => withFields(had.get(row.who) ?? free(row.who), row));
    const given: Orals = { ...tables, availability };
    const both = <Row>(old: readonly Row[], rows: readonly Row[], keyOf: (row: Row) => string): Row[] => {
      const keys = new Set(rows.map(keyOf));
      return [...old.filter((row) => !keys.has(keyOf(row))), ...rows];
    };
    const pins = season.appointments.filter(({ isPinned }) => isPinned);
    const all: OralsData = {
      students: students.flat().map(({ id }) => makeStudent({ id })),
      meetings: both(season.meetings, given.meetings, pairKey),
      meetingPeriods: both(season.meetingPeriods, given.meetingPeriods, ({ name }) => name),
      availability: both(season.availability, availability, ({ who }) => who),
      members: both(season.members, given.members, ({ student }) => student),
      appointments: both(pins, given.appointments, appointmentKey),
    };
    const places: Record<keyof Orals, Place[]> = {
      meetings: [...this.meetings.values()],
      meetingPeriods: this.periods.mentioned.map((entry) => this.periodPlaces.get(entry)!),
      availability: [...this.availability.values()],
      members: [...this.members.values()],
      appointments: [...this.appointments.values()],
    };
    const context = availability.length > 0 ? { ...all, availability } : all;
    const told = new Set<string>();
    for (const table of Object.keys(places) as (keyof Orals)[])
      for (const flaw of oralsFlaws({ ...context, [table]: given[table] })) {
        if (flaw.table !== table || told.has(flaw.message)) continue;
        const { ledger, row } = places[table][flaw.index];
        const other = flaw.other === undefined ? undefined : places[table][flaw.other];
        const isElsewhere = other && (other.row !== row || other.ledger !== ledger);
        ledger.reject(row, flaw.message + (isElsewhere ? ` See also ${describePlace(other, ledger)}.` : ''));
        told.add(flaw.message);
      }
    if (told.size > 0) return [];
    const earlier = new Set(oralsFlaws({ ...season, students: all.students }).map(({ message }) => message));
    return oralsFlaws(all)
      .filter(({ message }) => !earlier.has(message))
      .slice(0, MOST_WARNINGS)
      .map(({ table, index, message }) => {
        const place: Place | undefined = places[table][index - all[table].length + given[table].length];
        return {
          sheet: place?.ledger.sheet.label,
          row: place?.row,
          message: `With what the season has now: ${message}`,
        };
      });
  }
}
