// A document as one PDF, or as one for each person, put together from the pages that Chromium prints.
import { PDFDocument, type PDFPage, StandardFonts } from '@cantoo/pdf-lib';
import { type Batch, documentFiles, documentHtml, documentTitle } from '../../core/documents/documents.ts';
import type { DocumentRequest } from '../../core/documents/request.ts';
import type { Season } from '../../core/season/model.ts';
import type { ManyFiles, NamedFile } from './many-files.ts';
import { pdfBatches, printedBatches } from './printed-batches.ts';
import { pagesOfSheets, withSheetsMarked } from './sheet-marks.ts';
import { pause, type Task } from './task.ts';

/** In points. The number sits in the documents' bottom margin. */
const PAGE_NUMBER = { size: 8, fromBottom: 30 };
const PAGES_BETWEEN_PAUSES = 500;

export async function documentPdf(season: Season, request: DocumentRequest, task: Task): Promise<Uint8Array> {
  const batches = pdfBatches(season, request);
  const { total } = batches[0].sheets;
  const pdf = await newPdf(documentTitle(season, request));
  // One batch has nothing to count, and a bar that stood at nought would look stuck.
  const report = batches.length > 1 ? task.onProgress : undefined;
  report?.({ done: 0, total });
  const htmlOf = (batch: Batch): string => documentHtml(season, batch);
  for await (const [{ sheets }, part] of printedBatches(batches, htmlOf, task.signal)) {
    await addPages(pdf, part, part.getPageIndices());
    report?.({ done: sheets.to, total });
  }
  return finished(pdf, task);
}

/** Printing each person alone would take many times as long, so the batches are cut up. */
export function pdfEach(season: Season, request: DocumentRequest, task: Task): ManyFiles {
  const people = documentFiles(season, request);
  const htmlOf = (batch: Batch): string => withSheetsMarked(documentHtml(season, batch));

  async function* files(): AsyncGenerator<NamedFile> {
    const batches = pdfBatches(season, request);
    if (batches[0].sheets.total !== people.length) throw new Error('Each person must have one sheet.');
    for await (const [{ sheets }, part] of printedBatches(batches, htmlOf, task.signal)) {
      for (const [index, pages] of pagesOfSheets(part, sheets.to - sheets.from).entries()) {
        const person = people[sheets.from + index];
        const pdf = await newPdf(documentTitle(season, person.request));
        await addPages(pdf, part, pages);
        yield { fileName: `${person.stem}.pdf`, content: await finished(pdf, task) };
      }
    }
  }
  return { count: people.length, files: files() };
}

async function newPdf(title: string): Promise<PDFDocument> {
  const pdf = await PDFDocument.create();
  pdf.setTitle(title);
  pdf.setCreator('Sittings');
  return pdf;
}

/** Pages that are copied together share one copy of their fonts and logo. */
async function addPages(pdf: PDFDocument, source: PDFDocument, pages: number[]): Promise<void> {
  for (const page of await pdf.copyPages(source, pages)) pdf.addPage(page);
}

async function finished(pdf: PDFDocument, task: Task): Promise<Uint8Array> {
  await numberPages(pdf, task);
  return pdf.save({ objectsPerTick: 500, useObjectStreams: false });
}

/** Chromium's own footer would count from 1 again in every batch. */
async function numberPages(pdf: PDFDocument, task: Task): Promise<void> {
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const { size, fromBottom } = PAGE_NUMBER;
  const write = (page: PDFPage, text: string): void => {
    const x = (page.getWidth() - font.widthOfTextAtSize(text, size)) / 2;
    // `drawText` would compress each of these tiny streams, which takes seconds over thousands of pages.
    const fontKey = page.node.newFontDictionary('PageNumber', font.ref);
    const drawing = `BT ${fontKey} ${size} Tf ${x.toFixed(2)} ${fromBottom} Td (${text}) Tj ET`;
    page.node.addContentStream(pdf.context.register(pdf.context.stream(drawing)));
  };
  const pages = pdf.getPages();
  for (const [index, page] of pages.entries()) {
    if (index % PAGES_BETWEEN_PAUSES === 0) await pause(task);
    write(page, `Page ${index + 1} of ${pages.length}`);
  }
}
