// A page for each student, with their own end times, rooms and seats.
import type { Exam, Season, Student } from '../season/model.ts';
import { clockDate, clockTime } from '../season/time.ts';
import { counted, lengthInWords, longDate, weekdayName } from '../season/wording.ts';
import { examsWithoutRooms } from '../timetable/candidates.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import type { StudentTimetable } from '../timetable/views.ts';
import { css, html, type Markup, userText } from './html.ts';
import { NO_ROOM, SUPERVISED } from './notes.ts';
import { masthead } from './page.ts';

export const STUDENT_STYLE = css`
  section + section {
    break-before: page;
  }
  table {
    margin-top: 8mm;
    font-size: 10pt;
  }
  td {
    padding-block: 2.2mm;
  }
  th:first-child,
  td:first-child {
    padding-left: 0;
  }
  th:last-child,
  td:last-child {
    padding-right: 0;
  }
  th.date {
    width: 37mm;
  }
  th.time {
    width: 28mm;
  }
  th.room {
    width: 39mm;
  }
  th.seat {
    width: 13mm;
  }
  td b {
    display: block;
  }
  @media screen {
    section + section {
      margin-top: 20mm;
    }
  }
`;

function examCell({ code, title }: Exam): Markup {
  return html`<td><b>${userText(code)}</b>${userText(title)}</td>`;
}

function sittingRow({ exam, start, end, room, seat, isSupervised }: Sitting, season: Season): Markup {
  const date = clockDate(start);
  const unseated = examsWithoutRooms(season).has(exam.code) ? NO_ROOM : 'To be announced';
  return html`<tr>
    <td><b>${weekdayName(date)}</b>${longDate(date)}</td>
    <td>
      <b>${clockTime(start)}–${clockTime(end)}</b
      >${lengthInWords(end - start)}${isSupervised && html`<b>Supervised</b>`}
    </td>
    ${examCell(exam)}
    ${
      season.rooms.length > 0 &&
      html`<td>${userText(room ?? unseated)}</td>
        <td class="number"><b>${seat}</b></td>`
    }
  </tr>`;
}

function unplacedRow(exam: Exam, hasRooms: boolean): Markup {
  return html`<tr>
    <td colspan="2">Date and time to be announced</td>
    ${examCell(exam)} ${hasRooms && html`<td colspan="2"></td>`}
  </tr>`;
}

function heading({ id, name, programme }: Student): Markup {
  return html`<h1>${name ? userText(name) : html`Student ${userText(id)}`}</h1>
    <p class="lead">
      Exam
      timetable${name && html` · Student ID <b>${userText(id)}</b>`}${programme && html` · ${userText(programme)}`}
    </p>`;
}

export function studentTimetable(season: Season, { student, sittings, unplaced }: StudentTimetable): Markup {
  const hasRooms = season.rooms.length > 0;
  const count = sittings.length + unplaced.length;
  const table = html`<table>
    <thead>
      <tr class="columns">
        <th class="date">Date</th>
        <th class="time">Time</th>
        <th>Exam</th>
        ${
          hasRooms &&
          html`<th class="room">Room</th>
            <th class="seat number">Seat</th>`
        }
      </tr>
    </thead>
    <tbody>
      ${sittings.map((sitting) => sittingRow(sitting, season))}
      ${unplaced.map((exam) => unplacedRow(exam, hasRooms))}
    </tbody>
  </table>`;
  const extraTime =
    student.extraTimePercent > 0 && ` The times include your ${student.extraTimePercent}% extra time.`;

  return html`<section>
    ${masthead(season.settings)} ${heading(student)} ${count > 0 && table}
    <p class="note">
      You are entered for ${count > 0 ? counted(count, 'exam') : 'no exams'}.${count > 0 && extraTime}
    </p>
    ${sittings.some(({ isSupervised }) => isSupervised) && html`<p class="note">${SUPERVISED}</p>`}
  </section>`;
}
