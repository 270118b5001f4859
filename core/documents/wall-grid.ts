// The whole season on one page: a row for each day, and a column for each part of the day. The type is
// of fixed width and the lines are broken here, so what fits is known without laying the page out.
import { groupBy } from '../collections.ts';
import { clockDate, clockTime } from '../season/time.ts';
import type { Document, Scope, SheetContent } from './document.ts';
import { css, html, joined, type Markup, userText } from './html.ts';
import { tableFrom } from './listing.ts';
import { seasonSummary } from './master-timetable.ts';
import { NO_EXAMS } from './notes.ts';
import { PAPER_SIZES } from './page.ts';
import { type PaperRow, paperRows } from './papers.ts';
import type { Paper } from './request.ts';
import { ONE_LINE_HEAD } from './style.ts';
import { fitted, type Wall, type WallCell, type WallLine } from './wall-fit.ts';
import { shortDate } from './when.ts';

const PARTS = ['Morning', 'Afternoon', 'Evening'];
const DAY_WIDTH = 27;
const SMALL_POINTS = 7;
/** In millimetres: the margins, and down the page also the heading, the column heads and the note. */
const TAKEN = { across: 28 + DAY_WIDTH, down: 30 + 44 };

const STYLE = css`
  h1 {
    margin: 1.5mm 0 0;
    font-size: 14pt;
  }
  .head {
    padding-bottom: 1mm;
    font-size: 9pt;
  }
  td {
    padding: 0.4mm 1mm;
    border-bottom: 0.75pt solid #000;
    font: inherit;
    white-space: nowrap;
    overflow: hidden;
  }
  td + td {
    border-left: 0.5pt solid #999;
    font-family: Consolas, Menlo, 'DejaVu Sans Mono', monospace;
  }
  td div {
    height: 1.2em;
    line-height: 1.2;
    white-space: pre;
  }
  p {
    margin-top: 1.5mm;
    font-size: 8pt;
  }
`;

function partOf({ start }: PaperRow): string {
  const time = clockTime(start!);
  return PARTS[time < '12:00' ? 0 : time < '17:00' ? 1 : 2];
}

function lineOf({ time, items }: WallLine): Markup {
  // prettier-ignore
  return html`<div><b>${time.padEnd(6)}</b>${joined(items.map(userText), ' ')}</div>`;
}

function whatIsLeftOut({ detail, points }: Wall, paper: Paper): string {
  const note = `${detail.leftOut} are left out, to fit one ${paper} page. The timetable by date has them.`;
  if (points >= SMALL_POINTS && detail.hasCodes) return note;
  return `${note} ${paper === 'A3' ? 'Filter it' : 'Choose A3 or filter it'} for ${detail.hasCodes ? 'larger type' : 'more'}.`;
}

function drawWall(papers: readonly PaperRow[], days: Map<string, PaperRow[]>, paper: Paper): SheetContent {
  const parts = PARTS.filter((part) => [...days.values()].flat().some((row) => partOf(row) === part));
  const cells = [...days.values()].map((rows) =>
    parts.map((part): WallCell => rows.filter((row) => partOf(row) === part)),
  );
  const { width, height } = PAPER_SIZES[paper];
  const wall = fitted(cells, height - TAKEN.across, width - TAKEN.down);
  const rows = [...days.keys()].map(
    (date, day) =>
      html`<tr style="font-size:${wall.points}pt">
        <td>
          <div style="font-size:${Math.min(wall.points, 8)}pt"><b>${shortDate(date)}</b></div>
        </td>
        ${wall.lines[day].map((cell) => html`<td>${cell.map(lineOf)}</td>`)}
      </tr>`,
  );
  return {
    heading: 'Exam timetable',
    lead: seasonSummary(papers),
    grid: {
      widths: [DAY_WIDTH, ...parts.map(() => 0)],
      head: html`<tr>
        ${['Day', ...parts].map((head) => html`<th>${head}</th>`)}
      </tr>`,
      rows,
    },
    note: whatIsLeftOut(wall, paper),
  };
}

export function wallGrid(scope: Scope): Document {
  const papers = paperRows(scope);
  const placed = papers.filter(({ start }) => start !== null);
  const days = groupBy(placed, ({ start }) => clockDate(start!));
  const times = [...new Set(placed.map(({ start }) => clockTime(start!)))].sort();
  const codesAt = (date: string, time: string): string =>
    days
      .get(date)!
      .filter(({ start }) => clockTime(start!) === time)
      .flatMap(({ exams }) => exams.map(({ code }) => code))
      .join('; ');
  return {
    sheets: placed.length > 0 ? [{ pages: 1, draw: () => drawWall(papers, days, scope.paper) }] : [],
    table: () =>
      tableFrom<string>(
        [
          { header: 'Date', type: 'date', value: (date) => date },
          ...times.map((time) => ({ header: time, value: (date: string) => codesAt(date, time) })),
        ],
        [...days.keys()],
      ),
    style: html`${ONE_LINE_HEAD}${STYLE}`,
    whenEmpty: NO_EXAMS,
  };
}
