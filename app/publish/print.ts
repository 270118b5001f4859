import type { WebContents } from 'electron';
import { documentHtml } from '../../core/documents/documents.ts';
import { InputError } from '../../core/errors.ts';
import type { DocumentRequest } from '../../core/protocol.ts';
import type { Season } from '../../core/season/model.ts';
import { withDocument } from './document-window.ts';

/** Printing takes no footer template, so the page numbers itself. */
const PAGE_NUMBERS = `<style>
  @page { @bottom-center { content: 'Page ' counter(page) ' of ' counter(pages); font: 8pt Helvetica, Arial, sans-serif } }
</style>`;

/** Resolves when the system's print dialog has been answered, whether with Print or Cancel. */
export function printDocument(season: Season, request: DocumentRequest): Promise<void> {
  const html = documentHtml(season, request).replace('</head>', `${PAGE_NUMBERS}</head>`);
  return withDocument(html, (contents) => print(contents, request.paper));
}

function print(contents: WebContents, pageSize: DocumentRequest['paper']): Promise<void> {
  return new Promise((resolve, reject) =>
    contents.print({ pageSize, printBackground: true }, (printed, reason) => {
      if (printed || /cancel/i.test(reason)) resolve();
      else
        reject(new InputError(`The document was not printed: ${reason}. You can save it as a PDF instead.`));
    }),
  );
}
