// Tables as an Excel workbook. SheetJS, which reads workbooks for us, cannot freeze or style a header
// and holds every cell as an object, so the few parts that a workbook needs are streamed from here.
import { strToU8, Zip, ZipDeflate, type ZipInputFile, type ZipPassThrough } from 'fflate';
import { joinedBytes } from '../collections.ts';
import type { Table } from './table.ts';
import { packageParts, sharedStringsXml } from './xlsx-parts.ts';
import { sheetXml } from './xlsx-sheet.ts';

/** A fixed date, so that the same tables always give the same bytes. */
const FILE_DATE = new Date(2000, 0, 1);

/** Where the platform has a quicker way to compress, it is worth passing for a large workbook. */
export type NewZipEntry = (path: string) => ZipInputFile & Pick<ZipPassThrough, 'push'>;

const portableEntry: NewZipEntry = (path) => new ZipDeflate(path, { level: 1 });

export function xlsxBytes(tables: readonly Table[], newEntry = portableEntry): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const addPart = (path: string, pieces: Iterable<string>): void => {
    const part = newEntry(path);
    part.mtime = FILE_DATE;
    zip.add(part);
    part.push(strToU8('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for (const piece of pieces) part.push(strToU8(piece));
    part.push(new Uint8Array(), true);
  };

  for (const [path, xml] of packageParts(tables.map(({ name }) => name))) addPart(path, [xml]);
  const strings = new Map<string, number>();
  tables.forEach((table, index) => addPart(`xl/worksheets/sheet${index + 1}.xml`, sheetXml(table, strings)));
  addPart('xl/sharedStrings.xml', [sharedStringsXml([...strings.keys()])]);
  zip.end();
  return joinedBytes(chunks);
}
