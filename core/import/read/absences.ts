// When somebody is unavailable: periods by name, whole dates, and spans of dates.
import { InputError } from '../../errors.ts';
import type { Period } from '../../season/model.ts';
import { inTimeOrder } from '../../season/time.ts';
import type { DateOrder } from '../plan.ts';
import { cellKey } from '../sheet.ts';
import { isOnlyDate, parseDate } from '../values/dates.ts';
import { splitNames } from '../values/name-lists.ts';
import { columnsWith } from '../layout.ts';
import type { Draft } from './draft.ts';
import type { Ledger } from './ledger.ts';

/** One date, or the two ends of a span. None if the text is anything else. */
function endsOf(text: string): string[] {
  const ends = text.split(/ +(?:to|-) +| *[–—] */);
  return ends.length <= 2 && ends.every(isOnlyDate) ? ends : [];
}

export class Absences {
  readonly #ledger: Ledger;
  readonly #book: Draft['periods'];
  readonly #periods: Period[];

  constructor(ledger: Ledger, periods: Draft['periods'], inSeason: readonly Period[] = []) {
    this.#ledger = ledger;
    this.#book = periods;
    const given = periods.mentioned.map(({ name, details }) => ({ name, ...details }) as Period);
    const others = inSeason.filter(({ name }) => !periods.find(name)?.mentioned);
    this.#periods = inTimeOrder([...given, ...others]);
  }

  datesIn(row: number): string[] {
    return this.#written(row).flatMap((text) => (this.#book.find(text) ? [] : endsOf(text)));
  }

  /** Undefined when the cells are empty, which keeps what the season has. */
  periodsIn(row: number, order: DateOrder): string[] | undefined {
    const written = this.#written(row);
    return written.length === 0 ? undefined : written.flatMap((text) => this.#periodsOf(text, row, order));
  }

  #written(row: number): string[] {
    const { sheet, layout } = this.#ledger;
    const isKnown = (text: string): boolean => this.#book.find(text) !== undefined || endsOf(text).length > 0;
    return columnsWith(layout, 'unavailable').flatMap((column) => {
      const text = sheet.rows[row][column] ?? '';
      const moment = this.#book.find(text) ? undefined : sheet.moments?.get(cellKey(row, column));
      return splitNames(moment?.replace(/ 00:00$/, '') ?? text, isKnown);
    });
  }

  #periodsOf(text: string, row: number, order: DateOrder): string[] {
    const period =
      this.#book.find(text) ?? this.#periods.find(({ date, start }) => text === `${date} ${start}`);
    if (period) return [period.name];
    if (/^(none|no|n\/a|[-–—]+)$/i.test(text)) return [];
    if (this.#periods.length === 0)
      throw new InputError(
        `"${text}" cannot be kept, since there are no periods yet. Set them up first, or add the file that lists them.`,
      );
    const dates = endsOf(text).map((end) => parseDate(end, order));
    if (dates.length === 0)
      throw new InputError(
        `"${text}" is neither a period nor a whole date. Write a period’s name, such as ${this.#periods[0].name}, or a date with its year, such as ${this.#periods[0].date}.`,
      );
    const [first, last = first] = dates;
    if (last < first) throw new InputError(`"${text}" ends before it begins.`);
    const periods = this.#periods.filter(({ date }) => date >= first && date <= last);
    if (periods.length === 0)
      this.#ledger.warn('no period', `No period falls on "${text}", so it is not kept.`, row);
    return periods.map(({ name }) => name);
  }
}
