// Who sits at each desk. A room too large for one page is cut into parts, along its rows and columns.
import { chunks, groupBy, indexBy } from '../collections.ts';
import { type Desk, desksOf } from '../seating/plan.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import type { Document, Scope, Sheet, SheetContent } from './document.ts';
import { bold, css, html, lines, type Markup, userText } from './html.ts';
import { lazily } from './lazily.ts';
import { NO_SEATS } from './notes.ts';
import type { Paper } from './request.ts';
import { type RoomSession, roomSessions, sessionWords } from './room-sessions.ts';
import { ONE_LINE_HEAD } from './style.ts';

const MOST_ROWS: Record<Paper, number> = { A4: 18, Letter: 16, A3: 28 };
/** In millimetres: the width for desks, and that of a character and of a desk's edges in the smallest type. */
const ACROSS = { page: 174, character: 1.5, edges: 1.5 };
const LEAST_CHARACTERS = 6;

const STYLE = css`
  td {
    height: 10mm;
    padding: 0.3mm 0;
    border: 0.5pt solid #000;
    font-size: 7pt;
    line-height: 1.25;
    text-align: center;
  }
  td b {
    font-size: 9pt;
  }
  th:not(.head) {
    padding-inline: 0;
    border: 0;
    text-align: center;
    vertical-align: middle;
  }
  table {
    border-spacing: 0.6mm;
  }
  .free {
    border: 0.5pt dotted #777;
    color: #555;
  }
  .free b {
    font-weight: 400;
  }
  .blocked {
    border: 0;
    background: #e3e3e3;
    vertical-align: middle;
  }
`;

/** As few pieces as will do, of nearly equal size. */
function evenPieces<Item>(items: readonly Item[], most: number): Item[][] {
  return chunks(items, Math.ceil(items.length / Math.ceil(items.length / most)));
}

/** A room without a plan shows its seats in order, as far as the last that is taken. */
function desksFor({ room, sittings }: RoomSession, mostRows: number, mostColumns: number): Desk[] {
  if (room.plan) return desksOf(room);
  const seats = sittings.at(-1)!.seat!;
  const rows = Math.min(mostRows, Math.max(Math.ceil(Math.sqrt(seats)), Math.ceil(seats / mostColumns)));
  return desksOf({ seats, plan: { rows, columns: Math.ceil(seats / rows), blocked: [] } });
}

function deskCell({ seat, isBlocked }: Desk, seated: ReadonlyMap<number | null, Sitting>): Markup {
  const sitting = seated.get(seat);
  if (isBlocked) return html`<td class="blocked">Blocked</td>`;
  if (!sitting) return html`<td class="free">${bold(seat)}</td>`;
  return html`<td>${lines([bold(seat), userText(sitting.student.id), userText(sitting.exam.code)])}</td>`;
}

/** `columns` is one part of the room: each column's desks from the front. */
function drawPart(session: RoomSession, columns: Desk[][], part: string | false): SheetContent {
  const seated = indexBy(session.sittings, ({ seat }) => seat);
  const hasPlan = session.room.plan !== null;
  const front = hasPlan && columns[0][0].row === 0 ? 'Front of the room' : hasPlan && 'Towards the front';
  const letters = columns.map(([{ label }]) => html`<th>${label.replace(/\d+$/, '')}</th>`);
  return {
    ...sessionWords(session, 'Seating plan', part),
    grid: {
      widths: [6, ...columns.map(() => 0)],
      head: html`<tr>
          <th></th>
          <th class="band" colspan="${columns.length}">
            ${front || 'Seats in order: this room has no plan'}
          </th>
        </tr>
        ${
          hasPlan &&
          html`<tr>
            <th></th>
            ${letters}
          </tr>`
        }`,
      rows: columns[0].map(
        ({ row }, at) =>
          html`<tr>
            <th>${hasPlan && row + 1}</th>
            ${columns.map((desks) => deskCell(desks[at], seated))}
          </tr>`,
      ),
    },
  };
}

function sheetsOf(session: RoomSession, mostRows: number): Sheet[] {
  const characters = session.sittings.reduce(
    (most, { student, exam }) => Math.max(most, student.id.length, exam.code.length),
    LEAST_CHARACTERS,
  );
  const mostColumns = Math.ceil(ACROSS.page / (characters * ACROSS.character + ACROSS.edges) - 1) || 1;
  const columns = [...groupBy(desksFor(session, mostRows, mostColumns), ({ column }) => column).values()];
  const taken = new Set(session.sittings.map(({ seat }) => seat));
  const parts = evenPieces(columns, mostColumns)
    .flatMap((strip) => {
      const cut = strip.map((desks) => evenPieces(desks, mostRows));
      return cut[0].map((_, at) => cut.map((pieces) => pieces[at]));
    })
    .filter((part) => part.flat().some(({ seat }) => taken.has(seat)));
  return parts.map((part, at) => ({
    pages: 1,
    draw: () => drawPart(session, part, parts.length > 1 && `Part ${at + 1} of ${parts.length}`),
  }));
}

export function seatingPlans(scope: Scope): Document {
  return {
    sheets: lazily(roomSessions(scope), (session) => sheetsOf(session, MOST_ROWS[scope.paper])),
    style: html`${ONE_LINE_HEAD}${STYLE}`,
    whenEmpty: NO_SEATS,
  };
}
