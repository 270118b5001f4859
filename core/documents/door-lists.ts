// IDs and seats for the door of each room. Anyone may read one, so it shows no name, no end time and
// nothing else from which an arrangement could be told.
import { chunks, compareText, groupBy } from '../collections.ts';
import { sitsWithTheRest } from '../season/arrangements.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import type { Document, Grid, Scope, Sheet } from './document.ts';
import { PERIOD, ROOM, SEAT, STUDENT_ID } from './fields.ts';
import { css, html, type Markup, userText } from './html.ts';
import { lazily } from './lazily.ts';
import { tableFrom } from './listing.ts';
import { NO_SEATS } from './notes.ts';
import { blocks } from './page.ts';
import { codesInWords, type RoomSession, roomSessions, sessionWords } from './room-sessions.ts';

const MOST_ROWS = 28;
/** A short list stays in one column, which is easier to run a finger down. */
const LEAST_ROWS = 14;

const STYLE = css`
  h1 {
    font-size: 24pt;
  }
  .lead {
    font-size: 11pt;
  }
  .lead b {
    font-size: 13pt;
  }
  td {
    padding-block: 0.6mm;
    font-size: 11.5pt;
  }
  td.number {
    font-weight: 700;
  }
  .gap {
    padding: 0;
    border: 0;
  }
  .notice {
    margin-top: 20mm;
    font-size: 20pt;
  }
`;

/**
 * By ID. To be listed on the door of a room that is kept for arrangements would betray one, and so would
 * a second seat, which only a student with an accepted clash has.
 */
function listedOnDoor({ sittings }: RoomSession): Sitting[] {
  if (!sittings.some(({ student }) => sitsWithTheRest(student))) return [];
  return [...groupBy(sittings, ({ student }) => student.id)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, own]) => own.reduce((first, other) => (other.start < first.start ? other : first)));
}

function columnsFor(sittings: readonly Sitting[]): number {
  const longest = sittings.reduce((most, { student }) => Math.max(most, student.id.length), 0);
  return longest <= 9 ? 4 : longest <= 14 ? 3 : 2;
}

/** Down each column in turn. */
function doorGrid(sittings: readonly Sitting[], most: number): Grid {
  const columns = chunks(sittings, Math.max(LEAST_ROWS, Math.ceil(sittings.length / most)));
  const places = Array.from({ length: most }, (_, at) => columns.at(at));
  const cells = (sitting?: Sitting): Markup =>
    sitting
      ? html`<td>${userText(sitting.student.id)}</td>
          <td class="number">${sitting.seat}</td>
          <td class="gap"></td>`
      : html`<td class="gap" colspan="3"></td>`;
  const heads = places.map((column) =>
    column
      ? html`<th>Student ID</th>
          <th class="number">Seat</th>
          <th class="gap"></th>`
      : cells(),
  );
  return {
    widths: places.flatMap(() => [0, 14, 4]),
    head: html`<tr>
      ${heads}
    </tr>`,
    rows: columns[0].map(
      (_, row) =>
        html`<tr>
          ${places.map((column) => cells(column?.[row]))}
        </tr>`,
    ),
  };
}

function sheetsOf(session: RoomSession): Sheet[] {
  const listed = listedOnDoor(session);
  if (listed.length === 0) {
    const notice = html`<div class="notice">
      Exam room. Please be quiet.<br />Candidates: your seat is on your own timetable.
    </div>`;
    return [{ pages: 1, draw: () => ({ ...sessionWords(session), grid: blocks([notice]) }) }];
  }
  const columns = columnsFor(listed);
  const count = Math.ceil(listed.length / (columns * MOST_ROWS));
  return chunks(listed, Math.ceil(listed.length / count)).map((sittings, at) => ({
    pages: 1,
    draw: () => {
      const { heading, lead } = sessionWords(session, count > 1 && `Sheet ${at + 1} of ${count}`);
      return {
        heading,
        lead: [lead, html`<br />`, codesInWords(session)],
        grid: doorGrid(sittings, columns),
      };
    },
  }));
}

export function doorLists(scope: Scope): Document {
  const sessions = roomSessions(scope);
  return {
    sheets: lazily(sessions, sheetsOf),
    table: () => tableFrom<Sitting>([...PERIOD, ROOM, STUDENT_ID, SEAT], sessions.flatMap(listedOnDoor)),
    style: STYLE,
    whenEmpty: NO_SEATS,
  };
}
