import type { Layout, Role, Side, Table } from '../layout.ts';
import type { Answer } from '../plan.ts';
import { columnLetter, type Sheet } from '../sheet.ts';
import { nameKey } from '../values/identifiers.ts';
import { plain } from '../words/plain.ts';
import { sampleOf, shareOf, type ColumnProfile } from './columns.ts';
import type { List, NumberGrid } from './oral-sheets.ts';

export interface Guess {
  layout: Layout;
  /** Why the guess cannot be trusted without asking. */
  doubt?: string;
  /** The answers to the doubt, where it is more than a yes or a no. */
  readings?: Answer[];
  /** Reads the sheet as another kind of table. */
  otherwise?: Answer;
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

export interface OralEvidence {
  sheet: Sheet;
  /** The sheet's name, or else its file's. */
  title: string;
  named: Table | undefined;
  list: List;
  grid: NumberGrid | undefined;
  known: Record<'exam' | 'group' | 'examiner' | 'period', Set<string>>;
  /** Whether the files are said to be about meetings. */
  isExpected: boolean;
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
