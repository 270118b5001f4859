import type { Layout, Role, Side } from '../layout.ts';
import { columnLetter, type Sheet } from '../sheet.ts';
import { nameKey } from '../values/identifiers.ts';
import { plain } from '../words/plain.ts';
import { sampleOf, shareOf, type ColumnProfile } from './columns.ts';

export interface Guess {
  layout: Layout;
  /** Why the guess cannot be trusted without asking. */
  doubt?: string;
}

/** The keys of the students and exams that the open season and the other sheets are sure of. */
export type Known = Record<Side, Set<string>>;

export interface Evidence {
  sheet: Sheet;
  /** Whether it is its file's only sheet with rows, so that the file's name may describe it. */
  isAlone: boolean;
  headerRow: number | null;
  columns: ColumnProfile[];
  known: Known;
}

export function isKnown(column: ColumnProfile, names: ReadonlySet<string>): boolean {
  return shareOf(sampleOf(column.values), (value) => names.has(nameKey(value))) >= 0.5;
}

export function columnName({ index, header }: ColumnProfile): string {
  return `column ${columnLetter(index)}${header ? ` ("${header}")` : ''}`;
}

/** What "Exam 1" and "Exam 2" have in common. */
export function headerStem({ header }: ColumnProfile): string {
  return plain(header.replace(/\d+| [A-H]$/g, ''));
}

export function withRole(roles: Role[], columns: readonly ColumnProfile[], role: Role): Role[] {
  return roles.map((each, index) => (columns.some((column) => column.index === index) ? role : each));
}
