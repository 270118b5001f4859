// Finds the pages on which each of a document's sheets was printed, since a long one takes several.
// Chromium records the page of every element that a link points to, as a named destination.
import { PDFArray, PDFDict, type PDFDocument, PDFName } from '@cantoo/pdf-lib';

const markOf = (sheet: number): string => `sheet-${sheet}`;

/** The mark is on a sheet's rows and not on its very top, which rounding might put on the page before. */
export function withSheetsMarked(html: string): string {
  const links: string[] = [];
  const marked = html.replace(/<section\b.*?<tbody/gs, (start) => {
    const mark = markOf(links.length);
    links.push(`<a hidden href="#${mark}"></a>`);
    return `${start} id="${mark}"`;
  });
  return marked.replace('</body>', `${links.join('')}</body>`);
}

/** Throws if there is any doubt, for the alternative is to send one student another's page. */
export function pagesOfSheets(pdf: PDFDocument, sheets: number): number[][] {
  const pages = pdf.getPages().map(({ ref }) => ref);
  const destinations = pdf.catalog.lookupMaybe(PDFName.of('Dests'), PDFDict);
  const starts = Array.from({ length: sheets }, (_, sheet) => {
    const page = destinations?.lookupMaybe(PDFName.of(markOf(sheet)), PDFArray)?.get(0);
    return pages.findIndex((ref) => ref === page);
  });
  if (!starts.every((start, sheet) => (sheet === 0 ? start === 0 : start > starts[sheet - 1])))
    throw new Error('The pages of one person could not be told from those of the next.');
  return starts.map((start, sheet) => [...pages.keys()].slice(start, starts[sheet + 1]));
}
