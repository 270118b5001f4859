// Finds the row of column headings: by its words, or else as the row that is unlike those beneath it.
import { filledCells, type Row, type Sheet } from '../sheet.ts';
import { codesIn, isIdentifier, roughShapeOf, shapeOf } from '../values/identifiers.ts';
import { headingOf, type Heading } from '../words/headings.ts';
import { isTicked } from '../words/statuses.ts';
import { commonest } from './columns.ts';
import { isGroupRow } from './header-text.ts';

const ROWS_SEARCHED = 60;
const ROWS_COMPARED = 8;
const WEIGHTS: Partial<Record<Heading, number>> = {
  studentId: 3,
  setting: 3,
  student: 2,
  examCode: 2,
  other: 0.4,
  email: 0.4,
  classNumber: 0.4,
  term: 0.4,
};

const isValue = (text = ''): boolean => isIdentifier(text) && isTicked(text) === undefined;

export function findHeaderRow(sheet: Sheet): number | null {
  const indexes: number[] = [];
  for (let index = 0; index < sheet.rows.length && indexes.length < ROWS_SEARCHED + ROWS_COMPARED; index++)
    if (sheet.rows[index].some(Boolean)) indexes.push(index);
  const rows = indexes.map((index) => sheet.rows[index]);
  const isData = rows.map(
    (row, at) =>
      !headsStudentIds(row, rows[at + 1]) && resembles(row, rows.slice(at + 1, at + 1 + ROWS_COMPARED)),
  );
  const scores = rows.slice(0, ROWS_SEARCHED).map((row, at) => {
    // A lone word above a wider row that is not data is a title, such as "Students".
    const isTitle =
      filledCells(row).length === 1 &&
      filledCells(rows[at + 1] ?? []).length > 1 &&
      !isData[at + 1] &&
      !rows[at + 1].some(isValue);
    const score = wordScore(row.filter((cell, column) => !isOneOfSeries(cell, column, rows)));
    const isAmongData = score < 2 && isData.slice(0, at).filter(Boolean).length > 1;
    return isData[at] || isTitle || isAmongData ? 0 : score;
  });
  const best = Math.max(0, ...scores);
  if (best >= 1) {
    const top = scores.indexOf(best);
    const isTwoRows =
      indexes[top + 1] === indexes[top] + 1 && !isData[top + 1] && subdivides(rows[top + 1], rows[top]);
    return indexes[isTwoRows ? top + 1 : top];
  }
  const at = isData.indexOf(true) - 1;
  return at >= 0 && isUnnamedHeader(rows[at], rows.slice(at + 1)) ? indexes[at] : null;
}

/** Such a row is a header even where its other cells are codes like those beneath them. */
function headsStudentIds(row: Row, next: Row = []): boolean {
  return row.some(
    (cell, column) => isValue(next[column]) && !/\d/.test(cell) && headingOf(cell) === 'studentId',
  );
}

/** Whether a row names the columns beneath a heading that spans several, and has no data under the others. */
function subdivides(lower: Row, upper: Row): boolean {
  const first = upper.findIndex(Boolean);
  const isSpanned = (column: number): boolean => column > first && !upper[column] && Boolean(lower[column]);
  const isLabel = (text: string): boolean => !/\d/.test(text) && headingOf(text) !== undefined;
  const unspanned = upper.flatMap((cell, column) => (cell && !isSpanned(column + 1) ? [column] : []));
  return (
    isGroupRow(upper) &&
    lower.some((_, column) => isSpanned(column)) &&
    unspanned.every(
      (column) => !lower[column] || lower[column] === upper[column] || isLabel(lower[column]),
    ) &&
    (lower.filter(isLabel).length >= 2 ||
      unspanned.some((column) => headingOf(upper[column])?.startsWith('student')))
  );
}

/** "Exam 1" beside "Exam 2" heads a column, but above it, it is an exam's name. */
function isOneOfSeries(cell: string, column: number, rows: readonly Row[]): boolean {
  const stem = (text = ''): string => text.replace(/\d+$/, '#');
  return /\d$/.test(cell) && rows.some((row) => row[column] !== cell && stem(row[column]) === stem(cell));
}

function wordScore(row: Row): number {
  // "Course:" labels the cell beside it, and "Room 12" beside a number is a room.
  const hasNumbers = row.some((cell) => /^\d+$/.test(cell));
  const labels = row.filter(
    (cell) =>
      !/[:：]./.test(cell) && !(/[:：]$/.test(cell) && row.some(isValue)) && !(hasNumbers && /\d/.test(cell)),
  );
  const headings = [...new Set(labels.map(headingOf))].filter((heading) => heading !== undefined);
  return headings.reduce((sum, heading) => sum + (WEIGHTS[heading] ?? 1), 0);
}

/** Whether one of the row's IDs or codes has the same shape as some beneath it. */
function resembles(row: Row, beneath: readonly Row[]): boolean {
  return row.some((cell, column) => {
    if (!isValue(cell)) return false;
    const below = beneath.map((each) => each[column]).filter(Boolean);
    return below.filter((text) => shapeOf(text) === shapeOf(cell)).length >= Math.max(1, below.length / 2);
  });
}

function isUnnamedHeader(row: Row, beneath: readonly Row[]): boolean {
  const usualWidth = commonest(beneath.map((each) => filledCells(each).length)) ?? 0;
  if (filledCells(row).length < Math.min(2, usualWidth)) return false;
  // A lone code heads a block, and other blocks may follow.
  if (filledCells(row).length === 1 && row.some((cell) => codesIn(cell).length > 0)) return false;
  const shapesBelow = new Set(beneath[0].filter(isValue).map(roughShapeOf));
  const overValues = row.filter((cell, column) => isValue(cell) && isValue(beneath[0][column]));
  // Codes above one kind of value are headings. Above several kinds, they are a row of data with odd shapes.
  return (
    overValues.length === 0 || (shapesBelow.size === 1 && new Set(overValues.map(roughShapeOf)).size === 1)
  );
}
