// What each column's heading says, and what its values look like.
import { LatestResults } from '../../caches.ts';
import { groupBy } from '../../collections.ts';
import { filledCells, widthOf, type Row, type Sheet } from '../sheet.ts';
import {
  isCodeLike,
  isIdentifier,
  nameKey,
  roughShapeOf,
  shapeOf,
  splitCodeAndTitle,
  splitList,
} from '../values/identifiers.ts';
import { furnitureIn } from '../words/furniture.ts';
import { headingOf, type Heading } from '../words/headings.ts';
import { plain } from '../words/plain.ts';
import { isTicked } from '../words/statuses.ts';
import { headerOf } from './header-text.ts';

export interface ColumnProfile {
  index: number;
  header: string;
  heading: Heading | undefined;
  /** The column's cells, without the sheet's empty rows, repeated headers and totals. */
  cells: string[];
  filled: number;
  /** The different values, with lists taken apart. */
  values: string[];
  /** The commonest shape, and the same without lengths. */
  shape: string;
  roughShape: string;
  /** The length of the shortest value, leaving out the rarest. */
  shortest: number;
  isIdentifier: boolean;
  isCodeLike: boolean;
  isTicks: boolean;
  /** It only numbers the rows. */
  isSerial: boolean;
  hasLists: boolean;
}

const SAMPLE_SIZE = 400;
const MOST = 0.6;

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

export function sampleOf<Item>(items: readonly Item[]): Item[] {
  const size = Math.min(items.length, SAMPLE_SIZE);
  return Array.from({ length: size }, (_, at) => items[Math.floor((at * items.length) / size)]);
}

export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Guessing and reading both need a sheet's profiles, and again after each of the person's choices. */
const latestProfiles = new LatestResults<ColumnProfile[]>();

export function profileColumns(sheet: Sheet, headerRow: number | null, leastWidth = 0): ColumnProfile[] {
  const columns = latestProfiles.of([sheet, headerRow], () => profileAll(sheet, headerRow));
  return Array.from(
    { length: Math.max(columns.length, leastWidth) },
    (_, index) => columns[index] ?? profileColumn(index, '', []),
  );
}

function profileAll(sheet: Sheet, headerRow: number | null): ColumnProfile[] {
  const header = headerOf(sheet, headerRow);
  const body = bodyOf(sheet, headerRow ?? -1);
  // One stray cell far to the right makes thousands of empty columns, which share their cells.
  const blanks = body.map(() => '');
  const cellsByColumn = new Array<string[] | undefined>(Math.max(widthOf([header]), widthOf(body)));
  body.forEach((row, at) => {
    for (let column = 0; column < row.length; column++)
      if (row[column]) (cellsByColumn[column] ??= blanks.slice())[at] = row[column];
  });
  const columns = Array.from(cellsByColumn, (cells, index) =>
    cells
      ? profileColumn(index, header[index] ?? '', cells)
      : { ...profileColumn(index, header[index] ?? '', []), cells: blanks },
  );
  return columns.map((column) => ({ ...column, heading: headingInContext(column, columns) }));
}

function bodyOf({ rows }: Sheet, headerRow: number): Row[] {
  // A title or header comes again with the same first cell and as many others, though its page number differs.
  const framing = groupBy(rows.slice(0, headerRow + 1), (row) => row.find(Boolean));
  return rows.slice(headerRow + 1).filter((row) => {
    const first = row.find(Boolean);
    if (first === undefined || furnitureIn(first)) return false;
    const filled = filledCells(row);
    const isFraming = framing.get(first)?.some((each) => filledCells(each).length === filled.length);
    return !isFraming && !(filled.length === 2 && furnitureIn(filled[1]));
  });
}

