// Departments' and exams' ratings of periods, from a list or from a grid.
import { InputError } from '../../errors.ts';
import { BEST_RATING, type Wish } from '../../season/model.ts';
import { wishKey } from '../../wishes/edits.ts';
import type { Fate } from '../plan.ts';
import { isFiller } from '../values/identifiers.ts';
import { parseSmallWhole } from '../values/numbers.ts';
import type { Cells } from './cells.ts';
import type { Draft } from './draft.ts';
import { gridColumns, inColumn } from './grid.ts';
import { DUPLICATE, skipped, USED, type Ledger } from './ledger.ts';
import { readTable, required } from './lists.ts';
import { periodIn } from './periods.ts';
import { RuleNames } from './rule-names.ts';

type Wisher = Pick<Wish, 'department' | 'exam'>;

export function readWishes(ledger: Ledger, draft: Draft): void {
  const { sheet } = ledger;
  const names = new RuleNames(draft);
  const periodAt = (row: number, column: number): string =>
    periodIn(sheet, row, column, draft.periods, 'period');
  const columns = ledger.layout.columns.includes('ratings')
    ? gridColumns(ledger, 'ratings', (_, row, column) => periodAt(row, column))
    : undefined;
  readTable(ledger, (cells, row) => {
    const wisher = wisherIn(cells, row, names);
    if (!columns) {
      required(cells.text(row, 'period'), 'period');
      const period = periodAt(row, cells.columns('period')[0]);
      return addWish(wisher, period, required(cells.text(row, 'rating'), 'rating'), draft);
    }
    const fates = columns.flatMap(({ column, name }) =>
      inColumn(column, () => {
        const text = sheet.rows[row][column] ?? '';
        if (isFiller(text, false)) return [];
        if (name === undefined) throw new InputError(`"${text}" has no period above it.`);
        return [addWish(wisher, name, text, draft)];
      }),
    );
    return fates.includes(USED) ? USED : (fates.at(0) ?? skipped('no ratings'));
  });
}

/** Beside an exam, its department is only a label. */
function wisherIn(cells: Cells, row: number, names: RuleNames): Wisher {
  const [exam, department, either] = (['exam', 'department', 'who'] as const).map((role) =>
    cells.text(row, role),
  );
  if (exam) return { department: '', exam: names.spelling('exams', exam) };
  if (department) return { department: names.spelling('departments', department), exam: '' };
  if (!either) throw new InputError('The row names no department or exam. Fill one in, or remove the row.');
  const [asExam, asDepartment] = [names.find('exams', either), names.find('departments', either)];
  if (asExam && asDepartment)
    throw new InputError(
      `"${either}" is both an exam and a department. Head its column "Exam code" or "Department".`,
    );
  if (!asExam && !asDepartment)
    throw new InputError(
      `There is no department or exam "${either}". Correct the name, or add the file that lists it.`,
    );
  return { department: asDepartment ?? '', exam: asExam ?? '' };
}

function addWish(wisher: Wisher, period: string, text: string, { wishes }: Draft): Fate {
  const wish = { ...wisher, period, rating: parseSmallWhole(text, 'a rating', BEST_RATING) };
  const earlier = wishes.get(wishKey(wish));
  if (earlier?.rating === wish.rating) return DUPLICATE;
  if (earlier)
    throw new InputError(
      `${wish.exam || wish.department} rates ${period} ${wish.rating} here, but ${earlier.rating} earlier. Correct one of them.`,
    );
  wishes.set(wishKey(wish), wish);
  return USED;
}
