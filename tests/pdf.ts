import { extractText, getDocumentProxy } from 'unpdf';

/** The text of each page, on one line, and the width and height of the first. */
export async function readPdf(bytes: Uint8Array): Promise<{ pages: string[]; millimetres: number[] }> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const { view } = await pdf.getPage(1);
  return {
    pages: (await extractText(pdf)).text.map((page) => page.replace(/\s+/g, ' ')),
    millimetres: view.slice(2).map((points) => Math.round((points / 72) * 25.4)),
  };
}
