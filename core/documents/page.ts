// The frame around every document. Each sheet is one table whose header holds the masthead and the
// heading, because a table's header is what Chromium repeats on every page.
import type { Season } from '../season/model.ts';
import { publicationOf } from '../versions/publication.ts';
import type { DocumentInfo } from './catalogue.ts';
import type { Grid, SheetContent } from './document.ts';
import { filterInWords, isFiltered } from './filter.ts';
import { bold, type Content, html, joined, lines, type Markup, userText } from './html.ts';
import type { Filter, Paper } from './request.ts';
import { SHARED_STYLE } from './style.ts';

/** Upright, in millimetres. */
export const PAPER_SIZES: Record<Paper, { width: number; height: number }> = {
  A4: { width: 210, height: 297 },
  Letter: { width: 215.9, height: 279.4 },
  A3: { width: 297, height: 420 },
};

export function tableOf({ widths, head, rows }: Grid): Markup {
  const columns = widths.map((width) => (width > 0 ? html`<col style="width:${width}mm" />` : html`<col />`));
  // prettier-ignore
  return html`<table>${columns}<thead>${head}</thead><tbody>${rows}</tbody></table>`;
}

/** Blocks that take a sheet's whole width, one under another. */
export function blocks(contents: readonly Content[]): Grid {
  // prettier-ignore
  const rows = contents.map((content) => html`<tr class="whole"><td>${content}</td></tr>`);
  return { widths: [0], head: null, rows };
}

function masthead(season: Season, { isConfidential }: DocumentInfo): Markup {
  const { institution, title, logo } = season.settings;
  const { number, isDraft } = publicationOf(season);
  const marks = [isDraft && 'DRAFT', isConfidential && 'CONFIDENTIAL'].map(
    (mark) => mark && html`<b class="mark">${mark}</b>`,
  );
  const names = lines([
    institution && bold(userText(institution)),
    joined([userText(title), `Version ${number}`]),
  ]);
  return html`<div class="masthead">${!!logo && html`<i class="logo"></i>`}${marks}${names}</div>`;
}

/** Puts the masthead, the heading and any filter at the top of each of a sheet's pages. */
export function framer(season: Season, info: DocumentInfo, filter: Filter): (sheet: SheetContent) => Markup {
  const top = masthead(season, info);
  const filtered =
    isFiltered(filter) && html`<div class="lead"><b>Filtered:</b> ${filterInWords(filter)}</div>`;
  return ({ heading = info.title, lead, grid, note }) => {
    // prettier-ignore
    const head = html`<tr><th class="head" colspan="${grid.widths.length}">${top}<h1>${heading}</h1>${
      !!lead && html`<div class="lead">${lead}</div>`}${filtered}</th></tr>${grid.head}`;
    return html`<section>${tableOf({ ...grid, head })}${!!note && html`<p>${note}</p>`}</section>`;
  };
}

/**
 * In a style, the image is in the file once, however many pages show it. It is not a background, because
 * one whose size Chromium has to round makes every page take twice as long.
 */
function logoStyle(logo: string): Content {
  if (!logo) return null;
  // prettier-ignore
  return html`.logo { content: url(${logo}); float: right; width: 30mm; height: 10mm; margin-left: 2mm; object-fit: contain; object-position: right }`;
}

interface Page {
  title: string;
  paper: Paper;
  isLandscape: boolean;
  logo: string;
  style: Content;
  body: Content;
}

export function wholePage({ title, paper, isLandscape, logo, style, body }: Page): string {
  const size = `${paper.toLowerCase()} ${isLandscape ? 'landscape' : 'portrait'}`;
  const width = PAPER_SIZES[paper][isLandscape ? 'height' : 'width'];
  // prettier-ignore
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${title}</title>
<style>@page { size: ${size} }
@media screen { html body { box-sizing: border-box; max-width: ${width}mm; margin: auto } }
${[SHARED_STYLE, logoStyle(logo), style]}</style>
</head>
<body>${body}</body>
</html>`.toString();
}
