// What each column's heading says, and what its values look like.
import { filledCells, widthOf, type Row, type Sheet } from '../sheet.ts';
import {
  isCodeLike,
  isIdentifier,
  roughShapeOf,
  shapeOf,
  splitCodeAndTitle,
  splitList,
} from '../values/identifiers.ts';
import { furnitureIn } from '../words/furniture.ts';
import { headingOf, type Heading } from '../words/headings.ts';
import { isTicked } from '../words/statuses.ts';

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

export function profileColumns(sheet: Sheet, headerRow: number | null, leastWidth = 0): ColumnProfile[] {
  const header = headerRow === null ? [] : (sheet.rows[headerRow] ?? []);
  const framing = new Set(sheet.rows.slice(0, (headerRow ?? -1) + 1).map((row) => row.find(Boolean)));
  const isBody = (row: Row): boolean => {
    const first = row.find(Boolean);
    return (
      first !== undefined &&
      !framing.has(first) &&
      !(filledCells(row).length <= 2 ? row.some(furnitureIn) : furnitureIn(first))
    );
  };
  const body = sheet.rows.slice((headerRow ?? -1) + 1).filter(isBody);
  const width = Math.max(widthOf([header]), widthOf(body), leastWidth);
  return Array.from({ length: width }, (_, index) =>
    profileColumn(
      index,
      header[index] ?? '',
      body.map((row) => row[index] ?? ''),
    ),
  );
}

function profileColumn(index: number, header: string, cells: string[]): ColumnProfile {
  const filled = filledCells(cells);
  const distinct = [...new Set(filled)];
  const heading = headingOf(header);
  const codeOf = (text: string): string => splitCodeAndTitle(text).code;
  const isList = (text: string): boolean => {
    const parts = /[\s;,|/&+；，、،]/.test(text) ? splitList(text) : [];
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
  return (
    headingOf(header) !== 'name' && several.length > lists.length / 3 && shareOf(several.flat(), recurs) > 0.8
  );
}

/** Whether each value of one column always stands beside the same value of another. */
export function determines(key: ColumnProfile, other: ColumnProfile): boolean {
  const beside = new Map<string, string>();
  return key.cells.every((text, row) => {
    const value = other.cells[row].toUpperCase();
    if (text === '' || value === '') return true;
    if (!beside.has(text)) beside.set(text, value);
    return beside.get(text) === value;
  });
}

export function overlap(a: ColumnProfile, b: ColumnProfile): number {
  const values = new Set(b.values);
  return shareOf(a.values, (value) => values.has(value));
}
