// Student systems often send a web page named .xls. Its tables and the text between them become
// one grid, as in Excel; closing tags are often missing.
import { Parser } from 'htmlparser2';
import { InputError } from '../../errors.ts';
import { cleanCell, type Grid } from '../sheet.ts';
import { checkRows } from './limits.ts';

const UNSEEN = new Set(['script', 'style', 'title', 'xml']);
const BLOCKS = /^(p|div|h\d|caption|li|table)$/;
const MAX_SPAN = 1000;

export function readHtmlTables(html: string): Grid {
  if (!/<table/i.test(html))
    throw new InputError(
      'The file is a web page with no table in it. Open it in Excel and save it as a workbook.',
    );
  if (
    !html
      .match(/<\/?table/gi)
      ?.at(-1)
      ?.startsWith('</')
  )
    throw new InputError('The file is cut short: its table has no end. Download it again.');
  const rows: string[][] = [];
  const spansFromAbove = new Map<number, { text: string; lastRow: number }>();
  let row: string[] = [];
  let cell: { columns: number; rows: number } | undefined;
  let text = '';
  let unseenDepth = 0;

  function takeSpans(): void {
    for (let span; (span = spansFromAbove.get(row.length)) && span.lastRow >= rows.length;)
      row.push(span.text);
  }
  function endText(): void {
    const value = cleanCell(text);
    text = '';
    if (!cell) {
      if (value) rows.push([value]);
      return;
    }
    takeSpans();
    for (let offset = 0; offset < cell.columns; offset++) {
      const shown = offset === 0 ? value : '';
      if (cell.rows > 1)
        spansFromAbove.set(row.length, { text: shown, lastRow: rows.length + cell.rows - 1 });
      row.push(shown);
    }
    cell = undefined;
  }
  function endRow(): void {
    endText();
    if (row.length === 0) return;
    takeSpans();
    checkRows(rows.push(row));
    row = [];
  }

  new Parser({
    onopentag(tag, attributes) {
      if (UNSEEN.has(tag)) unseenDepth++;
      else if (tag === 'tr' || tag === 'table') endRow();
      else if (tag === 'td' || tag === 'th') {
        endText();
        cell = { columns: Math.min(MAX_SPAN, spanOf(attributes.colspan)), rows: spanOf(attributes.rowspan) };
      } else if (tag === 'br') text += '\n';
    },
    ontext(more) {
      if (unseenDepth === 0) text += more.replace(/\s+/g, ' ');
    },
    onclosetag(tag) {
      if (UNSEEN.has(tag)) unseenDepth--;
      else if (tag === 'tr' || tag === 'table') endRow();
      else if (tag === 'td' || tag === 'th' || (!cell && BLOCKS.test(tag))) endText();
      else if (BLOCKS.test(tag)) text += '\n';
    },
  }).end(html);
  endRow();
  return { name: '', rows };
}

function spanOf(attribute: string | undefined): number {
  return Math.max(1, Math.floor(Number(attribute)) || 1);
}
