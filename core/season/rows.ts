// Changing immutable tables so that whatever stays the same keeps its identity: the store saves,
// and the window redraws, only what is a new object.
import { memoised } from '../caches.ts';
import { InputError } from '../errors.ts';
import type { Draft, Enrolment, Exam, Invigilator, Period, Room, Season, Student } from './model.ts';
import type { KnownNames } from '../rules/shapes.ts';

/** A table whose rows the others refer to by name. */
export interface NamedTable<Row> {
  noun: string;
  nameOf: (row: Row) => string;
}

export const STUDENTS: NamedTable<Pick<Student, 'id'>> = { noun: 'student', nameOf: (row) => row.id };
export const EXAMS: NamedTable<Pick<Exam, 'code'>> = { noun: 'exam', nameOf: (row) => row.code };
export const ROOMS: NamedTable<Pick<Room, 'name'>> = { noun: 'room', nameOf: (row) => row.name };
export const PERIODS: NamedTable<Pick<Period, 'name'>> = { noun: 'period', nameOf: (row) => row.name };
export const INVIGILATORS: NamedTable<Pick<Invigilator, 'name'>> = {
  noun: 'invigilator',
  nameOf: (row) => row.name,
};
export const DRAFTS: NamedTable<Pick<Draft, 'name'>> = { noun: 'draft', nameOf: (row) => row.name };

/** Not `rollOf`, which would also sort every student for each import, and each edit to one of them. */
const idsOf = memoised((students: Season['students']) => new Set(students.map(STUDENTS.nameOf)));

export function namesIn(season: Season): KnownNames {
  return {
    students: idsOf(season.students),
    exams: new Set(season.exams.map(EXAMS.nameOf)),
    rooms: new Set(season.rooms.map(ROOMS.nameOf)),
    periods: new Set(season.periods.map(PERIODS.nameOf)),
  };
}

export function requireKnown(known: ReadonlySet<string>, name: string, noun: string): void {
  if (!known.has(name)) throw new InputError(`There is no ${noun} "${name}".`);
}

export function requireDistinct<Row>(rows: readonly Row[], { noun, nameOf }: NamedTable<NoInfer<Row>>): void {
  const seen = new Set<string>();
  for (const name of rows.map(nameOf)) {
    if (seen.has(name))
      throw new InputError(`The ${noun} "${name}" would be listed twice. Each needs its own name.`);
    seen.add(name);
  }
}

/** The length keeps `A` + `BC` apart from `AB` + `C`, whatever characters the names hold. */
export function enrolmentKey({ student, exam }: Enrolment): string {
  return `${student.length}:${student}${exam}`;
}

export function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

function sameValue(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return sameItems(a, b);
  // Such as a room's plan, which a form or a file makes anew each time.
  if (a !== b && a instanceof Object && b instanceof Object)
    return withFields(a, b) === a && withFields(b, a) === b;
  return a === b;
}

/** The row with the given fields changed: the row itself when none differs. */
export function withFields<Row extends object>(row: Row, fields: NoInfer<Partial<Row>>): Row {
  const changes = Object.entries(fields).filter(
    ([field, value]) => value !== undefined && !sameValue(value, row[field as keyof Row]),
  );
  return changes.length === 0 ? row : { ...row, ...Object.fromEntries(changes) };
}

/** A name's new form, or null for one that is gone. */
export type Follow = (name: string) => string | null;

export function inRows<Field extends string, Row extends Record<Field, string>>(
  rows: readonly Row[],
  field: Field,
  follow: Follow,
): Row[] {
  return rows.flatMap((row) => {
    const name = follow(row[field]);
    return name === null ? [] : [name === row[field] ? row : { ...row, [field]: name }];
  });
}

export function inNames(names: readonly string[], follow: Follow): string[] {
  return names.flatMap((name) => follow(name) ?? []);
}
