// Collects a workbook's cells as the text that the person saw.
import type * as XLSX from 'xlsx';
import { cellKey, cleanCell, type Grid } from '../sheet.ts';
import { checkCells, checkRows } from './limits.ts';
import { isDateFormat, momentText, numberText } from './number-cells.ts';

export class GridBuilder {
  readonly #from1904: boolean;
  readonly #rows: (string[] | undefined)[] = [];
  readonly #moments = new Map<number, string>();
  readonly #hiddenRows: number[] = [];
  #cellCount = 0;

  constructor(from1904: boolean) {
    this.#from1904 = from1904;
  }

  addText(row: number, column: number, source: string): void {
    const text = cleanCell(source);
    if (text === '') return;
    checkRows(row + 1);
    const cells = (this.#rows[row] ??= []);
    checkCells((this.#cellCount += Math.max(0, column + 1 - cells.length)));
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }

  /** `shown` is the number in its format, where the file or SheetJS has already worked that out. */
  addNumber(row: number, column: number, value: number, format: string | undefined, shown?: string): void {
    const isMoment = format !== undefined && Math.abs(value) < 1e6 && isDateFormat(format);
    this.addText(row, column, numberText(value, format, shown, { isMoment, from1904: this.#from1904 }));
    if (isMoment) this.#moments.set(cellKey(row, column), momentText(value, this.#from1904));
  }

  hideRow(row: number): void {
    this.#hiddenRows.push(row);
  }

  /** A cell merged down several rows belongs to each of them that holds something. */
  merge({ s: first, e: last }: XLSX.Range): void {
    const text = this.#rows[first.r]?.[first.c];
    if (!text) return;
    const moment = this.#moments.get(cellKey(first.r, first.c));
    for (let row = first.r + 1; row <= Math.min(last.r, this.#rows.length - 1); row++) {
      if (!this.#rows[row]) continue;
      this.addText(row, first.c, text);
      if (moment) this.#moments.set(cellKey(row, first.c), moment);
    }
  }

  finish(): Omit<Grid, 'name'> {
    return {
      rows: Array.from(this.#rows, (cells) => cells ?? []),
      moments: this.#moments,
      hiddenRows: this.#hiddenRows.filter((row) => this.#rows[row]).length,
    };
  }
}
