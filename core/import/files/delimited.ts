import Papa from 'papaparse';
import { groupBy } from '../../collections.ts';
import { InputError } from '../../errors.ts';
import { cleanCell, type Grid } from '../sheet.ts';
import { isIdentifier } from '../values/identifiers.ts';
import { headingOf } from '../words/headings.ts';
import { checkRows } from './limits.ts';

/** In order of preference: a comma is the likeliest to be part of a value. */
const SEPARATORS = ['\t', ';', '|', ','];

export function readDelimited(source: string): Grid {
  const lines = source.replace(/\r+\n?/g, '\n');
  checkRows(lineCount(lines));
  const declared = /^"?sep=(.)"?\n/i.exec(lines);
  const text = withListsAsCells(lines.slice(declared?.[0].length ?? 0).replace(/\n$/, ''));
  const body = !declared && isSpaced(text) ? text.replace(/^ +| +$/gm, '').replace(/ +/g, '\t') : text;
  const delimiter = declared?.[1] ?? guessSeparator(body.slice(0, 100_000));
  const parsed = Papa.parse<string[]>(body, { delimiter, newline: '\n' });
  // An open quotation mark swallows the rows below it, so nothing after it can be trusted.
  const fault = parsed.errors.find((error) => error.type === 'Quotes');
  if (fault)
    throw new InputError(
      `A quotation mark in row ${(fault.row ?? 0) + 1} is not closed properly. Correct it, or export the file again.`,
    );
  // In place, because a second copy of a large file costs more than reading it.
  for (const row of parsed.data)
    for (let column = 0; column < row.length; column++) row[column] = cellText(row[column]);
  return { name: '', rows: parsed.data, delimited: true };
}

/** A line that is all one bracketed list belongs to the name above it, as a second column's cell would. */
function withListsAsCells(text: string): string {
  const list = /^\[[^[\]\n]*\]$/gm;
  const hasLists =
    text.match(list)?.some((line) => line.includes(',')) && !/[\t;|,]/.test(text.replace(list, ''));
  return hasLists ? text.replace(list, (line) => `\t${line}`) : text;
}

function lineCount(text: string): number {
  let count = 0;
  for (let at = 0; (at = text.indexOf('\n', at) + 1) > 0;) count++;
  return text.endsWith('\n') ? count : count + 1;
}

/** Exporters put an apostrophe before what must stay text, and write whole numbers as `2100340.0`. */
function cellText(field: string): string {
  const text = cleanCell(field);
  if (text.startsWith("'")) return text.replace(/^'(?=\d+$|[=+@-])/, '');
  return text.endsWith('.0') ? text.replace(/^(\d{5,})\.0$/, '$1') : text;
}

/** Spaces separate only where the file is nothing but IDs and codes. */
function isSpaced(text: string): boolean {
  const lines = text.slice(0, 5000).trim().split('\n');
  return !/[\t;|,]/.test(text) && lines.every((line) => line.trim().split(/ +/).every(isIdentifier));
}

/** The separator that uncovers column headings, or else the one that splits the most rows alike. */
function guessSeparator(sample: string): string {
  const scored = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, {
      delimiter,
      newline: '\n',
      preview: 200,
      skipEmptyLines: true,
    }).data;
    const split = rows.filter((row) => row.length > 1);
    const alike = Math.max(
      0,
      ...[...groupBy(split, (row) => row.length).values()].map((same) => same.length),
    );
    const hasHeader = split.slice(0, 30).some((row) => row.filter(headingOf).length > 1);
    // One comma at the top of a long single column is part of a title.
    if (!hasHeader && split.length === 1 && rows.indexOf(split[0]) < 3 && rows.length > 5)
      return { delimiter, score: 0 };
    return { delimiter, score: (hasHeader ? 2 : 0) + (split.length + alike / 4) / Math.max(1, rows.length) };
  });
  return scored.reduce((best, each) => (each.score > best.score ? each : best)).delimiter;
}
