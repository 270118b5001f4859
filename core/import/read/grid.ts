// Grids of numbers, whose column headings are names.
import { InputError } from '../../errors.ts';
import { columnsWith, type Role } from '../layout.ts';
import { columnLetter, widthOf } from '../sheet.ts';
import type { Ledger } from './ledger.ts';

/** A column without a heading has no name. One whose heading `nameOf` refuses is an error, and is left out. */
export function gridColumns(
  ledger: Ledger,
  role: Role,
  nameOf: (text: string, row: number, column: number) => string,
): { column: number; name?: string }[] {
  const { sheet, layout } = ledger;
  const row = layout.headerRow ?? 0;
  const header = sheet.rows[row] ?? [];
  const own = columnsWith(layout, role);
  // A number under no heading would otherwise be lost unseen.
  const unheaded = Array.from({ length: widthOf(sheet.rows) }, (_, column) => column).filter(
    (column) => column > own[0] && !header[column] && !own.includes(column),
  );
  for (const column of unheaded) {
    const at = sheet.rows.findIndex((cells, index) => index > row && cells[column]);
    if (at >= 0)
      ledger.warn('unheaded', `Column ${columnLetter(column)} has no heading, and is not read.`, at);
  }
  return own.flatMap((column) => {
    if (!header[column]) return [{ column }];
    try {
      return [{ column, name: inColumn(column, () => nameOf(header[column], row, column)) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      ledger.fail(error.message, row);
      return [];
    }
  });
}

/** Adds the column to the message of an InputError. */
export function inColumn<Value>(column: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`In column ${columnLetter(column)}: ${error.message}`);
  }
}
