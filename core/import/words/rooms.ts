// Headings that mean something only in a table of rooms.
import type { Role } from '../layout.ts';
import { meaningOf, words } from './plain.ts';

const HEADINGS: [Role, string[]][] = [
  [
    'building',
    words('building, building name, building code, bldg, block, gebäude, bâtiment, edificio, gebouw, bina'),
  ],
  ['rows', words('rows, number of rows, no of rows, desk rows, rows of desks, reihen, rangées, filas')],
  [
    'columns',
    words(`columns, cols, number of columns, no of columns, desk columns, columns of desks, desks per row,
      seats per row, spalten, colonnes, columnas`),
  ],
  [
    'blocked',
    words(
      'blocked, blocked desks, blocked seats, desks blocked, seats blocked, unusable desks, unusable seats',
    ),
  ],
];

export function roomRoleHeaded(header: string): Role | undefined {
  return meaningOf(header.replace(/\(.*\)/, ''), HEADINGS);
}
