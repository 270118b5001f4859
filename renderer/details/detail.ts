import type { Column } from '../components/table-rows.ts';
import type { TableList } from './table-list.ts';

export interface Sentence {
  subject: string;
  about?: string;
  /** A few words that stand out before the text. */
  lead?: string;
  text: string;
}

/** A list that the check made. `label` says what its rows are, in the plural. */
export type EvidenceList = { title: string; subtitle: string; label: string } & (
  { names: readonly string[]; columns: readonly Column<string>[] } | { sentences: readonly Sentence[] }
);

/** The list behind a figure, or behind a name in another list. */
export type Detail =
  | { list: 'same day' | 'next day' | 'strain' | 'three in 24 hours' | 'split exams' | 'placed' | 'unplaced' }
  | { list: 'table'; table: TableList<unknown> }
  | { list: 'evidence'; evidence: EvidenceList }
  | { list: 'faults'; rule?: number }
  | { list: 'period'; period: string; room?: string }
  | { list: 'exam'; exam: string }
  | { list: 'student'; student: string };
