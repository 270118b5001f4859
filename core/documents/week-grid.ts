// One group's or examiner's meetings as a grid for each week: a column for each day, a row for each time.
import { groupBy } from '../collections.ts';
import type { Period } from '../season/model.ts';
import { dayNumber, inTimeOrder, startMinute } from '../season/time.ts';
import { longDate, weekdayName } from '../season/wording.ts';
import type { Grid } from './document.ts';
import { WIDTH } from './fields.ts';
import { type Content, css, html, lines } from './html.ts';
import { blocks, tableOf } from './page.ts';
import { timeSpan } from './when.ts';

/** Of all the weeks together, with their heads: what a page holds when names take two lines. */
const MOST_ROWS = 18;

export const WEEK_STYLE = css`
  .week td,
  .week th {
    border-right: 0.5pt solid #999;
  }
  .week td {
    height: 8mm;
    vertical-align: middle;
  }
  .week .meeting {
    background: #e3e3e3;
    font-weight: 700;
  }
`;

export interface Week {
  dates: string[];
  /** A time of day, and its period on each date, if there is one. */
  rows: { time: string; periods: (Period | undefined)[] }[];
}

/** Weeks begin on Monday, and day 0 was a Thursday. */
const weekNumber = (period: Period): number => Math.floor((dayNumber(period) + 3) / 7);

function timeOf(period: Period): string {
  const start = startMinute(period);
  return timeSpan({ start, end: start + period.minutes });
}

export function weeksOf(all: readonly Period[]): Week[] {
  return [...groupBy(inTimeOrder(all), weekNumber).values()].map((periods) => {
    const dates = [...new Set(periods.map(({ date }) => date))];
    const byTime = groupBy(periods, timeOf);
    const rows = [...byTime.keys()].sort().map((time) => ({
      time,
      periods: dates.map((date) => byTime.get(time)!.find((period) => period.date === date)),
    }));
    return { dates, rows };
  });
}

/** The weeks that have a meeting, or null if they do not fit on a page. `cells` are by period name. */
export function weekGrid(weeks: readonly Week[], cells: ReadonlyMap<string, Content>): Grid | null {
  const used = weeks.filter(({ rows }) =>
    rows.some(({ periods }) => periods.some((period) => period && cells.has(period.name))),
  );
  if (used.reduce((sum, { rows }) => sum + rows.length + 1, 0) > MOST_ROWS) return null;
  const cellOf = (period: Period | undefined): Content =>
    period && cells.has(period.name)
      ? html`<td class="meeting">${cells.get(period.name)!}</td>`
      : html`<td></td>`;
  // prettier-ignore
  return blocks(used.map(({ dates, rows }) => tableOf({
    widths: [WIDTH.time, ...dates.map(() => 0)],
    head: html`<tr class="week"><th>Time</th>${dates.map((date) => html`<th>${lines([weekdayName(date), longDate(date)])}</th>`)}</tr>`,
    rows: rows.map(({ time, periods }) => html`<tr class="week"><td>${time}</td>${periods.map(cellOf)}</tr>`),
  })));
}
