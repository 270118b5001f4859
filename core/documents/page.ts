// What all printed documents share: the page, the type and the rules of a table. Black and grey only.
import type { DocumentRequest } from '../protocol.ts';
import type { Settings } from '../season/model.ts';
import { css, html, type Markup, userText } from './html.ts';

const PAPER_STYLES = {
  A4: css`
    @page {
      size: A4;
    }
  `,
  Letter: css`
    @page {
      size: letter;
    }
  `,
};

const SHARED_STYLE = css`
  @page {
    margin: 16mm 16mm 20mm;
  }
  * {
    box-sizing: border-box;
    margin: 0;
  }
  html {
    color: #000;
    background: #fff;
    print-color-adjust: exact;
  }
  body {
    font:
      9.5pt/1.35 'Segoe UI',
      'Helvetica Neue',
      'Noto Sans',
      Arial,
      sans-serif;
    font-variant-numeric: tabular-nums;
    font-variant-ligatures: none;
    overflow-wrap: anywhere;
  }
  h1 {
    font-size: 20pt;
    line-height: 1.2;
    font-weight: 700;
  }
  .masthead {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
    gap: 10mm;
    margin-bottom: 7mm;
    padding-bottom: 2mm;
    border-bottom: 1.5pt solid #000;
    font-size: 10pt;
  }
  .masthead > :first-child {
    font-weight: 700;
  }
  .masthead > bdi + bdi {
    text-align: right;
  }
  .lead {
    margin-top: 1.5mm;
    font-size: 10.5pt;
  }
  .quiet {
    color: #444;
  }
  .note {
    margin-top: 4mm;
    color: #444;
    font-size: 9pt;
  }
  table {
    width: 100%;
    border-collapse: separate;
    border-spacing: 0;
    table-layout: fixed;
  }
  tr {
    break-inside: avoid;
  }
  th,
  td {
    padding: 1.1mm 2mm;
    text-align: left;
    vertical-align: baseline;
  }
  td {
    border-bottom: 0.5pt solid #bbb;
  }
  .columns th {
    border-bottom: 0.75pt solid #000;
    color: #333;
    font-size: 8pt;
    font-weight: 700;
  }
  .number {
    text-align: right;
  }
  @media screen {
    body {
      max-width: 210mm;
      margin: 0 auto;
      padding: 16mm;
    }
  }
`;

export function masthead({ institution, title }: Settings): Markup {
  return html`<div class="masthead">${[institution, title].filter(Boolean).map(userText)}</div>`;
}

export function wholePage(
  title: string,
  paper: DocumentRequest['paper'],
  style: Markup,
  body: Markup,
): string {
  // prettier-ignore
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${[PAPER_STYLES[paper], SHARED_STYLE, style]}</style>
</head>
<body>${body}</body>
</html>`.toString();
}
