// The sheet that the import screen shows: which part of it, and the overruling of its layout.
import type { Layout, Role, Table } from '../../core/import/layout.ts';
import type { Fate, Notice, SheetAccount } from '../../core/import/plan.ts';
import { widthOf, type Row } from '../../core/import/sheet.ts';
import { messageOf } from '../bridge.ts';
import type { ImportState } from './import-state.svelte.ts';
import type { Reader } from './reader-messages.ts';

const PAGE_ROWS = 100;
/** A matrix may have thousands of columns, which would take seconds to draw. */
export const PAGE_COLUMNS = 50;
const GRID_TABLES: readonly Table[] = ['enrolments', 'meetings', 'wishes'];
const REPEATABLE_ROLES: readonly Role[] = ['tick', 'counts', 'ratings', 'exam', 'student', 'ignore'];

interface ShownRow {
  index: number;
  cells: Row;
  fate: Fate;
}

export class ShownSheet {
  index = $state(0);
  /** Only the rows that met this fate are shown; all of them when null. */
  fateIndex = $state<number | null>(null);
  /** `above` is the header row, while the page begins below it. */
  page = $state.raw({ above: [] as ShownRow[], rows: [] as ShownRow[], start: 0, total: 0 });
  firstColumn = $state(0);
  /** The role just chosen, while it is on offer for every column to its right. */
  repeatable = $state.raw<{ column: number; role: Role } | null>(null);

  readonly #importing: ImportState;
  readonly #reader: Reader;

  constructor(importing: ImportState, reader: Reader) {
    this.#importing = importing;
    this.#reader = reader;
  }

  readonly account: SheetAccount | undefined = $derived.by(() =>
    this.#importing.plan?.account.at(this.index),
  );
  readonly width = $derived(
    Math.max(this.account?.layout.columns.length ?? 0, widthOf(this.page.rows.map(({ cells }) => cells))),
  );

  async show(sheetIndex: number, fateIndex: number | null = null, start = 0): Promise<void> {
    const sheet = this.#importing.plan?.account.at(sheetIndex);
    if (!sheet) return;
    const indexes: number[] = [];
    let total = 0;
    sheet.rowFates.forEach((fate, row) => {
      if ((fateIndex ?? fate) === fate && total++ >= start && indexes.length < PAGE_ROWS) indexes.push(row);
    });
    const { headerRow } = sheet.layout;
    const above = headerRow !== null && headerRow < indexes[0] ? [headerRow] : [];
    try {
      const cells = await this.#reader.rows({ sheet: sheetIndex, indexes: [...above, ...indexes] });
      const rows = [...above, ...indexes].map((index, at) => ({
        index,
        cells: cells[at],
        fate: sheet.fates[sheet.rowFates[index]],
      }));
      if (sheetIndex !== this.index) {
        this.firstColumn = 0;
        this.repeatable = null;
      }
      this.index = sheetIndex;
      this.fateIndex = fateIndex;
      this.page = { above: rows.slice(0, above.length), rows: rows.slice(above.length), start, total };
    } catch (error) {
      this.#importing.failure = messageOf(error);
    }
  }

  /** Shows the row that a notice is about, below a few that lead up to it. */
  showNotice({ sheet, row = 0 }: Pick<Notice, 'sheet' | 'row'>): Promise<void> {
    const index = this.#importing.plan?.account.findIndex(({ label }) => label === sheet) ?? -1;
    return this.show(Math.max(0, index), null, Math.max(0, row - 2));
  }

  turnPage(step: 1 | -1): Promise<void> {
    return this.show(this.index, this.fateIndex, Math.max(0, this.page.start + step * PAGE_ROWS));
  }

  turnColumns(step: 1 | -1): void {
    this.firstColumn = Math.max(0, this.firstColumn + step * PAGE_COLUMNS);
  }

  async changeLayout(parts: Partial<Layout>): Promise<void> {
    if (!this.account) return;
    const { label } = this.account;
    const earlier = this.#importing.choices.layouts?.[label];
    // Roles chosen for one kind of table mean nothing in another.
    const kept = parts.table ? { headerRow: earlier?.headerRow } : earlier;
    const given = Object.entries({ ...kept, ...parts }).filter(([, value]) => value !== undefined);
    await this.#importing.choose({ layouts: { [label]: Object.fromEntries(given) } });
  }

  async changeRole(column: number, role: Role): Promise<void> {
    await this.#setRoles(column, column + 1, role);
    const isWorthOffering =
      GRID_TABLES.includes(this.account?.layout.table ?? 'none') && this.width - column > 4;
    if (isWorthOffering && REPEATABLE_ROLES.includes(role)) this.repeatable = { column, role };
  }

  async repeatRole(): Promise<void> {
    if (this.repeatable) await this.#setRoles(this.repeatable.column, this.width, this.repeatable.role);
  }

  #setRoles(from: number, to: number, role: Role): Promise<void> {
    const columns = this.account?.layout.columns ?? [];
    return this.changeLayout({
      columns: Array.from({ length: Math.max(columns.length, to) }, (_, at) =>
        at >= from && at < to ? role : (columns[at] ?? 'ignore'),
      ),
    });
  }
}