/** Some headings mean one thing over some values and another over others. */
function headingInContext(column: ColumnProfile, columns: readonly ColumnProfile[]): Heading | undefined {
  const { header, heading } = column;
  const has = (...headings: Heading[]): boolean =>
    columns.some((each) => each.heading && headings.includes(each.heading));
  // Over ticks, "MOD01" or "Paper 1" is an exam's name.
  if (column.isTicks && heading && ['exam', 'subject'].includes(heading) && /\d/.test(header))
    return undefined;
  const holdsIds = column.isIdentifier && !column.isCodeLike && !column.isSerial && column.shortest >= 6;
  const isVague = /^(no|nr|code|codigo|kod|kode|numara)$/.test(plain(header));
  if (!isVague || !holdsIds) return heading;
  const isBesideNames = has('name', 'student') && !has('studentId', 'minutes', 'hours', 'length');
  const hasOtherIds = columns.some((each) => each.heading === 'student' && each.isIdentifier);
  return isBesideNames && !hasOtherIds ? 'student' : heading;
}

function profileColumn(index: number, header: string, cells: string[]): ColumnProfile {
  const filled = filledCells(cells);
  const distinct = [...new Set(filled)];
  const heading = headingOf(header);
  const codeOf = (text: string): string => splitCodeAndTitle(text).code;
  const isList = (text: string): boolean => {
    const parts = /[;|]|\d.*[\s,/&+；，、،].*\d/s.test(text) ? splitList(text) : [];
    return parts.length > 1 && (/[;|]/.test(text) || parts.map(codeOf).every(isIdentifier));
  };
  const hasLists = distinct.some(isList) || listsWords(distinct, header);
  const partsOf = (texts: string[]): string[] => (hasLists ? texts.flatMap(splitList) : texts);
  const sample = partsOf(sampleOf(filled)).map(codeOf);
  const identifiers = sample.filter(isIdentifier);
  const shape = commonest((identifiers.length > 0 ? identifiers : sample).map(shapeOf)) ?? '';
  const lengths = sample.map((text) => text.length).sort((a, b) => a - b);
  const isTicks = shareOf(sample, (text) => isTicked(text) !== undefined) >= 0.8;
  return {
    index,
    header,
    heading,
    cells,
    filled: filled.length,
    values: hasLists ? [...new Set(partsOf(distinct))] : distinct,
    shape,
    roughShape: roughShapeOf(shape),
    shortest: lengths[Math.floor(lengths.length / 5)] ?? 0,
    isIdentifier: !isTicks && identifiers.length >= Math.max(1, sample.length * MOST),
    isCodeLike: shareOf(sample, isCodeLike) >= MOST,
    isTicks,
    isSerial:
      filled.length > 1 &&
      filled
        .slice(0, SAMPLE_SIZE)
        .every(
          (text, at) =>
            Number(text) === (at === 0 || text === '1' ? 1 : Number(filled[at - 1]) + 1) && text[0] !== '0',
        ),
    hasLists,
  };
}

/** "Maths, Physics" is a list, where "Theory, and Practice" is a title: a list's parts turn up in other company. */
function listsWords(distinct: string[], header: string): boolean {
  const lists = sampleOf(distinct).map(splitList);
  const several = lists.filter((parts) => parts.length > 1);
  const parts = lists.flat();
  const recurs = (part: string): boolean => parts.indexOf(part) !== parts.lastIndexOf(part);
  // "Lee, Ann" is one student.
  const heading = headingOf(header);
  const areNames = heading === 'name' || (heading === 'student' && lists.every(({ length }) => length <= 2));
  return !areNames && several.length > lists.length / 3 && shareOf(several.flat(), recurs) > 0.8;
}

/** Whether each value of one column always stands beside the same value of another. */
export function determines(key: ColumnProfile, other: ColumnProfile): boolean {
  const beside = new Map<string, string>();
  return key.cells.every((text, row) => {
    const value = other.cells[row] ?? '';
    if (text === '' || value === '') return true;
    const earlier = beside.get(text);
    if (earlier === undefined) beside.set(text, value);
    return earlier === undefined || earlier === value || nameKey(earlier) === nameKey(value);
  });
}

export function isUnique({ values, filled }: ColumnProfile): boolean {
  return values.length === filled;
}

export function overlap(a: ColumnProfile, b: ColumnProfile): number {
  const values = new Set(b.values);
  return shareOf(a.values, (value) => values.has(value));
}
