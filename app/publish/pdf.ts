// Chromium needs memory for every page that it lays out, so a long document is made in batches and merged.
import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib';
import { documentBatches, documentHtml, documentTitle } from '../../core/documents/documents.ts';
import type { DocumentRequest } from '../../core/protocol.ts';
import type { Season } from '../../core/season/model.ts';
import { withDocument } from './document-window.ts';
import type { Task } from './task.ts';

const STUDENTS_A_BATCH = 400;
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
  for (const batch of batches) {
    const bytes = await withDocument(documentHtml(season, batch), (contents) =>
      contents.printToPDF({ preferCSSPageSize: true, printBackground: true, generateTaggedPDF: false }),
    );
    task.signal?.throwIfAborted();
    const part = await PDFDocument.load(bytes);
    for (const page of await pdf.copyPages(part, part.getPageIndices())) pdf.addPage(page);
    done += sizeOf(batch);
    task.onProgress?.({ done, total });
  }
  await numberPages(pdf);
  const merged = await pdf.save({ objectsPerTick: 500 });
  task.signal?.throwIfAborted();
  return merged;
}

/** Chromium's own footer would count from 1 again in every batch. */
async function numberPages(pdf: PDFDocument): Promise<void> {
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const { size, fromBottom } = PAGE_NUMBER;
  const pages = pdf.getPages();
  pages.forEach((page, index) => {
    const text = `Page ${index + 1} of ${pages.length}`;
    const x = (page.getWidth() - font.widthOfTextAtSize(text, size)) / 2;
    page.drawText(text, { x, y: fromBottom, font, size });
  });
}
