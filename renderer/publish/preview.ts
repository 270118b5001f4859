// The first pages of a document, from the same HTML that is printed. Each page is a CSS column, in which
// Chromium breaks rows and repeats headers just as it does on paper.
import { DOCUMENTS } from '../../core/documents/catalogue.ts';
import { documentOpening } from '../../core/documents/documents.ts';
import { PAPER_SIZES } from '../../core/documents/page.ts';
import type { DocumentRequest } from '../../core/documents/request.ts';
import { withStyle } from '../../core/documents/with-style.ts';
import { InputError } from '../../core/errors.ts';
import type { Season } from '../../core/season/model.ts';

export const MOST_PAGES = 5;
/** Several pages' worth. One sheet may hold a thousand, which would take a second to lay out. */
const MOST_ROWS = 150;
const PIXELS_A_MILLIMETRE = 96 / 25.4;

export interface Preview {
  html: string;
  /** Of one page, in CSS pixels. */
  width: number;
  height: number;
  /** What was left out: later sheets, or even the rest of the last page. */
  cut: 'sheets' | 'rows' | null;
}

/** The padding is the documents' page margin. Only a header that may not be broken is repeated. */
function columnsStyle(width: number, height: number): string {
  return `html { overflow: clip }
    thead { break-inside: avoid }
    :root body { width: ${width}px; max-width: none; height: ${height}px; margin: 0; padding: 12mm 14mm 18mm; columns: 1; column-gap: 28mm; column-fill: auto }
    :root section + section { break-before: column; margin: 0; padding: 0; border: 0 }`;
}

/** Null if there are no more rows than that. */
function firstRows(html: string): string | null {
  const next = [...html.matchAll(/<tr\b/g)].at(MOST_ROWS);
  // The parser closes whatever is left open.
  return next ? html.slice(0, next.index) : null;
}

function firstPages(season: Season, request: DocumentRequest): Preview {
  const upright = Object.values(PAPER_SIZES[request.paper]).map((side) => side * PIXELS_A_MILLIMETRE);
  const [width, height] = DOCUMENTS[request.document].offersA3 ? upright.toReversed() : upright;
  const { html, isWhole } = documentOpening(season, request, MOST_PAGES);
  const start = firstRows(html);
  return {
    html: withStyle(start ?? html, columnsStyle(width, height)),
    width,
    height,
    cut: start ? 'rows' : isWhole ? null : 'sheets',
  };
}

export function previewOf(season: Season, request: DocumentRequest): Preview | { refusal: string } {
  try {
    return firstPages(season, request);
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

/** How many pages can be shown, now that they are laid out, and whether they are all that there are. */
export function extentOf({ width, cut }: Preview, { body }: Document): { pages: number; isWhole: boolean } {
  const laidOut = Math.ceil(body.scrollWidth / width - 0.01);
  const complete = cut === 'rows' ? Math.max(1, laidOut - 1) : laidOut;
  return { pages: Math.min(complete, MOST_PAGES), isWhole: !cut && laidOut <= MOST_PAGES };
}
