// The start of a document, cut from the same HTML that is printed.
import { documentBatches, documentHtml } from '../../core/documents/documents.ts';
import type { DocumentRequest } from '../../core/protocol.ts';
import type { Season } from '../../core/season/model.ts';
import { counted, formatNumber } from '../format.ts';

const MOST_STUDENTS = 10;
const MOST_ROWS = 200;

export interface Preview {
  html: string;
  /** How much of the document it is. */
  extent: string;
}

function firstStudents(season: Season, request: DocumentRequest): Preview {
  const batches = documentBatches(season, request, MOST_STUDENTS);
  const total = batches.reduce((sum, { students = [] }) => sum + students.length, 0);
  const pages = `${counted(total, 'student')}, each on a new page`;
  return {
    html: documentHtml(season, batches[0]),
    extent: batches.length > 1 ? `The first ${MOST_STUDENTS} of ${pages}` : pages,
  };
}

function firstRows(html: string): Preview {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const rows = page.querySelectorAll('tbody tr');
  if (rows.length <= MOST_ROWS) return { html, extent: counted(rows.length, 'exam') };
  const rest = page.createRange();
  rest.setStartAfter(rows[MOST_ROWS - 1]);
  rest.setEnd(page.body, page.body.childNodes.length);
  rest.deleteContents();
  return {
    html: `<!doctype html>${page.documentElement.outerHTML}`,
    extent: `The first ${MOST_ROWS} of ${formatNumber(rows.length)} exams`,
  };
}

export function preview(season: Season, request: DocumentRequest): Preview {
  return request.document === 'students'
    ? firstStudents(season, request)
    : firstRows(documentHtml(season, request));
}
