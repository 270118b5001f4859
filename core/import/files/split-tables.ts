// A sheet that holds several tables, one below or beside another, is read as one sheet for each.
import { columnLetter, type Row, type Sheet } from '../sheet.ts';
import { headingOf, isHeaderRow, type Heading } from '../words/headings.ts';

const STUDENT: Heading[] = ['studentId', 'student'];
const EXAM: Heading[] = ['examCode', 'exam', 'subject'];

/** A header with a heading from each list of a pair needs nothing else on the sheet. A class list's does. */
const WHOLE_TABLES: [Heading[], Heading[]][] = [
  [STUDENT, [...EXAM, 'extraTime', 'roomKind']],
  [EXAM, ['minutes', 'hours', 'length']],
  [['room'], ['seats']],
  [['date'], ['start']],
  [['rule'], EXAM],
];

function headsWholeTable(row: Row): boolean {
  if (!isHeaderRow(row)) return false;
  const headings = row.map(headingOf);
  return WHOLE_TABLES.some((pair) => pair.every((kinds) => kinds.some((kind) => headings.includes(kind))));
}

const signatureOf = (header: Row): string => header.map(headingOf).join().replace(/,+$/, '');

export function splitTables(sheet: Sheet): Sheet[] {
  const { rows } = sheet;
  const headers: number[] = [];
  rows.forEach((row, index) => {
    if (!headsWholeTable(row) || !rows[index + 1]?.some((cell) => /\d/.test(cell))) return;
    const last = headers.at(-1);
    if (last === undefined || signatureOf(rows[last]) !== signatureOf(row)) headers.push(index);
  });
  if (headers.length === 1) return splitAcross(sheet, headers[0]);
  // Headers that take turns belong to one report, such as each exam's details above its students.
  const takeTurns = new Set(headers.map((index) => signatureOf(rows[index]))).size < headers.length;
  if (headers.length === 0 || takeTurns) return [sheet];
  const starts = headers.map((index, at) => (at === 0 ? 0 : firstTitleAbove(rows, index)));
  return starts.map((start, at) => {
    const own = rows.slice(0, starts[at + 1]);
    if (at === 0) return { ...sheet, rows: own };
    const label = `${sheet.label}, table at row ${headers[at] + 1}`;
    return { ...sheet, label, rows: own.fill([], 0, start), firstRow: start, hiddenRows: 0 };
  });
}

/** A table's titles are the lone phrases between it and the table above. */
function firstTitleAbove(rows: readonly Row[], header: number): number {
  const isTitle = (row: Row): boolean =>
    row.filter(Boolean).length <= 1 && !row.some((cell) => /^\S*\d\S*$/.test(cell));
  let start = header;
  while (isTitle(rows[start - 1])) start--;
  return start;
}

/** An empty column parts two tables if they differ in length. Otherwise it may be a spacer within one. */
function splitAcross(sheet: Sheet, headerRow: number): Sheet[] {
  const header = sheet.rows[headerRow];
  const body = (): Row[] => sheet.rows.slice(headerRow);
  const gap = header.findIndex(
    (cell, column) =>
      cell === '' &&
      headsWholeTable(header.slice(0, column)) &&
      headsWholeTable(header.slice(column)) &&
      body().every((row) => !row[column]),
  );
  if (gap < 0) return [sheet];
  const left = sheet.rows.map((row) => row.slice(0, gap));
  const right = sheet.rows.map((row) => row.map((cell, column) => (column < gap ? '' : cell)));
  const lengthOf = (rows: Row[]): number => rows.findLastIndex((row) => row.filter(Boolean).length > 1);
  if (lengthOf(left) === lengthOf(right)) return [sheet];
  const label = `${sheet.label}, table at column ${columnLetter(right[headerRow].findIndex(Boolean))}`;
  const rest = { ...sheet, label, rows: right, hiddenRows: 0 };
  return [{ ...sheet, rows: left }, ...splitAcross(rest, headerRow)];
}
