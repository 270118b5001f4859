/* eslint-disable svelte/prefer-svelte-reactivity -- The set of ticks is replaced whole, and may hold every row. */
import { searcher, sortRows, type Column, type Sort } from './table-rows.ts';

interface Source<Row> {
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
}

/** Which rows a table shows, in what order, and which of them are ticked. */
export class TableState<Row> {
  query = $state('');
  sort: Sort | null;

  readonly #source: () => Source<Row>;
  #cursor = $state(0);
  #ticks = $state.raw<ReadonlySet<Row>>(new Set());

  constructor(source: () => Source<Row>, sort: Sort | null) {
    this.#source = source;
    this.sort = $state.raw(sort);
  }

  readonly #sorted = $derived.by(() => {
    const { rows, columns } = this.#source();
    return this.sort ? sortRows(rows, columns[this.sort.column], this.sort.descending) : rows;
  });

  /** Derived values are lazy, so this is built by the first search and kept for the next. */
  readonly #search = $derived.by(() => {
    const { columns } = this.#source();
    return searcher(this.#sorted, (row) => columns.map((column) => column.text(row)).join('\n'));
  });

  readonly shown = $derived(this.query.trim() ? this.#search(this.query) : this.#sorted);

  /** With their indexes among all the columns. */
  readonly shownColumns = $derived.by(() => {
    const { rows, columns } = this.#source();
    return [...columns.entries()].filter(([, { isOptional, text }]) => !isOptional || rows.some(text));
  });

  /** Never a row that the search hides: what cannot be seen must not be removed. */
  readonly ticked = $derived.by(() => {
    const ticks = this.#ticks;
    return ticks.size === 0 ? [] : this.shown.filter((row) => ticks.has(row));
  });

  /** The index in `shown` of the row that the keyboard is on. */
  get cursor(): number {
    return Math.max(0, Math.min(this.#cursor, this.shown.length - 1));
  }

  set cursor(index: number) {
    this.#cursor = index;
  }

  get allTicked(): boolean {
    return this.shown.length > 0 && this.ticked.length === this.shown.length;
  }

  sortBy(column: number): void {
    this.sort = { column, descending: this.sort?.column === column && !this.sort.descending };
  }

  isTicked(row: Row): boolean {
    return this.#ticks.has(row);
  }

  toggle(row: Row): void {
    const ticks = [...this.#ticks];
    this.#ticks = new Set(this.isTicked(row) ? ticks.filter((other) => other !== row) : [...ticks, row]);
  }

  toggleAll(): void {
    this.#ticks = new Set(this.allTicked ? [] : this.shown);
  }
}
