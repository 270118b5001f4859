// What all printed documents share: the page, the type and the rules of a table. Black and grey only.
// The bottom margin is kept for the page number.
import { css } from './html.ts';

export const SHARED_STYLE = css`
  @page {
    margin: 12mm 14mm 18mm;
  }
  html {
    color: #000;
    background: #fff;
    print-color-adjust: exact;
  }
  body {
    margin: 0;
    font:
      9pt/1.3 'Segoe UI',
      Arial,
      sans-serif;
    font-variant-ligatures: none;
    font-kerning: none;
    overflow-wrap: anywhere;
  }
  section + section {
    break-before: page;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th,
  td {
    padding: 1.1mm 1.5mm;
    text-align: left;
    vertical-align: top;
  }
  td {
    border-bottom: 0.5pt solid #999;
  }
  tr {
    break-inside: avoid;
  }
  th {
    border-bottom: 1pt solid #000;
    font-size: 8pt;
    vertical-align: bottom;
  }
  .number {
    padding-right: 3mm;
    text-align: right;
  }
  .head {
    padding: 0 0 3mm;
    border: 0;
    font-size: 10pt;
    font-weight: 400;
  }
  .masthead {
    min-height: 10mm;
    padding-bottom: 1mm;
    border-bottom: 1.5pt solid #000;
    font-size: 9pt;
  }
  .mark {
    float: right;
    margin: 1mm 0 0 3mm;
    padding: 0 2mm;
    border: 1.5pt solid #000;
    font-size: 12pt;
  }
  h1 {
    margin: 3mm 0 1mm;
    font-size: 17pt;
    line-height: 1.2;
  }
  p {
    margin: 3mm 1.5mm 0;
    break-inside: avoid;
  }
  .whole {
    break-inside: auto;
  }
  .whole > td {
    padding: 0;
    border: 0;
  }
  .whole + .whole > td {
    padding-top: 4mm;
  }
  .band {
    border: 0;
    background: #e3e3e3;
    font-size: 10.5pt;
  }
  .box {
    display: inline-block;
    width: 3.2mm;
    height: 3.2mm;
    border: 0.75pt solid #000;
    vertical-align: middle;
  }
  .blank {
    display: inline-block;
    width: 52mm;
    margin: 9mm 5mm 0 0;
    border-top: 0.75pt solid #000;
    font-size: 8pt;
  }
  @media screen {
    body {
      padding: 12mm 14mm;
    }
    section + section {
      margin-top: 12mm;
      padding-top: 12mm;
      border-top: 1px dashed #999;
    }
  }
`;

/** For documents that fill a page exactly, and so cannot let a long name make the heading taller. */
export const ONE_LINE_HEAD = css`
  .head,
  .masthead,
  h1,
  .lead {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
