// Every exam by date. Each day is its own table, so its date and column heads repeat on a new page.
import type { Exam, Season } from '../season/model.ts';
import { clockTime } from '../season/time.ts';
import { counted, longDate, weekdayName } from '../season/wording.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { type PlacedExam, placedExams, unplacedExams } from '../timetable/placed-exams.ts';
import { timetableByDay, timetableByStudent } from '../timetable/views.ts';
import { type Content, css, html, type Markup, userText } from './html.ts';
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

function examRow(time: string, exam: Exam, candidates: number, rooms: Content): Markup {
  return html`<tr>
    <td>${time}</td>
    <td><b>${userText(exam.code)}</b></td>
    <td>${userText(exam.title)}</td>
    <td class="number">${candidates}</td>
    ${rooms !== false && html`<td class="rooms">${rooms}</td>`}
  </tr>`;
}

/** A split exam shows how many candidates are in each room. */
function roomList({ rooms }: PlacedExam): Content {
  return rooms.map(
    ({ room, sittings }) =>
      html`<div class="room">
        ${userText(room)} ${rooms.length > 1 && html`<span class="quiet">${sittings.length}</span>`}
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

function summary(season: Season): string {
  const [placed, unplaced] = [placedExams(season), unplacedExams(season)];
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
  const placedRow = (placed: PlacedExam): Markup => {
    const { exam, start, end, sittings } = placed;
    const time = `${clockTime(start)}–${clockTime(end)}`;
    return examRow(time, exam, sittings.length, hasRooms && roomList(placed));
  };
  const days = timetableByDay(season).map(({ date, periods }) => {
    const rowGroups = periods
      .filter(({ exams }) => exams.length > 0)
      .map(({ exams }) => exams.map(placedRow));
    return rowGroups.length > 0 && section(season, `${weekdayName(date)} ${longDate(date)}`, rowGroups);
  });
  const unplaced = unplacedExams(season).map((exam) =>
    examRow('–', exam, candidatesByExam(season).get(exam.code)!.length, hasRooms && ''),
  );

  return html`${masthead(season.settings)}
    <h1>Exam timetable</h1>
    <p class="lead quiet">${summary(season)}</p>
    ${days} ${unplaced.length > 0 && section(season, 'Not yet scheduled', [unplaced])}`;
}
