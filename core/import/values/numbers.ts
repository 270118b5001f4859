// Lengths, counts and percentages as people type them. Each parser throws an InputError that quotes the value.
import { InputError } from '../../errors.ts';
import { MINUTES_A_DAY } from '../../season/time.ts';
import { isTicked } from '../words/statuses.ts';
import { isFiller } from './identifiers.ts';

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const BARE = new RegExp(`^${NUMBER}$`);
const MINUTES_WORD = String.raw`(?:m|mins?|minutes?|minuten|minutos|')\.?`;
const IN_MINUTES = new RegExp(`^${NUMBER} ?${MINUTES_WORD}$`);
const IN_HOURS = new RegExp(
  String.raw`^${NUMBER} ?(?:h|hrs?|hours?|std|stunden?|heures?|horas?)\.?(?:,? ?(?:and )?(\d+) ?(?:${MINUTES_WORD})?)?$`,
);

function decimal(text: string): number {
  return Number(text.replace(',', '.'));
}

/** `90`, `1:30`, `1h 30m` or `1.5 hours`. The unit is that of a bare number. */
export function parseMinutes(text: string, unit: 'minutes' | 'hours' = 'minutes'): number {
  if (unit === 'hours' && /^\d[.,](15|30|45)$/.test(text))
    throw new InputError(
      `"${text}" could be decimal hours, or hours and minutes. Write it as 1:30 or 1.5 hours.`,
    );
  const minutes = minutesIn(text.toLowerCase().replace(/\s+/g, ' '), unit);
  const whole = Math.round(minutes);
  if (!(Math.abs(minutes - whole) < 1e-6))
    throw new InputError(
      `"${text}" is not a length in whole minutes. Write it as 90, 1:30, 1h 30m or 1.5 hours.`,
    );
  if (whole < 1 || whole > MINUTES_A_DAY)
    throw new InputError(`"${text}" is not a possible length: it must be from 1 minute to 24 hours.`);
  return whole;
}

function minutesIn(text: string, unit: 'minutes' | 'hours'): number {
  if (BARE.test(text)) return decimal(text) * (unit === 'hours' ? 60 : 1);
  const minutes = IN_MINUTES.exec(text);
  if (minutes) return decimal(minutes[1]);
  const parts = /^(\d{1,2}):([0-5]\d)(?::00)?$/.exec(text) ?? IN_HOURS.exec(text);
  return parts ? decimal(parts[1]) * 60 + Number(parts[2] ?? 0) : NaN;
}

/** `units` is a pattern of the words that may follow the number. */
function wholeIn(text: string, units: string): number {
  // The number is whole, so three digits after a separator can only be thousands.
  const pattern = String.raw`^([1-9]\d{0,2}(?:[,.' ]\d{3})+|\d+)(?:[.,]0{1,2})?(?: ?(?:${units}))?$`;
  const digits = new RegExp(pattern, 'i').exec(text);
  return digits ? Number(digits[1].replace(/\D/g, '')) : NaN;
}

export function parseWhole(text: string, units: string): number {
  const number = wholeIn(text, units);
  if (Number.isNaN(number))
    throw new InputError(`"${text}" is not a whole number. Write it in digits, such as 2.`);
  return number;
}

export function parseSeats(text: string): number {
  const seats = wholeIn(text, 'seats?|places?|desks?');
  if (!(seats <= 1_000_000))
    throw new InputError(`"${text}" is not a number of seats. Write a whole number, such as 120.`);
  return seats;
}

/** `25`, `25%`, `Extra time (25%)`, `1.25x`, or a tick under a heading that gives the figure. */
export function parseExtraTime(text: string, heading: string): number {
  const percent = percentIn(text, heading);
  if (!(percent <= 400))
    throw new InputError(
      `"${text}" is not clear as extra time. Write it as a percentage up to 400, such as 25%.`,
    );
  return percent;
}

function percentIn(text: string, heading: string): number {
  const stated = new RegExp(`^[^\\d-]*${NUMBER} ?(?:%|per ?cent)\\D*$`, 'i');
  const inCell = stated.exec(text);
  if (inCell) return decimal(inCell[1]);
  const ticked = /^(none|n\/a)$/i.test(text) ? false : isTicked(text);
  if (ticked !== undefined) return ticked ? decimal(stated.exec(heading)?.[1] ?? 'NaN') : 0;
  const factor = new RegExp(`^${NUMBER} ?[x×]$`, 'i').exec(text);
  if (factor && decimal(factor[1]) >= 1) return Math.round((decimal(factor[1]) - 1) * 10_000) / 100;
  if (!BARE.test(text) || /\bmin/i.test(heading)) return NaN;
  // 0.25 and 1.25 are more likely a fraction and a factor than tiny percentages.
  return decimal(text) > 0 && decimal(text) <= 2 ? NaN : decimal(text);
}

export function parseWholeIn(text: string, units: string, least: number, most: number): number {
  const number = parseWhole(text, units);
  if (number < least || number > most)
    throw new InputError(
      `"${text}" is not possible here: it must be from ${least} to ${most.toLocaleString('en')}.`,
    );
  return number;
}

/** Null for no limit, and undefined for an empty cell. "None" is refused: it could be nought, or no limit. */
export function parseLimit(
  text: string,
  units: string,
  least: number,
  most: number,
): number | null | undefined {
  if (isFiller(text, false)) return undefined;
  return /^(no limit|unlimited|any)$/i.test(text) ? null : parseWholeIn(text, units, least, most);
}

/** For numbers too small to have thousands, so that `1.000` is refused. `noun` is such as "a rating". */
export function parseSmallWhole(text: string, noun: string, most: number): number {
  const number = Number(/^(\d+)(?:[.,]00?)?(?: ?(?:[x×]|times|meetings?|lessons?))?$/i.exec(text)?.[1]);
  if (number <= most) return number;
  throw new InputError(`"${text}" is not ${noun}. Write a whole number from 0 to ${most}.`);
}
