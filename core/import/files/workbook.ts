import { strFromU8, strToU8, zipSync } from 'fflate';
import * as XLSX from 'xlsx';
import { InputError } from '../../errors.ts';
import type { Grid } from '../sheet.ts';
import { unpack } from './archive.ts';
import { workbookStream } from './compound-file.ts';
import { DAMAGED, PROTECTED } from './faults.ts';
import { GridBuilder } from './grid-builder.ts';
import { checkCells, checkRows } from './limits.ts';
import { readXlsxCells, type Lookups } from './xlsx-cells.ts';

/** What SheetJS gives beyond its declared types. */
interface Workbook extends XLSX.WorkBook {
  Strings?: ({ t?: string } | undefined)[];
  Styles?: { CellXf?: { numFmtId?: number }[] };
  SSF?: Record<number, string | undefined>;
}

/** Excel 2003 XML, or OpenDocument that is not zipped. */
export function readXmlWorkbook(xml: string): Grid[] {
  checkRepeats(xml);
  return gridsOf(parse(xml), new Map());
}

const RECORD = { begin: 0x0809, end: 0x000a };

export function readXls(bytes: Uint8Array): Grid[] {
  const records = workbookStream(bytes);
  const wordAt = (at: number): number => records[at] | (records[at + 1] << 8);
  // Where a record's length is damaged, SheetJS would drop the rest of its sheet without a word.
  let openParts = 0;
  for (let at = 0; at + 4 <= records.length; at += 4 + wordAt(at + 2))
    openParts += Number(wordAt(at) === RECORD.begin) - Number(wordAt(at) === RECORD.end);
  if (wordAt(0) !== RECORD.begin || openParts > 0) throw new InputError(DAMAGED);
  return gridsOf(parse(records), new Map());
}

/**
 * xlsx, xlsm, xlsb or ods. SheetJS is given each xlsx sheet with one cell in place of its rows, and that cell names
 * the rows that were taken out.
 */
export function readZippedWorkbook(bytes: Uint8Array): Grid[] {
  const parts = unpack(bytes);
  const takenOut = new Map<string, string>();
  if ('content.xml' in parts) checkRepeats(strFromU8(parts['content.xml']));
  for (const name of Object.keys(parts).filter((each) => /worksheets[\\/][^\\/]+\.xml$/i.test(each))) {
    const xml = strFromU8(parts[name]);
    const opening = /<((?:\w+:)?sheetData)(?:\s[^>]*)?(?<!\/)>/.exec(xml);
    if (!opening) continue;
    const [start, end] = [opening.index + opening[0].length, xml.lastIndexOf(`</${opening[1]}`)];
    if (end < start) throw new InputError(DAMAGED);
    const key = `rows-${takenOut.size}`;
    takenOut.set(key, xml.slice(start, end));
    const marker = `<row r="1"><c r="A1" t="str"><v>${key}</v></c></row>`;
    parts[name] = strToU8(xml.slice(0, start) + marker + xml.slice(end));
  }
  return gridsOf(parse(zipSync(parts, { level: 0 })), takenOut);
}

/** A few bytes of OpenDocument can repeat a row millions of times, and SheetJS would make every copy. */
function checkRepeats(xml: string): void {
  const timesOf = (repeated: RegExp, tag: string): number => Number(repeated.exec(tag)?.[1] ?? 1);
  let [rowTimes, cells] = [1, 0];
  for (const [tag, element] of xml.matchAll(/<table:table-(row|cell)\b[^>]*>/g)) {
    if (element === 'row') rowTimes = timesOf(/rows-repeated="(\d+)/, tag);
    else if (tag.includes('value-type') || !tag.endsWith('/>')) {
      checkRows(rowTimes);
      checkCells((cells += rowTimes * timesOf(/columns-repeated="(\d+)/, tag)));
    }
  }
}

function parse(data: Uint8Array | string): Workbook {
  try {
    return XLSX.read(data, {
      type: typeof data === 'string' ? 'string' : 'buffer',
      dense: true,
      // Exporters often declare a wrong range.
      nodim: true,
      cellNF: true,
      cellHTML: false,
      // Hidden rows are reported only with the styles.
      cellStyles: true,
    });
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) throw new InputError(PROTECTED);
    throw new InputError(DAMAGED, { cause: error });
  }
}

function gridsOf(workbook: Workbook, takenOut: ReadonlyMap<string, string>): Grid[] {
  const lookups: Lookups = {
    strings: Array.from(workbook.Strings ?? [], (entry) => entry?.t ?? ''),
    formats: workbook.Styles?.CellXf?.map(({ numFmtId = 0 }) => workbook.SSF?.[numFmtId] ?? 'General') ?? [],
  };
  return workbook.SheetNames.map((name, index) => {
    const sheet = workbook.Sheets[name] as XLSX.WorkSheet | undefined;
    // SheetJS leaves out a sheet that it could not parse, which would lose its rows unnoticed.
    if (!sheet) throw new InputError(`Sheet "${name}" cannot be read. ${DAMAGED}`);
    const grid = new GridBuilder(Boolean(workbook.Workbook?.WBProps?.date1904));
    const cells = (sheet['!data'] ?? []) as ((XLSX.CellObject | undefined)[] | undefined)[];
    const xml = takenOut.get(String(cells[0]?.[0]?.v));
    if (xml !== undefined) readXlsxCells(xml, lookups, grid);
    else
      cells.forEach((source, row) =>
        source?.forEach((cell, column) => cell && addCell(grid, row, column, cell)),
      );
    sheet['!rows']?.forEach((info: XLSX.RowInfo | undefined, row) => info?.hidden && grid.hideRow(row));
    for (const range of sheet['!merges'] ?? []) grid.merge(range);
    return { name, hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden), ...grid.finish() };
  });
}

function addCell(
  grid: GridBuilder,
  row: number,
  column: number,
  { t: type, v: value, w: shown, z: format }: XLSX.CellObject,
): void {
  if (type === 'e') grid.addText(row, column, shown ?? '#N/A');
  else if (value === undefined) return;
  else if (type === 'n')
    grid.addNumber(row, column, Number(value), typeof format === 'string' ? format : undefined, shown);
  else grid.addText(row, column, type === 's' ? String(value) : (shown ?? String(value)));
}
