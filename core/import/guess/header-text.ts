// A header may take two rows: "Student" above "ID" and "Name", or each exam's code above its title.
import { filledCells, type Row, type Sheet } from '../sheet.ts';
import { isCodeLike } from '../values/identifiers.ts';
import { headingOf } from '../words/headings.ts';

/** Each column's heading, with what the row above adds to it. */
export function headerOf({ rows }: Sheet, headerRow: number | null): Row {
  if (headerRow === null) return [];
  const [above, own] = [rows[headerRow - 1] ?? [], rows[headerRow] ?? []];
  const [hasGroups, hasCodes] = [isGroupRow(above), areCodesOverTitles(above, own)];
  if (!hasGroups && !hasCodes) return own;
  let group = '';
  return Array.from({ length: Math.max(above.length, own.length) }, (_, column) => {
    const [upper = '', cell = ''] = [above[column], own[column]];
    if (upper) group = groupName(upper);
    if (cell === '' || cell === upper) return upper;
    if (hasCodes && isCodeLike(group) && isTitle(cell)) return `${group} - ${cell}`;
    return hasGroups && headingOf(`${group} ${cell}`) ? `${group} ${cell}` : cell;
  });
}

function groupName(text: string): string {
  return text.replace(/ (information|info|details|data|bilgileri)$|信息$|^(datos del?|data|بيانات) /i, '');
}

/** Headings only, unlike "Course: | Marketing" above a list. */
export function isGroupRow(row: Row): boolean {
  const cells = filledCells(row);
  const known = cells.filter((cell) => headingOf(groupName(cell)));
  return known.length >= 2 && known.length > cells.length / 2 && !cells.some((cell) => /[\d:：]/.test(cell));
}

/** "Paper 1" says which exam a column is, whereas "ID" says what it holds. */
function isTitle(text: string): boolean {
  return !isCodeLike(text) && (!headingOf(text) || /\d/.test(text));
}

function areCodesOverTitles(above: Row, own: Row): boolean {
  return above.filter((cell, column) => isCodeLike(cell) && own[column] && isTitle(own[column])).length >= 2;
}
