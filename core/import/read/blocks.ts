// Follows a sheet in which each heading row names the exam (or student) of the rows beneath it.
import { InputError } from '../../errors.ts';
import type { ColumnProfile } from '../guess/columns.ts';
import type { Side } from '../layout.ts';
import { filledCells, type Row, type Sheet } from '../sheet.ts';
import { isIdentifier, roughShapeOf, shapeOf } from '../values/identifiers.ts';
import { furnitureIn } from '../words/furniture.ts';
import { headingOf } from '../words/headings.ts';
import { headingsAt, namedBy, type Named, type RowHeading } from './heading-rows.ts';

export class Blocks {
  readonly #sheet: Sheet;
  readonly #side: Side;
  readonly #firstRow: number;
  readonly #model: RowHeading;
  readonly #members: ColumnProfile;
  #current: Named | undefined;
  #hasMembers = false;

  /** `members` is the column that lists who or what belongs under each heading. */
  constructor(sheet: Sheet, side: Side, firstRow: number, members: ColumnProfile) {
    const row = sheet.rows[firstRow] ?? [];
    const column = Math.max(0, row.findIndex(Boolean));
    this.#sheet = sheet;
    this.#side = side;
    this.#firstRow = firstRow;
    this.#model = headingsAt(sheet, firstRow, side).at(0) ?? {
      ...namedBy(row[column] ?? ''),
      column,
      label: '',
      announced: false,
    };
    this.#members = members;
  }

  /** True if the row is a heading, which then holds until the next. */
  startsAt(row: Row, index: number): boolean {
    const heading =
      index === this.#firstRow ? this.#model : index > this.#firstRow && this.#headingIn(row, index);
    if (!heading) return false;
    this.#current = heading;
    this.#hasMembers = false;
    return true;
  }

  /** A labelled line between a heading and its list, such as "Lecturer | Smith". */
  isPartOfHeading(row: Row): boolean {
    if (this.#hasMembers || !this.#current || !this.#members.isIdentifier) return false;
    const member = row[this.#members.index] ?? '';
    return (
      shapeOf(member) !== this.#members.shape &&
      !headingOf(member)?.startsWith('student') &&
      row.slice(0, this.#members.index).some((cell) => headingOf(cell) ?? /[:：]$/.test(cell)) &&
      row.filter(headingOf).length < 3
    );
  }

  /** Unknown text after a block's rows may be a heading without a code: what follows must not join the block above. */
  interrupt(): void {
    if (this.#hasMembers) this.#current = undefined;
  }

  take(): Named {
    if (!this.#current?.code)
      throw new InputError(
        `No heading above this row names its ${this.#side}. Write one like that in row ${this.#firstRow + 1}.`,
      );
    this.#hasMembers = true;
    return this.#current;
  }

  #headingIn(row: Row, index: number): RowHeading | undefined {
    const model = this.#model;
    const member = row[this.#members.index] ?? '';
    // A course's number may stand above the IDs and be as long as they are, so its label counts for more.
    const isLabelled = model.announced && row.some((cell) => /[:：]$/.test(cell));
    if (!isLabelled && this.#members.isIdentifier && shapeOf(member) === this.#members.shape)
      return undefined;
    const heading = headingsAt(this.#sheet, index, this.#side).find(
      ({ column, label }) => column === model.column && label === model.label,
    );
    if (!heading || heading.announced) return heading;
    if (filledCells(row).some(furnitureIn)) return undefined;
    const [above, below] = [this.#sheet.rows[index - 1], this.#sheet.rows[index + 1] ?? []];
    const standsApart = !above.some(Boolean) || above.some(furnitureIn) || below.some(headingOf);
    if (!isIdentifier(member)) {
      // Before a block has any rows, a second line with a code is a detail, such as its room.
      const isAlike = shapeOf(heading.code) === shapeOf(model.code);
      return this.#hasMembers || isAlike || !above.some(Boolean) ? heading : undefined;
    }
    if (heading.column !== this.#members.index || roughShapeOf(member) !== roughShapeOf(model.code))
      return undefined;
    if (standsApart || shapeOf(member) === shapeOf(model.code)) return heading;
    throw new InputError(
      `"${member}" could be a heading or one of the list. Put an empty row above it if it is a heading, or else correct it.`,
    );
  }
}
