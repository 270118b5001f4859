// The order in which an exam's candidates take their seats.
import { compareText } from '../collections.ts';
import type { Student } from '../season/model.ts';
import { perTables } from '../timetable/per-season.ts';

/** One language's order, so that the seats do not depend on the computer's. */
const compareNames = new Intl.Collator('en').compare;

const byId = (a: Student, b: Student): number => compareText(a.id, b.id);
const byName = (a: Student, b: Student): number =>
  Number(a.name === '') - Number(b.name === '') || compareNames(a.name, b.name) || byId(a, b);

/** Each student's place, by ID. In order of name, those without one come last. */
export const seatRanks = perTables(
  ['students', 'settings'],
  ({ students, settings }): ReadonlyMap<string, number> =>
    new Map(
      students.toSorted(settings.seatOrder === 'name' ? byName : byId).map(({ id }, rank) => [id, rank]),
    ),
);
