// Tells the rows that frame a table (titles, headers, totals, footers) from the rows that belong to it.
import { InputError } from '../../errors.ts';
import { headerOf } from '../guess/header-text.ts';
import { isOralOrWishes, type Role } from '../layout.ts';
import type { Fate } from '../plan.ts';
import { filledCells, type Row } from '../sheet.ts';
import { furnitureIn } from '../words/furniture.ts';
import { headingOf, isHeaderRow } from '../words/headings.ts';
import { oralRoleHeaded } from '../words/orals.ts';
import { kindNamed } from '../words/rules.ts';
import { skipped, type Ledger } from './ledger.ts';

const KEY_ROLES: readonly Role[] = [
  'student',
  'exam',
  'room',
  'period',
  'date',
  'rule',
  'invigilator',
  'group',
  'who',
  'setting',
];

const firstCell = (row: Row): string | undefined => row.find(Boolean)?.toLowerCase();
const rowText = (row: Row): string => filledCells(row).join('\t').toLowerCase();

/** Gives a function that finds a framing row's fate, and nothing for a row of the table itself. */
export function frameReader({ sheet, layout }: Ledger): (row: Row, index: number) => Fate | undefined {
  const headerRow = layout.headerRow ?? -1;
  const header = headerOf(sheet, layout.headerRow);
  const ownHeader = sheet.rows[headerRow] ?? [];
  const headerText = rowText(ownHeader);
  const titles = new Set(sheet.rows.slice(0, Math.max(0, headerRow)).map(rowText));
  const firstCells = new Set(sheet.rows.slice(0, headerRow + 1).map(firstCell));
  const keyColumns = layout.columns.flatMap((role, column) => (KEY_ROLES.includes(role) ? [column] : []));
  const usedColumns = layout.columns.flatMap((role, column) => (role === 'ignore' ? [] : [column]));
  const ruleColumn = layout.columns.indexOf('rule');
  const body = sheet.rows.slice(headerRow + 1);
  // Codes may run on past the last heading, but then the headed column holds one too.
  const overflows = (row: Row): boolean => {
    if (row.length <= header.length) return false;
    const last = row.findLastIndex(Boolean);
    const runsOn = keyColumns.includes(last) && /\d/.test(row[last]) === /\d/.test(row[header.length - 1]);
    return last >= header.length && !runsOn;
  };
  const isOverflowOdd =
    sheet.delimited && header.length > 1 && body.filter(overflows).length < body.length / 2;

  return (row, index) => {
    if (index < headerRow) return skipped('title');
    if (index === headerRow) return skipped('column headings');
    if (firstCells.has(firstCell(row))) {
      if (rowText(row) === headerText) return skipped('column headings');
      if (titles.has(rowText(row))) return skipped('title');
    }
    // A rule is a rule, even if it is "no room" or its exam is called "Total".
    const isRule = ruleColumn >= 0 && kindNamed(row[ruleColumn]) !== undefined;
    const keys = keyColumns.map((column) => row[column]).filter(Boolean);
    const furniture = (keys.length > 0 ? keys : filledCells(row)).map(furnitureIn).find(Boolean);
    if (furniture && !isRule) return skipped(furniture);
    // "Candidate A, Examiner B" are names, though they read like headings.
    const isNames = isOralOrWishes(layout.table) && !filledCells(row).every(oralRoleHeaded);
    if (!isRule && !isNames && isHeaderRow(row)) {
      if (index === headerRow + 1 && layout.headerRow !== null) return skipped('column headings');
      if (usedColumns.every((column) => headingOf(row[column] ?? '') === headingOf(ownHeader[column] ?? '')))
        return skipped('column headings');
      throw new InputError('A second table with other columns begins here. Move it to a sheet of its own.');
    }
    if (isOverflowOdd && overflows(row))
      throw new InputError(
        'The row has more cells than there are headings, so its values may have shifted. Put quotation marks around a value that contains the separator.',
      );
    return undefined;
  };
}
