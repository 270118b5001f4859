// Things to cut out, two across a page: desk cards, and labels for packets of papers.
import { chunks, groupBy } from '../collections.ts';
import { examMinutes } from '../season/time.ts';
import { counted, lengthInWords } from '../season/wording.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import type { Document, Scope, Sheet, SheetContent } from './document.ts';
import { EXAM, examInWords, NAME, PERIOD, ROOM, SEAT, STUDENT_ID } from './fields.ts';
import { bold, type Content, css, html, joined, userText } from './html.ts';
import { lazily } from './lazily.ts';
import { tableFrom } from './listing.ts';
import { NO_SEATS } from './notes.ts';
import { CANDIDATES, MINUTES } from './papers.ts';
import { byExam, type RoomSession, roomSessions, sessionWords } from './room-sessions.ts';
import { ONE_LINE_HEAD } from './style.ts';
import { periodInWords, shortDate } from './when.ts';

const CARDS_A_PAGE = 10;
/** A longer ID, such as an email address, takes two lines of smaller type. */
const LONGEST_LARGE_ID = 14;

/** Five rows fit Letter, the shorter paper. A long text is cut short rather than push a card off the page. */
const STYLE = html`${ONE_LINE_HEAD}${css`
  table {
    border-collapse: collapse;
  }
  td {
    height: 35mm;
    padding: 2.5mm 4mm;
    border: 0.5pt dashed #555;
    line-height: 4.3mm;
    vertical-align: middle;
  }
  td:empty {
    border: 0;
  }
  td div {
    max-height: 8.6mm;
    overflow: hidden;
  }
  h2 {
    max-height: 9mm;
    margin: 0;
    overflow: hidden;
    font-size: 15pt;
    line-height: 9mm;
  }
  h2 b {
    float: right;
    margin-left: 2mm;
    font-size: 20pt;
    line-height: 9mm;
  }
  .long {
    font-size: 10pt;
    line-height: 4.4mm;
  }
  .name {
    font-size: 11pt;
  }
`}`;

function sheetsOf<Card>(
  words: Omit<SheetContent, 'grid'>,
  cards: readonly Card[],
  face: (card: Card) => Content,
): Sheet[] {
  return chunks(cards, CARDS_A_PAGE).map((page) => ({
    pages: 1,
    draw: () => ({
      ...words,
      grid: {
        widths: [0, 0],
        head: null,
        rows: chunks(page, 2).map(
          (pair) =>
            html`<tr>
              ${pair.map((card) => html`<td>${face(card)}</td>`)}
            </tr>`,
        ),
      },
    }),
  }));
}

/** Once it is cut out, a card has only this to say where it belongs. */
function whereAndWhen({ room, period }: Sitting): Content {
  return html`<div>${joined([`${shortDate(period.date)}, ${period.start}`, userText(room!)])}</div>`;
}

/** It lies in view of other candidates, so it has the period's start and not the student's own times. */
function deskCard(sitting: Sitting): Content {
  const { student, exam, seat } = sitting;
  const size = student.id.length > LONGEST_LARGE_ID && html` class="long"`;
  // prettier-ignore
  return html`<h2${size}><b>Seat ${seat}</b>${userText(student.id)}</h2><div class="name">${userText(student.name)}</div><div>${examInWords(exam)}</div>${whereAndWhen(sitting)}`;
}

export function deskCards(scope: Scope): Document {
  const sessions = roomSessions(scope);
  const kept = ({ sittings }: RoomSession): Sitting[] => sittings.filter(scope.keeps);
  return {
    sheets: lazily(sessions, (session) =>
      sheetsOf(sessionWords(session, 'Desk cards'), kept(session), deskCard),
    ),
    table: () =>
      tableFrom<Sitting>([...PERIOD, ROOM, SEAT, STUDENT_ID, NAME, ...EXAM], sessions.flatMap(kept)),
    style: STYLE,
    whenEmpty: NO_SEATS,
  };
}

type Packet = Sitting & { candidates: number; minutes: number };

function packetLabel(packet: Packet): Content {
  const { exam, candidates, minutes } = packet;
  // prettier-ignore
  return html`<h2>${userText(exam.code)}</h2><div>${userText(exam.title)}</div><div class="name">${joined([bold(counted(candidates, 'paper')), lengthInWords(minutes)])}</div>${whereAndWhen(packet)}`;
}

/** Most rooms need only a label or two, so a period's rooms share pages. */
export function packetLabels(scope: Scope): Document {
  const sessions = roomSessions(scope);
  const packetsIn = (session: RoomSession): Packet[] =>
    byExam(session)
      .filter((sittings) => sittings.some(scope.keeps))
      .map((sittings): Packet => ({
        ...sittings[0],
        candidates: sittings.length,
        minutes: examMinutes(sittings[0].exam, scope.season.settings),
      }));
  return {
    sheets: lazily(
      groupBy(sessions, ({ period }) => period),
      ([period, own]) => sheetsOf({ lead: bold(periodInWords(period)) }, own.flatMap(packetsIn), packetLabel),
    ),
    table: () =>
      tableFrom<Packet>([...PERIOD, ROOM, ...EXAM, MINUTES, CANDIDATES], sessions.flatMap(packetsIn)),
    style: STYLE,
    whenEmpty: NO_SEATS,
  };
}
