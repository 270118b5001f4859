// Tables with one student, exam or room to a row.
import { InputError } from '../../errors.ts';
import { ROLE_LABELS, type Role } from '../layout.ts';
import type { Fate } from '../plan.ts';
import { filledCells } from '../sheet.ts';
import { Cells } from './cells.ts';
import { addDetails } from './details.ts';
import type { Draft } from './draft.ts';
import { frameReader } from './frame.ts';
import { DUPLICATE, skipped, USED, type Ledger } from './ledger.ts';
import type { NameBook } from './name-book.ts';

/** Calls `readRow` for each row that is not a title, a header, a total or a lone remark of more than `mostWords`. */
export function readTable(ledger: Ledger, readRow: (cells: Cells, row: number) => Fate, mostWords = 4): void {
  const cells = new Cells(ledger.sheet, ledger.layout);
  const frame = frameReader(ledger);
  ledger.readRows((row, index) => {
    const framing = frame(row, index);
    if (framing) return framing;
    const isUnused = row.every(
      (cell, column) => !cell || (ledger.layout.columns[column] ?? 'ignore') === 'ignore',
    );
    const [first, ...others] = filledCells(row);
    const isSentence = others.length === 0 && first.split(' ').length > mostWords;
    if (!isUnused && !isSentence) return readRow(cells, index);
    ledger.warn('note', `"${first.slice(0, 80)}" is not part of the table, so the row is not read.`, index);
    return skipped('not part of the table');
  });
}

export function required(text: string, role: Role): string {
  if (text === '') throw new InputError(`"${ROLE_LABELS[role]}" is empty. Fill it in, or remove the row.`);
  return text;
}

export function addRow<Details>(
  book: NameBook<Details>,
  name: string,
  details: Partial<Details>,
  ledger: Ledger,
  row: number,
): Fate {
  const entry = book.mention(name);
  const isNew = addDetails(entry, details, ledger, row) || !entry.listed;
  entry.listed = true;
  return isNew ? USED : DUPLICATE;
}

export function readStudents(ledger: Ledger, draft: Draft): void {
  readTable(ledger, (cells, row) => {
    const id = required(cells.name(row, cells.columns('student')[0], 'student'), 'student');
    return addRow(draft.students, id, cells.studentDetails(row), ledger, row);
  });
}

const SHORTEST_LIKELY_EXAM = 10;

export function readExams(ledger: Ledger, draft: Draft): void {
  readTable(ledger, (cells, row) => {
    const code = required(cells.name(row, cells.columns('exam')[0], 'exam'), 'exam');
    const details = cells.examDetails(row);
    if (details.minutes && details.minutes < SHORTEST_LIKELY_EXAM)
      ledger.warn(
        'short',
        `${code} lasts only ${details.minutes} min. For hours, write "${details.minutes}h".`,
        row,
      );
    return addRow(draft.exams, code, details, ledger, row);
  });
}
