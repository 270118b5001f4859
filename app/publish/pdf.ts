// Chromium needs memory for every page that it lays out, so a long document is made in batches and merged.
import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib';
import { documentBatches, documentHtml, documentTitle } from '../../core/documents/documents.ts';
import type { DocumentRequest } from '../../core/protocol.ts';
import type { Season } from '../../core/season/model.ts';
import { withDocument } from './document-window.ts';
import type { Task } from './task.ts';

const STUDENTS_A_BATCH = 400;
const BATCHES_AT_ONCE = 2;
const PDF_OPTIONS = { preferCSSPageSize: true, printBackground: true, generateTaggedPDF: false };
/** In points. The number sits in the documents' bottom margin. */
const PAGE_NUMBER = { size: 8, fromBottom: 30 };

export async function documentPdf(season: Season, request: DocumentRequest, task: Task): Promise<Uint8Array> {
  const batches = documentBatches(season, request, STUDENTS_A_BATCH);
  const sizeOf = (batch: DocumentRequest): number => batch.students?.length ?? 1;
  const total = batches.reduce((sum, batch) => sum + sizeOf(batch), 0);
  const pdf = await PDFDocument.create();
  pdf.setTitle(documentTitle(season, request));
  pdf.setCreator('Sittings');

  let done = 0;
  task.onProgress?.({ done, total });
  for await (const [batch, bytes] of printedBatches(season, batches, task.signal)) {
    const part = await PDFDocument.load(bytes);
    for (const page of await pdf.copyPages(part, part.getPageIndices())) pdf.addPage(page);
    done += sizeOf(batch);
    task.onProgress?.({ done, total });
  }
  await numberPages(pdf);
  const merged = await pdf.save({ objectsPerTick: 500, useObjectStreams: false });
  task.signal?.throwIfAborted();
  return merged;
}

/** In order. The next batches are laid out meanwhile, each in a process of its own. */
async function* printedBatches(
  season: Season,
  batches: DocumentRequest[],
  signal?: AbortSignal,
): AsyncGenerator<[DocumentRequest, Uint8Array]> {
  const print = (batch: DocumentRequest): Promise<Uint8Array> => {
    const printing = withDocument(
      documentHtml(season, batch),
      (page) => page.printToPDF(PDF_OPTIONS),
      signal,
    );
    // Its failure is reported in its turn, unless an earlier one has ended the work.
    printing.catch(() => {});
    return printing;
  };
  const underWay = batches.slice(0, BATCHES_AT_ONCE).map(print);
  for (const [index, batch] of batches.entries()) {
    const bytes = await underWay.shift()!;
    const next = batches.at(index + BATCHES_AT_ONCE);
    if (next) underWay.push(print(next));
    yield [batch, bytes];
  }
}

/** Chromium's own footer would count from 1 again in every batch. */
async function numberPages(pdf: PDFDocument): Promise<void> {
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const { size, fromBottom } = PAGE_NUMBER;
  const pages = pdf.getPages();
  pages.forEach((page, index) => {
    const text = `Page ${index + 1} of ${pages.length}`;
    const x = (page.getWidth() - font.widthOfTextAtSize(text, size)) / 2;
    // `drawText` would compress each of these tiny streams, which takes seconds over thousands of pages.
    const fontKey = page.node.newFontDictionary('PageNumber', font.ref);
    const drawing = `BT ${fontKey} ${size} Tf ${x.toFixed(2)} ${fromBottom} Td (${text}) Tj ET`;
    page.node.addContentStream(pdf.context.register(pdf.context.stream(drawing)));
  });
}
