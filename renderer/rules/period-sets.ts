// Sets of periods that have a name in everyday speech: every Friday, the mornings, a whole day.
import { groupBy } from '../../core/collections.ts';
import type { Period } from '../../core/season/model.ts';
import { inTimeOrder } from '../../core/season/time.ts';
import { weekdayName } from '../../core/season/wording.ts';
import { WEEKDAYS, weekdayOf } from '../dates.ts';
import { formatDay, formatPeriod } from '../format.ts';

export interface PeriodSet {
  /** Such as `Fridays`. */
  title: string;
  /** As it follows "in", such as `the Friday periods`. */
  phrase: string;
  names: string[];
}

const PARTS_OF_DAY = ['morning', 'afternoon', 'evening'];
const partOfDay = ({ start }: Period): string => PARTS_OF_DAY[start < '12:00' ? 0 : start < '16:00' ? 1 : 2];
const namesOf = (periods: readonly Period[]): string[] => periods.map(({ name }) => name);

export class PeriodSets {
  readonly periods: readonly Period[];
  readonly byDate: ReadonlyMap<string, Period[]>;
  readonly partsOfDay: readonly PeriodSet[];
  readonly weekdays: readonly PeriodSet[];
  /** Such as Friday evenings. */
  readonly partsOfWeekdays: readonly PeriodSet[];
  readonly days: readonly PeriodSet[];

  constructor(periods: readonly Period[]) {
    this.periods = inTimeOrder(periods);
    this.byDate = groupBy(this.periods, ({ date }) => date);
    const setsBy = (ordered: readonly Period[], wordsOf: (period: Period) => string): PeriodSet[] =>
      [...groupBy(ordered, wordsOf)].map(([words, members]) => ({
        title: `${words[0].toUpperCase()}${words.slice(1)}s`,
        phrase: `the ${words} periods`,
        names: namesOf(members),
      }));
    const byPart = PARTS_OF_DAY.flatMap((part) =>
      this.periods.filter((period) => partOfDay(period) === part),
    );
    const byWeekday = WEEKDAYS.flatMap((day) => byPart.filter(({ date }) => weekdayOf(date) === day));
    this.partsOfDay = setsBy(byPart, partOfDay);
    this.weekdays = setsBy(byWeekday, ({ date }) => weekdayName(date));
    this.partsOfWeekdays = setsBy(byWeekday, (period) => `${weekdayName(period.date)} ${partOfDay(period)}`);
    this.days = [...this.byDate.keys()].map((date) => this.#stretch([date]));
  }

  /** A short way to say these periods: the largest sets that they fill, and then the rest by date and time. */
  phrases(names: readonly string[]): string[] {
    const chosen = new Set(names);
    const isFilled = (set: PeriodSet): boolean => set.names.every((name) => chosen.has(name));
    const stretches: string[][] = [[]];
    for (const [date, periods] of this.byDate) {
      if (periods.every(({ name }) => chosen.has(name))) stretches.at(-1)!.push(date);
      else stretches.push([]);
    }
    const sets = [
      ...stretches.filter((dates) => dates.length > 0).map((dates) => this.#stretch(dates)),
      ...[...this.partsOfDay, ...this.weekdays, ...this.partsOfWeekdays].filter(isFilled),
    ].sort((a, b) => b.names.length - a.names.length);

    const unsaid = new Set(names);
    const phrases: string[] = [];
    for (const set of sets) {
      if (set.names.filter((name) => unsaid.has(name)).length < 2) continue;
      phrases.push(set.phrase);
      for (const name of set.names) unsaid.delete(name);
    }
    return [...phrases, ...this.oneByOne([...unsaid])];
  }

  oneByOne(names: readonly string[]): string[] {
    return this.periods
      .filter(({ name }) => names.includes(name))
      .map((period) =>
        period.name.includes(period.date) ? formatPeriod(period) : `${period.name} (${formatPeriod(period)})`,
      );
  }

  #stretch(dates: readonly string[]): PeriodSet {
    const [first, last] = [formatDay(dates[0]), formatDay(dates.at(-1)!)];
    const when = dates.length === 1 ? `on ${first}` : `from ${first} to ${last}`;
    return {
      title: `All periods ${when}`,
      phrase: `the periods ${when}`,
      names: dates.flatMap((date) => namesOf(this.byDate.get(date)!)),
    };
  }
}
