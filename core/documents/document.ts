// What each document's file makes, and what the frame then turns into pages and workbooks.
import type { Table } from '../export/table.ts';
import type { Season } from '../season/model.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import type { Content, Markup } from './html.ts';
import type { Filter, Paper } from './request.ts';

export interface Scope {
  season: Season;
  paper: Paper;
  filter: Filter;
  /** Whether the filter lets this student's exam through. */
  keeps: (sitting: Sitting) => boolean;
}

/** A table's insides. `widths` are in millimetres, and columns of width 0 share what is left. */
export interface Grid {
  widths: readonly number[];
  /** Rows that repeat on every page. */
  head: Content;
  rows: Content;
}

export interface SheetContent {
  /** The document's title if absent. Like the lead, it repeats on every page. */
  heading?: Content;
  lead?: Content;
  grid: Grid;
  note?: Content;
}

/** Begins on a new page, so a document can be split before any sheet. */
export interface Sheet {
  /** A student's ID or anyone else's name, where the sheet is theirs alone. */
  person?: string;
  /** An estimate, for sizing batches. */
  pages: number;
  draw: () => SheetContent;
}

export interface Document {
  /** It can be read more than once. */
  sheets: Iterable<Sheet>;
  /** Made only when it is asked for. */
  table?: (person?: string) => Omit<Table, 'name'>;
  /** For rows that have other columns. */
  secondTable?: () => Table;
  style?: Markup;
  /** Shown instead of the sheets when there are none, and no filter is to blame. */
  whenEmpty: string;
}
