// What a sheet would hold if it were about orals or wishes: a list under known headings, or a grid of numbers.
import { makeLayout, TABLE_ROLES, type Layout, type Role, type Table } from '../layout.ts';
import { filledCells, widthOf, type Row, type Sheet } from '../sheet.ts';
import { furnitureIn } from '../words/furniture.ts';
import { headingOf } from '../words/headings.ts';
import { oralRoleHeaded } from '../words/orals.ts';
import { isTicked } from '../words/statuses.ts';
import { shareOf } from './columns.ts';

const ROWS_SEARCHED = 20;
const ROWS_SAMPLED = 200;

export interface List {
  headerRow: number | null;
  header: Row;
  roles: (Role | undefined)[];
  /** The first rows beneath the header. */
  body: Row[];
}

export interface NumberGrid {
  headerRow: number;
  /** The column that names the rows. */
  key: number;
  corner: string;
  /** The columns of numbers, and what heads them. */
  columns: number[];
  across: string[];
  down: string[];
  cells: string[];
}

function bodyBelow({ rows }: Sheet, headerRow: number): Row[] {
  return rows
    .slice(headerRow + 1, headerRow + 1 + ROWS_SAMPLED)
    .filter((row) => row.some(Boolean) && !furnitureIn(row.find(Boolean)!));
}

export function listIn(sheet: Sheet, chosenRow?: number | null): List {
  const scores = sheet.rows
    .slice(sheet.firstRow, (sheet.firstRow ?? 0) + ROWS_SEARCHED)
    .map((row) => new Set(filledCells(row).flatMap((cell) => oralRoleHeaded(cell) ?? [])).size);
  const best = Math.max(0, ...scores);
  const found = best < 2 ? null : scores.indexOf(best) + (sheet.firstRow ?? 0);
  const headerRow = chosenRow === undefined ? found : chosenRow;
  const header = sheet.rows[headerRow ?? -1] ?? [];
  const body = bodyBelow(sheet, headerRow ?? -1);
  const roles = Array.from({ length: widthOf([header, ...body]) }, (_, column) => {
    const role = oralRoleHeaded(header[column] ?? '');
    // "Periods" heads counts in one sheet, and periods' names in another.
    const isNames = shareOf(valuesIn(body, column), (text) => /^\p{L}/u.test(text)) > 0.5;
    return role === 'count' && isNames && headingOf(header[column]) === 'period' ? 'period' : role;
  });
  return { headerRow, header, roles, body };
}

export function valuesIn(body: readonly Row[], column: number): string[] {
  return body.map((row) => row[column]).filter(Boolean);
}

/** For a role that no heading gives, the others that may stand in for it. */
const STAND_INS: Partial<Record<Table, [Role, Role[]]>> = {
  meetings: ['group', ['student', 'name']],
  fixed: ['group', ['student', 'name']],
  availability: ['who', ['examiner', 'group', 'student', 'name']],
};

export function listLayout(table: Table, { headerRow, roles }: List): Layout {
  const columns = roles.map((role, column): Role => {
    const isFirst = role === 'unavailable' || roles.indexOf(role) === column;
    return role && isFirst && TABLE_ROLES[table].includes(role) ? role : 'ignore';
  });
  const [needed, standIns = []] = STAND_INS[table] ?? [];
  const standIn = standIns.find((role) => roles.includes(role));
  if (needed && standIn && !columns.includes(needed)) columns[roles.indexOf(standIn)] = needed;
  if (headerRow !== null) return makeLayout({ table, headerRow, columns });
  // Without headings, the columns are taken in the template's order.
  const usual: readonly Role[] =
    table === 'wishes' ? ['who', 'period', 'rating'] : TABLE_ROLES[table].slice(0, 3);
  return makeLayout({ table, columns: columns.map((_, column) => usual[column] ?? 'ignore') });
}

const isNumberOrTick = (text: string): boolean =>
  /^-?\d{1,3}([.,]\d+)?$/.test(text) || isTicked(text) !== undefined;

export function gridIn(sheet: Sheet, chosenRow?: number | null): NumberGrid | undefined {
  const top = sheet.rows.slice(0, ROWS_SEARCHED);
  const widest = Math.max(0, ...top.map((row) => filledCells(row).length));
  // Its corner may be empty, and a title above it is narrower.
  const headerRow =
    chosenRow === undefined
      ? top.findIndex((row) => filledCells(row).length >= Math.max(2, widest - 1))
      : (chosenRow ?? -1);
  if (headerRow < 0) return undefined;
  const [header = [], body] = [sheet.rows[headerRow], bodyBelow(sheet, headerRow)];
  const key = Math.min(...body.map((row) => row.findIndex(Boolean)));
  // Beside a grid's names may stand a title or a total.
  const isDetail = (column: number): boolean => {
    const text = header[column];
    const heading = /\d/.test(text) ? undefined : headingOf(text);
    const isWords = shareOf(valuesIn(body, column), (value) => !isNumberOrTick(value)) > 0.5;
    return furnitureIn(text) === 'total' || (heading !== undefined && isWords);
  };
  const columns = [...header.keys()].filter((column) => column > key && header[column] && !isDetail(column));
  const across = columns.map((column) => header[column]);
  const cells = columns.flatMap((column) => valuesIn(body, column));
  const isHeading = (text: string): boolean =>
    oralRoleHeaded(text) !== undefined || (!/\d| \p{L}$/u.test(text) && headingOf(text) !== undefined);
  if (shareOf(cells, isNumberOrTick) < 0.7 || shareOf(across, isHeading) >= 0.5) return undefined;
  return { headerRow, key, corner: header[key] ?? '', columns, across, down: valuesIn(body, key), cells };
}

export function gridLayout(table: 'meetings' | 'wishes', grid: NumberGrid, keyRole: Role): Layout {
  const columns = new Array<Role>(grid.columns.at(-1)! + 1).fill('ignore');
  columns[grid.key] = keyRole;
  for (const column of grid.columns) columns[column] = table === 'meetings' ? 'counts' : 'ratings';
  return makeLayout({ table, headerRow: grid.headerRow, columns });
}
