// Files to sheets. A file is known by its bytes, because its extension is often untrue.
import { InputError } from '../../errors.ts';
import type { Notice } from '../plan.ts';
import type { Grid, Sheet, SourceFile } from '../sheet.ts';
import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { notASpreadsheet } from './faults.ts';
import { readHtmlTables } from './html-tables.ts';
import { checkSize } from './limits.ts';
import { splitTables } from './split-tables.ts';
import { readXls, readXmlWorkbook, readZippedWorkbook } from './workbook.ts';

export interface OpenedFiles {
  sheets: Sheet[];
  /** One for each file that could not be opened. */
  errors: Notice[];
}

const OTHER_FORMATS: [signature: string, description: string][] = [
  ['%PDF', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['GIF8', 'a picture'],
  ['{\\rtf', 'a text document'],
  ['MIME-Version', 'a saved web page or an e-mail'],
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
        opened.sheets.push(
          ...splitTables({ ...grid, file: name, label: grid.name ? `${label}, sheet ${grid.name}` : label }),
        );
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
  if (other) throw new InputError(notASpreadsheet(other[1]));
  const grids = head.startsWith('PK\x03\x04')
    ? readZippedWorkbook(bytes)
    : head.startsWith('\xd0\xcf\x11\xe0')
      ? readXls(bytes)
      : readText(bytes, encoding);
  if (!grids.some((grid) => grid.rows.some((row) => row.some(Boolean))))
    throw new InputError('The file is empty. Check that the export finished, and try again.');
  return grids;
}

function readText(bytes: Uint8Array, encoding?: string): Grid[] {
  const decoded = decodeText(bytes, encoding);
  // Old systems end a file with Ctrl-Z, or pad it with zeros.
  let end = decoded.text.length;
  while (end > 0 && '\0\x1a'.includes(decoded.text[end - 1])) end--;
  const text = decoded.text.slice(0, end);
  if (text.includes('\0')) throw new InputError(notASpreadsheet('damaged or of an unknown kind'));
  const head = text.slice(0, 4096).trimStart();
  const { assumedEncoding, strayBytes } = decoded;
  if (head.startsWith('<') && /<(\w+:)?Workbook\b|<office:document\b/.test(head))
    return readXmlWorkbook(text);
  if (head.startsWith('<') && /<(!doctype html|html|table|meta|body|style)/i.test(text))
    return [{ ...readHtmlTables(text), assumedEncoding, strayBytes }];
  if (/^(<\?xml|\{\s*"|\[\s*\{)/.test(head)) throw new InputError(notASpreadsheet('XML or JSON'));
  return [{ ...readDelimited(text), assumedEncoding, strayBytes }];
}
