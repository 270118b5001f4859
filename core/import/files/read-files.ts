// Files to sheets. A file is known by its bytes, because its extension is often untrue.
import { unzipSync } from 'fflate';
import { InputError } from '../../errors.ts';
import type { Notice } from '../plan.ts';
import type { Grid, Sheet, SourceFile } from '../sheet.ts';
import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { readHtmlTables } from './html-tables.ts';
import { checkSize } from './limits.ts';
import { DAMAGED, readWorkbook } from './workbook.ts';

export interface OpenedFiles {
  sheets: Sheet[];
  /** One for each file that could not be opened. */
  errors: Notice[];
}

const NOT_A_SPREADSHEET = 'Export the data as an Excel workbook or as CSV.';

const OTHER_FORMATS: [signature: string, description: string][] = [
  ['%PDF', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['GIF8', 'a picture'],
  ['{\\rtf', 'a text document'],
  ['SQLite format 3', 'a database or a saved season'],
];

export function readFiles(files: readonly SourceFile[], encoding?: string): OpenedFiles {
  const opened: OpenedFiles = { sheets: [], errors: [] };
  const timesSeen = new Map<string, number>();
  for (const { name, bytes } of files) {
    const copy = (timesSeen.get(name) ?? 0) + 1;
    timesSeen.set(name, copy);
    const label = copy === 1 ? name : `${name} (file ${copy})`;
    try {
      for (const grid of readGrids(bytes, encoding))
        opened.sheets.push({
          ...grid,
          file: name,
          label: grid.name ? `${label}, sheet ${grid.name}` : label,
        });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      opened.errors.push({ sheet: label, message: error.message });
    }
  }
  return opened;
}

function readGrids(bytes: Uint8Array, encoding?: string): Grid[] {
  checkSize(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const other = OTHER_FORMATS.find(([signature]) => head.startsWith(signature));
  if (other) throw new InputError(`The file is ${other[1]}, not a spreadsheet. ${NOT_A_SPREADSHEET}`);
  const isZip = head.startsWith('PK\x03\x04');
  if (isZip) checkArchive(bytes);
  const isBinary = isZip || head.startsWith('\xd0\xcf\x11\xe0');
  const grids = isBinary ? readWorkbook(bytes) : readText(bytes, encoding);
  if (!grids.some((grid) => grid.rows.some((row) => row.some(Boolean))))
    throw new InputError('The file is empty. Check that the export finished, and try again.');
  return grids;
}

/** Reads the archive's directory only, so nothing is unpacked before its size is known. */
function checkArchive(bytes: Uint8Array): void {
  const parts: { name: string; originalSize: number }[] = [];
  try {
    unzipSync(bytes, {
      filter(part) {
        parts.push(part);
        return false;
      },
    });
  } catch (error) {
    throw new InputError(DAMAGED, { cause: error });
  }
  checkSize(parts.reduce((sum, part) => sum + part.originalSize, 0));
  if (!parts.some((part) => /^(xl[\\/]|content\.xml$|Index\/)/i.test(part.name)))
    throw new InputError(`The file is a zip archive or a document, not a spreadsheet. ${NOT_A_SPREADSHEET}`);
}

function readText(bytes: Uint8Array, encoding?: string): Grid[] {
  const decoded = decodeText(bytes, encoding);
  // Old systems end a file with Ctrl-Z, or pad it with zeros.
  let end = decoded.text.length;
  while (end > 0 && '\0\x1a'.includes(decoded.text[end - 1])) end--;
  const text = decoded.text.slice(0, end);
  if (text.includes('\0'))
    throw new InputError(`The file is not a spreadsheet, or is damaged. ${NOT_A_SPREADSHEET}`);
  const head = text.slice(0, 4096).trimStart();
  const { assumedEncoding } = decoded;
  if (head.startsWith('<') && /<(\w+:)?Workbook\b|<office:document\b/.test(head)) return readWorkbook(text);
  if (head.startsWith('<') && /<(!doctype html|html|table|meta|body|style)/i.test(head))
    return [{ ...readHtmlTables(text), assumedEncoding }];
  if (/^(<\?xml|\{\s*"|\[\s*\{)/.test(head))
    throw new InputError(`The file is XML or JSON, not a spreadsheet. ${NOT_A_SPREADSHEET}`);
  return [{ ...readDelimited(text), assumedEncoding }];
}
