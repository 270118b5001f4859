// One sheet's account: the fate of every row, and what the person should be told.
import { InputError } from '../../errors.ts';
import { counted } from '../../season/wording.ts';
import type { Layout } from '../layout.ts';
import type { Fate, Notice, SheetAccount } from '../plan.ts';
import type { Row, Sheet } from '../sheet.ts';

export const USED: Fate = { kind: 'used', reason: '' };
export const DUPLICATE: Fate = { kind: 'duplicate', reason: '' };

export function skipped(reason: string): Fate {
  return { kind: 'skipped', reason };
}

const MAX_ERRORS = 10;
const ROWS_NAMED = 5;

export class Ledger {
  readonly sheet: Sheet;
  readonly layout: Layout;
  readonly #fates = new Map<string, SheetAccount['fates'][number] & { index: number }>();
  readonly #rowFates: Uint16Array;
  readonly #errors: Notice[] = [];
  readonly #warnings = new Map<string, { first: Notice; count: number }>();
  #errorCount = 0;

  constructor(sheet: Sheet, layout: Layout) {
    this.sheet = sheet;
    this.layout = layout;
    this.#rowFates = new Uint16Array(sheet.rows.length);
  }

  /** The only way to read rows, so that none is left without a fate. An InputError is that row's error. */
  readRows(readRow: (row: Row, index: number) => Fate): void {
    const { rows, firstRow = 0 } = this.sheet;
    const blank = (index: number): Fate => skipped(index < firstRow ? 'read with the table above' : 'empty');
    rows.forEach((row, index) => {
      try {
        this.#record(index, row.some(Boolean) ? readRow(row, index) : blank(index));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.fail(error.message, index);
        this.#record(index, skipped('cannot be read'));
      }
    });
  }

  fail(message: string, row?: number): void {
    if (this.#errorCount++ < MAX_ERRORS) this.#errors.push({ sheet: this.sheet.label, row, message });
  }

  /** For a row that was read, but cannot stand with the others. */
  reject(row: number, message: string): void {
    this.fail(message, row);
    const earlier = [...this.#fates.values()][this.#rowFates[row]];
    earlier.count--;
    earlier.firstRows = earlier.firstRows.filter((each) => each !== row);
    this.#record(row, skipped('cannot be read'));
  }

  /** Only the first warning on a topic is spelled out; the rest are counted. */
  warn(topic: string, message: string, row?: number): void {
    const earlier = this.#warnings.get(topic);
    if (earlier) earlier.count++;
    else this.#warnings.set(topic, { first: { sheet: this.sheet.label, row, message }, count: 1 });
  }

  get errors(): Notice[] {
    const untold = this.#errorCount - this.#errors.length;
    const rest = { sheet: this.sheet.label, message: `${counted(untold, 'more row')} cannot be read.` };
    return untold > 0 ? [...this.#errors, rest] : this.#errors;
  }

  get warnings(): Notice[] {
    return [...this.#warnings.values()].map(({ first, count }) =>
      count === 1 ? first : { ...first, message: `${first.message} (And ${count - 1} more like it.)` },
    );
  }

  get account(): SheetAccount {
    const { label, file, name } = this.sheet;
    const fates = [...this.#fates.values()].map(({ kind, reason, count, firstRows }) => ({
      kind,
      reason,
      count,
      firstRows,
    }));
    return { label, file, name, layout: this.layout, fates, rowFates: this.#rowFates };
  }

  #record(row: number, fate: Fate): void {
    const key = fate.kind + fate.reason;
    let entry = this.#fates.get(key);
    if (!entry) this.#fates.set(key, (entry = { ...fate, count: 0, firstRows: [], index: this.#fates.size }));
    if (entry.count++ < ROWS_NAMED) entry.firstRows.push(row);
    this.#rowFates[row] = entry.index;
  }
}
