// Rest breaks and rooms alone, as people type them. Each parser throws an InputError that quotes the value.
import { InputError } from '../../errors.ts';
import { headingOf } from '../words/headings.ts';
import { isTicked } from '../words/statuses.ts';

const AN_HOUR = String.raw`(?:\b(?:an|a|per|each|every|p) ?|/ ?)(?:hour|hr|h)\b|\bph\b`;
const RATE = new RegExp(String.raw`^(\d+)(?:[.,]0+)? ?(?:m|mins?|minutes?)?\.? ?(${AN_HOUR})?$`, 'i');
const RATE_IN_HEADING = new RegExp(String.raw`(\d+) ?(?:m|mins?|minutes?)\.? ?(?:${AN_HOUR})`, 'i');
const OTHER_UNIT = /%|percent|total|number of|no\.? of|(per|an|each) (exam|paper)/i;

export const saysAnHour = (text: string): boolean =>
  new RegExp(`${AN_HOUR}|hourly`, 'i').test(text.replaceAll('_', ' '));

const tickIn = (text: string): boolean | undefined => (/^(none|n\/a)$/i.test(text) ? false : isTicked(text));

/** `10`, `10 min an hour`, or a tick under a heading that gives the figure. */
export function parseRestMinutes(text: string, heading: string): number {
  const minutes = restIn(text, heading);
  if (!(minutes <= 60))
    throw new InputError(
      `"${text}" does not say how long the rest breaks are. Write the minutes for each hour, up to 60, such as "10 min an hour".`,
    );
  return minutes;
}

function restIn(text: string, heading: string): number {
  const ticked = tickIn(text);
  if (ticked === false) return 0;
  const stated = RATE_IN_HEADING.exec(heading);
  if (ticked && stated) return Number(stated[1]);
  // 1 is a tick, unless the column is one of minutes.
  if (ticked && !/min/i.test(heading)) return NaN;
  const rate = RATE.exec(text);
  return rate && (rate[2] || !OTHER_UNIT.test(heading)) ? Number(rate[1]) : NaN;
}

export function parseAlone(text: string): boolean {
  const isAlone = headingOf(text) === 'alone' || tickIn(text);
  if (isAlone === undefined)
    throw new InputError(`"${text}" does not say whether the student sits alone. Write yes or no.`);
  return isAlone;
}
