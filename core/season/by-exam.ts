// Enrolments and seats are by far the longest lists, and an edit changes those of few exams. So they are
// stored, sent and joined an exam at a time.
import { memoised } from '../caches.ts';
import { compareText, groupBy } from '../collections.ts';
import type { Enrolment } from './model.ts';
import { sameItems } from './rows.ts';

type ByExam<Row> = ReadonlyMap<string, readonly Row[]>;

const groupings = new WeakMap<object, ByExam<unknown>>();
const groupsByFirstRow = new WeakMap<object, readonly unknown[]>();

/** An exam whose rows an edit left alone has the same array as before it. */
export function byExam<Row extends { exam: string }>(rows: readonly Row[]): ByExam<Row> {
  if (!groupings.has(rows)) {
    const groups = groupBy(rows, ({ exam }) => exam);
    groupings.set(rows, new Map([...groups].map(([exam, own]) => [exam, lasting(own)])));
  }
  return groupings.get(rows) as ByExam<Row>;
}

function lasting(group: readonly object[]): readonly unknown[] {
  const known = groupsByFirstRow.get(group[0]);
  if (known && sameItems(known, group)) return known;
  groupsByFirstRow.set(group[0], group);
  return group;
}

/** Of one exam's enrolments. */
export const idsInOrder = memoised((rows: readonly Enrolment[]): string[] =>
  rows.map(({ student }) => student).sort(compareText),
);
