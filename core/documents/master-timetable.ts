// Every exam by date. Each day is its own table, so its date and column heads repeat on a new page.
import { type PlacedPaper, placedPapers } from '../check/papers.ts';
import { groupBy, indexBy } from '../collections.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Exam, Season } from '../season/model.ts';
import { clockTime } from '../season/time.ts';
import { counted, longDate, weekdayName } from '../season/wording.ts';
import { candidatesByExam, examsWithoutRooms } from '../timetable/candidates.ts';
import { unplacedExams } from '../timetable/placed-exams.ts';
import { timetableByStudent } from '../timetable/views.ts';
import { type Content, css, html, type Markup, userText } from './html.ts';
import { NO_ROOM } from './notes.ts';
import { masthead } from './page.ts';

export const MASTER_STYLE = css`
  table {
    margin-top: 6mm;
    font-size: 8.5pt;
  }
  .day th {
    padding: 1.5mm 2mm;
    background: #e6e6e6;
    font-size: 11pt;
  }
  .day bdi {
    float: right;
    max-width: 55%;
    overflow: hidden;
    font-size: 8pt;
    font-weight: 400;
    line-height: 15pt;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  col.time {
    width: 23mm;
  }
  col.code {
    width: 24mm;
  }
  col.candidates {
    width: 20mm;
  }
  col.rooms {
    width: 41mm;
  }
  tbody tr:last-child td {
    border-bottom: 0.75pt solid #000;
  }
  .rooms {
    padding-left: 4mm;
  }
  .room {
    display: flex;
    justify-content: space-between;
    gap: 2mm;
  }
  .room .quiet {
    flex: none;
  }
`;

/** Cross-listed codes are one paper, and share a row. */
function paperRow(time: string, exams: readonly Exam[], candidates: number, rooms: Content): Markup {
  const titles = [...new Set(exams.map(({ title }) => title))];
  return html`<tr>
    <td>${time}</td>
    <td>${exams.map(({ code }) => html`<div><b>${userText(code)}</b></div>`)}</td>
    <td>${titles.map((title) => html`<div>${userText(title)}</div>`)}</td>
    <td class="number">${candidates}</td>
    ${rooms !== false && html`<td class="rooms">${rooms}</td>`}
  </tr>`;
}

/** A split exam shows how many candidates are in each room. */
function roomList({ exams }: PlacedPaper): Content {
  const uses = groupBy(
    exams.flatMap(({ rooms }) => rooms),
    ({ room }) => room,
  );
  const rooms = [...uses]
    .map(([room, parts]) => ({ room, size: parts.reduce((sum, { sittings }) => sum + sittings.length, 0) }))
    .sort((a, b) => b.size - a.size);
  return rooms.map(
    ({ room, size }) =>
      html`<div class="room">
        ${userText(room)} ${rooms.length > 1 && html`<span class="quiet">${size}</span>`}
      </div>`,
  );
}

/** The heading repeats the season's title, so that a page pinned up alone says what it belongs to. */
function section(season: Season, heading: string, rowGroups: Markup[][]): Markup {
  const hasRooms = season.rooms.length > 0;
  return html`<table>
    <colgroup>
      <col class="time" />
      <col class="code" />
      <col />
      <col class="candidates" />
      ${hasRooms && html`<col class="rooms" />`}
    </colgroup>
    <thead>
      <tr class="day">
        <th colspan="${hasRooms ? 5 : 4}">${userText(season.settings.title)}${heading}</th>
      </tr>
      <tr class="columns">
        <th>Time</th>
        <th>Exam</th>
        <th>Title</th>
        <th class="number">Candidates</th>
        ${hasRooms && html`<th class="rooms">Rooms</th>`}
      </tr>
    </thead>
    ${rowGroups.map(
      (rows) =>
        html`<tbody>
          ${rows}
        </tbody>`,
    )}
  </table>`;
}

/** Each as those of its codes that somebody sits. */
function unplacedPapers(season: Season): string[][] {
  const codes = unplacedExams(season).map(({ code }) => code);
  return [...groupBy(codes, (code) => codesOfPaper(season, code)[0]).values()];
}

function summary(season: Season): string {
  const [placed, unplaced] = [placedPapers(season), unplacedPapers(season)];
  if (placed.length === 0) return 'No exam has been scheduled yet.';
  const dates = new Set([placed[0], placed.at(-1)!].map(({ period }) => longDate(period.date)));
  const students = [...timetableByStudent(season).values()].filter(({ sittings }) => sittings.length > 0);
  const facts = [
    [...dates].join(' to '),
    counted(placed.length, 'exam'),
    counted(students.length, 'student'),
  ];
  if (unplaced.length > 0) facts.push(`${counted(unplaced.length, 'exam')} not yet scheduled`);
  return facts.join(' · ');
}

export function masterTimetable(season: Season): Markup {
  const hasRooms = season.rooms.length > 0;
  const examsByCode = indexBy(season.exams, ({ code }) => code);
  const examsOf = (code: string): Exam[] => codesOfPaper(season, code).map((each) => examsByCode.get(each)!);
  const placedRow = (paper: PlacedPaper): Markup => {
    const { codes, slot, minutes, candidates } = paper;
    const time = `${clockTime(slot.start)}–${clockTime(slot.start + minutes)}`;
    const rooms = examsWithoutRooms(season).has(codes[0]) ? NO_ROOM : roomList(paper);
    return paperRow(time, examsOf(codes[0]), candidates, hasRooms && rooms);
  };
  const days = [...groupBy(placedPapers(season), ({ period }) => period.date)].map(([date, papers]) => {
    const rowGroups = [...groupBy(papers, ({ period }) => period).values()].map((group) =>
      group.map(placedRow),
    );
    return section(season, `${weekdayName(date)} ${longDate(date)}`, rowGroups);
  });
  const unplaced = unplacedPapers(season).map((codes) => {
    const candidates = codes.flatMap((code) => candidatesByExam(season).get(code)!);
    return paperRow('–', examsOf(codes[0]), candidates.length, hasRooms && '');
  });

  return html`${masthead(season.settings)}
    <h1>Exam timetable</h1>
    <p class="lead quiet">${summary(season)}</p>
    ${days} ${unplaced.length > 0 && section(season, 'Not yet scheduled', [unplaced])}`;
}
