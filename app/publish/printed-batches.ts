// Chromium needs memory for every page that it lays out, so a long document is printed in batches.
import { ParseSpeeds, PDFDocument } from '@cantoo/pdf-lib';
import { type Batch, documentBatches } from '../../core/documents/documents.ts';
import type { DocumentRequest } from '../../core/documents/request.ts';
import type { Season } from '../../core/season/model.ts';
import { withDocument } from './document-window.ts';

/** Each batch has a new process, which costs as much as dozens of pages but gives back all its memory. */
const PAGES_A_BATCH = 400;
const BATCHES_AT_ONCE = 2;
const PDF_OPTIONS = { preferCSSPageSize: true, printBackground: true, generateTaggedPDF: false };

export function pdfBatches(season: Season, request: DocumentRequest): Batch[] {
  return documentBatches(season, request, PAGES_A_BATCH);
}

/** In order. The next batches are laid out meanwhile, and are given up if the caller stops early. */
export async function* printedBatches(
  batches: readonly Batch[],
  htmlOf: (batch: Batch) => string,
  signal?: AbortSignal,
): AsyncGenerator<[Batch, PDFDocument]> {
  const ended = new AbortController();
  const unwanted = AbortSignal.any(signal ? [signal, ended.signal] : [ended.signal]);
  const print = (batch: Batch): Promise<Uint8Array> => {
    const printing = withDocument(htmlOf(batch), (page) => page.printToPDF(PDF_OPTIONS), unwanted);
    // Its failure is reported in its turn, unless an earlier one has ended the work.
    printing.catch(() => {});
    return printing;
  };
  try {
    const underWay = batches.slice(0, BATCHES_AT_ONCE).map(print);
    for (const [index, batch] of batches.entries()) {
      const bytes = await underWay.shift()!;
      const next = batches.at(index + BATCHES_AT_ONCE);
      if (next) underWay.push(print(next));
      // At this speed the parser stops often enough for the window to be answered.
      yield [batch, await PDFDocument.load(bytes, { parseSpeed: ParseSpeeds.Slow, updateMetadata: false })];
    }
  } finally {
    ended.abort();
  }
}
