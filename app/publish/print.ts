// A document on paper, through the system's print dialog.
import type { WebContents, WebContentsPrintOptions } from 'electron';
import { DOCUMENTS } from '../../core/documents/catalogue.ts';
import { documentBatches, documentHtml } from '../../core/documents/documents.ts';
import type { DocumentRequest } from '../../core/documents/request.ts';
import { withStyle } from '../../core/documents/with-style.ts';
import { InputError } from '../../core/errors.ts';
import type { Season } from '../../core/season/model.ts';
import { withDocument } from './document-window.ts';
import type { Task } from './task.ts';

/** A longer document goes to the printer in parts, since one job must fit in memory. */
const PAGES_A_JOB = 1000;

/** Printing takes no footer template, so the page numbers itself. */
const pageNumbers = (part: string): string =>
  `@page { @bottom-center { content: '${part}Page ' counter(page) ' of ' counter(pages); font: 8pt Helvetica, Arial, sans-serif } }`;

/** Chromium draws those from version 131. Before that, any footer brings its own page numbers. */
const FOOTER = Number.parseInt(process.versions.chrome) < 131 ? { header: ' ', footer: ' ' } : {};

/** Resolves when the dialog has been answered for each part, or cancelled for one. */
export async function printDocument(season: Season, request: DocumentRequest, task: Task): Promise<void> {
  const jobs = documentBatches(season, request, PAGES_A_JOB);
  const options = {
    pageSize: request.paper,
    landscape: DOCUMENTS[request.document].offersA3,
    printBackground: true,
    ...FOOTER,
  };
  for (const [index, job] of jobs.entries()) {
    const part = jobs.length > 1 ? `Part ${index + 1} of ${jobs.length}, ` : '';
    if (part) task.onProgress?.({ done: job.sheets.from, total: job.sheets.total });
    const html = withStyle(documentHtml(season, job), pageNumbers(part));
    const isPrinted = await withDocument(html, (contents) => print(contents, options), task.signal);
    if (!isPrinted) return;
  }
}

function print(contents: WebContents, options: WebContentsPrintOptions): Promise<boolean> {
  return new Promise((resolve, reject) =>
    contents.print(options, (isPrinted, reason) => {
      if (isPrinted || /cancel/i.test(reason)) resolve(isPrinted);
      else
        reject(new InputError(`The document was not printed: ${reason}. You can save it as a PDF instead.`));
    }),
  );
}
