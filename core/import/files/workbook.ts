import * as XLSX from 'xlsx';
import { InputError } from '../../errors.ts';
import { cellKey, cleanCell, type Grid } from '../sheet.ts';
import { checkRows } from './limits.ts';

export const DAMAGED = 'The workbook is damaged or cut short. Download or export it again.';

export function readWorkbook(data: Uint8Array | string): Grid[] {
  const workbook = parse(data);
  const from1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  return workbook.SheetNames.map((name, index) => {
    const sheet = workbook.Sheets[name] as XLSX.WorkSheet | undefined;
    // SheetJS leaves out a sheet that it could not parse, which would lose its rows unnoticed.
    if (!sheet) throw new InputError(`Sheet "${name}" cannot be read. ${DAMAGED}`);
    return {
      name,
      hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
      ...readCells(sheet, from1904),
    };
  });
}

function parse(data: Uint8Array | string): XLSX.WorkBook {
  try {
    return XLSX.read(data, {
      type: typeof data === 'string' ? 'string' : 'array',
      dense: true,
      // Exporters often declare a wrong range.
      nodim: true,
      cellNF: true,
      cellHTML: false,
      // Hidden rows are reported only with the styles.
      cellStyles: true,
    });
  } catch (error) {
    if (/password|encrypt/i.test(String(error)))
      throw new InputError(
        'The workbook is protected by a password. Open it in Excel, and save a copy without one.',
      );
    throw new InputError(DAMAGED, { cause: error });
  }
}

function readCells(sheet: XLSX.WorkSheet, from1904: boolean): Omit<Grid, 'name'> {
  const cells = (sheet['!data'] ?? []) as ((XLSX.CellObject | undefined)[] | undefined)[];
  checkRows(cells.length);
  const moments = new Map<number, string>();
  const rows = Array.from(cells, (source, row) => {
    const texts: string[] = [];
    source?.forEach((cell, column) => {
      const text = cell ? cleanCell(shownText(cell)) : '';
      if (!cell || text === '') return;
      while (texts.length < column) texts.push('');
      texts.push(text);
      if (isMoment(cell)) moments.set(cellKey(row, column), momentText(Number(cell.v), from1904));
    });
    return texts;
  });
  rows.length = rows.findLastIndex((row) => row.length > 0) + 1;
  for (const merge of sheet['!merges'] ?? []) repeatDown(rows, moments, merge);
  const hiddenRows = rows.filter((row, index) => row.length > 0 && sheet['!rows']?.[index]?.hidden).length;
  return { rows, moments, hiddenRows };
}

/** A cell merged down several rows belongs to each of them that holds something. */
function repeatDown(rows: string[][], moments: Map<number, string>, { s: first, e: last }: XLSX.Range): void {
  const text = rows[first.r]?.[first.c];
  if (!text) return;
  const moment = moments.get(cellKey(first.r, first.c));
  for (let row = first.r + 1; row <= Math.min(last.r, rows.length - 1); row++) {
    if (rows[row].length === 0) continue;
    while (rows[row].length < first.c) rows[row].push('');
    rows[row][first.c] = text;
    if (moment) moments.set(cellKey(row, first.c), moment);
  }
}

function isMoment(cell: XLSX.CellObject): boolean {
  const formats = XLSX.SSF as { is_date(format: string): boolean };
  const isInRange = Math.abs(Number(cell.v)) < 1e6;
  return (
    cell.t === 'n' &&
    typeof cell.z === 'string' &&
    cell.z !== 'General' &&
    isInRange &&
    formats.is_date(cell.z)
  );
}

function shownText(cell: XLSX.CellObject): string {
  if (cell.t === 'e') return cell.w ?? '#N/A';
  if (cell.v === undefined) return '';
  if (cell.t !== 'n') return cell.t === 's' ? String(cell.v) : (cell.w ?? String(cell.v));
  const value = Number(cell.v);
  // Excel keeps 15 digits, so a longer number is shown as what it is: an approximation.
  if (Math.abs(value) >= 1e15) return value.toExponential(14).toUpperCase();
  const exact = String(Number(value.toPrecision(15)));
  const shown = cell.w?.trim();
  if (!shown || cell.z === 'General') return exact;
  // A format that pads with zeros is part of an ID. One that rounds or groups digits only hides it.
  const isPlainNumber = /^-?[\d,]*\.?\d*(E[+-]\d+)?$/.test(shown) && !isMoment(cell);
  const isPadded = Number(shown) === value && (/^0\d/.test(shown) || !Number.isInteger(value));
  return isPlainNumber && !isPadded ? exact : shown;
}

function momentText(serial: number, from1904: boolean): string {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const iso = new Date(epoch + Math.round(serial * 24 * 60) * 60_000).toISOString();
  if (serial < 1) return iso.slice(11, 16);
  return Number.isInteger(serial) ? iso.slice(0, 10) : `${iso.slice(0, 10)} ${iso.slice(11, 16)}`;
}
