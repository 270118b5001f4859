// The rows of an xlsx sheet. SheetJS reads the rest of the workbook, but is too slow for a large sheet's cells.
import { InputError } from '../../errors.ts';
import { UNCALCULATED } from '../sheet.ts';
import { DAMAGED } from './faults.ts';
import type { GridBuilder } from './grid-builder.ts';

export interface Lookups {
  strings: readonly string[];
  /** The number format of each cell style. */
  formats: readonly string[];
}

/** A row's opening tag, or a whole cell. The second form is how Excel writes nearly every cell, and needs no further parsing. */
const ROW_OR_CELL = new RegExp(
  [
    String.raw`<(?:\w+:)?row\b([^>]*)>`,
    String.raw`<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?><v>([^<]*)</v></c>`,
    String.raw`<(?:\w+:)?c\b([^>]*?)(?:/>|>(.*?)</(?:\w+:)?c>)`,
  ].join('|'),
  'gs',
);

const attribute = (name: string): RegExp => new RegExp(String.raw`\s${name}\s*=\s*["']([^"']*)`);
const [PLACE, STYLE, TYPE, HIDDEN] = ['r', 's', 't', 'hidden'].map(attribute);
const VALUE = /<(?:\w+:)?v(?:\s[^>]*)?>([^<]*)/;
const FORMULA = /<(?:\w+:)?f[\s>/]/;
const TEXT = /<(?:\w+:)?t(?:\s[^>]*)?>((?:<!\[CDATA\[.*?\]\]>|[^<])*)/gs;
const PHONETIC_GUIDE = /<(?:\w+:)?rPh\b.*?<\/(?:\w+:)?rPh>/gs;
const ESCAPE = /<!\[CDATA\[(.*?)\]\]>|&(\w+);|&#(\d{1,6}|x[\da-fA-F]{1,5});|_x([\da-fA-F]{4})_/gs;
const ENTITIES: Record<string, string | undefined> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_COLUMN = 16_383;

export function readXlsxCells(xml: string, lookups: Lookups, grid: GridBuilder): void {
  let [row, column] = [-1, -1];

  function addCell(letters: string | undefined, style = '0', type = 'n', value = ''): void {
    column = letters ? columnIndex(letters) : column + 1;
    if (!(row >= 0 && column >= 0 && column <= LAST_COLUMN)) throw new InputError(DAMAGED);
    if (value === '') return;
    if (type === 's') {
      const text = lookups.strings.at(Number(value));
      if (text === undefined) throw new InputError(DAMAGED);
      grid.addText(row, column, text);
    } else if (type === 'n' && Number.isFinite(Number(value)))
      grid.addNumber(row, column, Number(value), lookups.formats[Number(style)] ?? 'General');
    else if (type === 'b') grid.addText(row, column, /^(1|true)$/.test(value) ? 'TRUE' : 'FALSE');
    else if (type === 'd') grid.addText(row, column, isoMomentText(value));
    else grid.addText(row, column, value);
  }

  for (const match of xml.matchAll(ROW_OR_CELL) as Iterable<(string | undefined)[]>) {
    const [, rowTag, letters, style, type, value, cellTag = '', content = ''] = match;
    if (letters) addCell(letters, style, type, type === 'str' ? unescaped(value ?? '') : value);
    else if (rowTag !== undefined) {
      row = Number(PLACE.exec(rowTag)?.[1] ?? row + 2) - 1;
      column = -1;
      if (/^(1|true)$/.test(HIDDEN.exec(rowTag)?.[1] ?? '')) grid.hideRow(row);
    } else {
      const declaredType = TYPE.exec(cellTag)?.[1];
      const place = PLACE.exec(cellTag)?.[1].replace(/[\d$]/g, '');
      addCell(place, STYLE.exec(cellTag)?.[1], declaredType, valueIn(content, declaredType));
    }
  }
}

function valueIn(content: string, type: string | undefined): string {
  const value = VALUE.exec(content)?.[1];
  if (type === 'inlineStr' && value === undefined) {
    const runs = [...content.replace(PHONETIC_GUIDE, '').matchAll(TEXT)];
    return runs.map(([, text]) => unescaped(text)).join('');
  }
  if (value) return unescaped(value);
  // A program may write a formula without its result, which only Excel can then work out.
  return type !== 'str' && FORMULA.test(content) ? UNCALCULATED : '';
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (all, literal?: string, name?: string, number?: string, unit?: string) => {
    if (name) return ENTITIES[name] ?? all;
    if (number) return String.fromCodePoint(Number(`0${number}`));
    return unit ? String.fromCharCode(parseInt(unit, 16)) : (literal ?? all);
  });
}

function columnIndex(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = number * 26 + letters.charCodeAt(at) - 64;
  return number - 1;
}

/** Strict workbooks hold a date as ISO text, and a time as one on Excel's first day. */
function isoMomentText(iso: string): string {
  return iso
    .replace(/^1899-12-3\dT|T00:00(:00[.0]*)?Z?$/, '')
    .replace(/(\d\d:\d\d):[\d.]+Z?$/, '$1')
    .replace('T', ' ');
}
