// Far above any real season, and low enough to refuse a file before it exhausts the memory.
import { InputError } from '../../errors.ts';

const MAX_MEGABYTES = 200;
const MAX_ROWS = 2_000_000;
const MAX_CELLS = 50_000_000;

export function checkSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20)
    throw new InputError(
      `The file holds more than ${MAX_MEGABYTES} MB of data. Remove the sheets and columns that are not needed, or split it.`,
    );
}

export function checkRows(rows: number): void {
  if (rows > MAX_ROWS)
    throw new InputError(
      `The file has more than ${MAX_ROWS.toLocaleString('en')} rows. Export one season only.`,
    );
}

/** Counts the empty cells to the left of a filled one too, because they take memory like any other. */
export function checkCells(cells: number): void {
  if (cells > MAX_CELLS)
    throw new InputError(
      `The file has more than ${MAX_CELLS.toLocaleString('en')} cells. Remove the columns that are not needed.`,
    );
}
