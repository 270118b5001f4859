// Whether a row of enrolments counts: its statuses and marks, and labels such as "Dropped students".
import { InputError } from '../../errors.ts';
import { listed } from '../../season/wording.ts';
import type { ColumnProfile } from '../guess/columns.ts';
import { columnLetter, fileStem, filledCells, type Row } from '../sheet.ts';
import { isGrade, isTicked, isWithdrawal, labelsWithdrawals, statusCounts } from '../words/statuses.ts';
import type { Cells } from './cells.ts';
import { MAX_STATUSES, type Draft } from './draft.ts';
import type { Ledger } from './ledger.ts';

export class Standing {
  readonly #ledger: Ledger;
  readonly #draft: Draft;
  readonly #cells: Cells;
  readonly #profiles: ColumnProfile[];
  /** Whether a matrix holds grades, which are asked about together: among them, D does not mean dropped. */
  readonly #isGraded: boolean;
  /** The unused columns that say somewhere that a student has withdrawn. */
  readonly #remarks: ColumnProfile[];
  /** Labels are asked about as the status of the rows beneath them. */
  readonly #sheetLabel: string | undefined;
  #sectionLabel: string | undefined;

  constructor(ledger: Ledger, draft: Draft, cells: Cells, profiles: ColumnProfile[]) {
    const { sheet, layout } = ledger;
    this.#ledger = ledger;
    this.#draft = draft;
    this.#cells = cells;
    this.#profiles = profiles;
    const titles = sheet.rows
      .slice(0, layout.headerRow ?? 0)
      .map(filledCells)
      .filter(({ length }) => length === 1);
    this.#sheetLabel = [sheet.name, fileStem(sheet), ...titles.flat()].find(labelsWithdrawals);
    const marks = new Set(cells.columns('tick').flatMap((column) => profiles[column].values));
    this.#isGraded =
      [...marks].filter(
        (mark) => isGrade(mark) && isTicked(mark) === undefined && statusCounts(mark) === undefined,
      ).length > 1;
    this.#remarks = profiles.filter(
      ({ index, heading, values }) =>
        layout.columns[index] === 'ignore' && (!heading || heading === 'other') && values.some(isWithdrawal),
    );
    const terms = profiles.find(
      ({ heading, values, index }) =>
        heading === 'term' && values.length > 1 && layout.columns[index] !== 'status',
    );
    if (terms)
      ledger.warn(
        'terms',
        `All of ${listed(terms.values)} in "${terms.header}" are read. To choose among them, make that column a status.`,
      );
  }

  /** Whether a line between the rows labels those beneath it. Any such line ends the last label's rows. */
  startsSection(text: string): boolean {
    this.#sectionLabel = labelsWithdrawals(text) ? text : undefined;
    return this.#sectionLabel !== undefined;
  }

  endSection(): void {
    this.#sectionLabel = undefined;
  }

  /** Whether a cell of a matrix stands for an enrolment. */
  isMarked(row: number, column: number): boolean {
    const { rows, label: sheet } = this.#ledger.sheet;
    const mark = rows[row][column] ?? '';
    return this.#isGraded && isGrade(mark)
      ? this.#draft.includes(mark === '0' ? mark : 'any grade', statusCounts, { sheet, row })
      : (isTicked(mark) ?? this.#draft.includes(mark, statusCounts, { sheet, row }));
  }

  /** Undefined for a row whose students sit its exams. */
  reasonNotSat(row: Row, index: number): string | undefined {
    if (this.#draft.statuses.size > MAX_STATUSES)
      throw new InputError('There are too many different statuses or marks. Check the roles of the columns.');
    const place = { sheet: this.#ledger.sheet.label, row: index };
    const label = this.#sectionLabel ?? this.#sheetLabel;
    if (label && !this.#draft.includes(label, () => undefined, place)) return `listed under "${label}"`;
    const leftOut = this.#cells
      .columns('status')
      // Beside ticks, an empty cell says something too.
      .map((column) => row[column] || (this.#profiles[column].isTicks ? '(empty)' : ''))
      .filter((status) => status && !this.#draft.includes(status, statusCounts, place));
    if (leftOut.length > 0) return `status "${leftOut[0]}"`;
    if (this.#cells.columns('withdrawn').some((column) => isTicked(row[column] ?? '') !== false))
      return 'withdrawn';
    for (const { index: column } of this.#remarks)
      if (isWithdrawal(row[column] ?? ''))
        this.#ledger.warn(
          'remark',
          `The row is read, although column ${columnLetter(column)} says "${row[column]}".`,
          index,
        );
    return undefined;
  }
}
